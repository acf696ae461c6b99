package org.focalis.montages.internal;

import org.focalis.core.recording.Channel;

/** The faults that the user declares. Such contacts leave a montage; others stay in it with a status. */
final class Faults {
    static final String BAD = "bad";
    static final String OUTSIDE = "outside brain";

    private Faults() {}

    static boolean isExcluded(Channel channel) {
        return channel.fault()
                .filter(fault -> fault.equals(BAD) || fault.equals(OUTSIDE))
                .isPresent();
    }
}
