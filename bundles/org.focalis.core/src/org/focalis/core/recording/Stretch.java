package org.focalis.core.recording;

/**
 * Samples that follow each other without a break.
 *
 * @param onset seconds from the recording's start to the first sample
 * @param first the first sample's number among those stored
 */
public record Stretch(double onset, long first, long count) {}
