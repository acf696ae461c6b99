package org.focalis.learning.internal.events;

import org.focalis.core.Band;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;

/**
 * What an event's features depend on, besides the brain.
 *
 * @param samplingRate of the recording, in hertz
 * @param derivation {@code bipolar}, {@code referential} or {@link #UNKNOWN}
 */
public record Origin(String detector, double samplingRate, String derivation, Band band, boolean simulated) {
    public static final String UNKNOWN = "unknown";

    public static Origin of(Event event, Channel channel, Band band, Header header) {
        String derivation =
                channel.contacts().isEmpty() ? UNKNOWN : channel.contacts().size() == 2 ? "bipolar" : "referential";
        return new Origin(event.detector(), channel.rate(), derivation, band, header.simulated());
    }

    /** To the nearest hertz, since clocks differ by less. */
    public long wholeRate() {
        return Math.round(samplingRate);
    }
}
