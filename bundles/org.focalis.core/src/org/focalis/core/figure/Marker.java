package org.focalis.core.figure;

/** A stretch of the horizontal axis to point out, or one place if both ends are equal. The label may be empty. */
public record Marker(double from, double to, String label) {}
