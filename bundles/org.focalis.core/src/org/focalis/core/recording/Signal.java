package org.focalis.core.recording;

import org.focalis.core.Span;

/**
 * Unbroken samples of one channel, in memory.
 *
 * @param onset seconds from the recording's start to the first value
 */
public record Signal(Channel channel, double onset, double[] values) {
    /** Samples a second. */
    public double rate() {
        return channel.rate();
    }

    /** Seconds from the recording's start to the value at {@code index}. */
    public double time(int index) {
        return onset + index / rate();
    }

    public Span span() {
        return new Span(onset, time(values.length));
    }
}
