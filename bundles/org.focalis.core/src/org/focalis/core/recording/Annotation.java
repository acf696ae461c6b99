package org.focalis.core.recording;

/**
 * A mark made during or after the recording.
 *
 * @param onset seconds from the recording's start
 * @param duration seconds; zero for an instant
 */
public record Annotation(double onset, double duration, String text) {}
