package org.focalis.core.figure;

/** A chart with the words that a reader needs. */
public record Figure(String title, String caption, Chart chart) {}
