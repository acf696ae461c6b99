package org.focalis.detectors.hfo.internal;

import java.util.Optional;
import org.focalis.dsp.Range;

/**
 * One oscillation, in samples of its epoch.
 *
 * @param amplitude µV
 * @param threshold µV
 * @param peakFrequency Hz
 */
record Hfo(
        String type,
        Range span,
        int peak,
        double amplitude,
        double threshold,
        int peakFrequency,
        Optional<Landmarks> landmarks) {
    static final String ANY = "hfo";
    static final String RIPPLE = "ripple";
    static final String FAST_RIPPLE = "fast_ripple";
    static final String BOTH = "fast_ripple_and_ripple";

    static String singular(String type) {
        return switch (type) {
            case RIPPLE -> "ripple";
            case FAST_RIPPLE -> "fast ripple";
            case BOTH -> "ripple with a fast ripple";
            default -> "HFO";
        };
    }

    static String plural(String type) {
        return type.equals(BOTH) ? "ripples with a fast ripple" : singular(type) + "s";
    }

    static String count(long events, String type) {
        return events + " " + (events == 1 ? singular(type) : plural(type));
    }

    Hfo as(String otherType) {
        return new Hfo(otherType, span, peak, amplitude, threshold, peakFrequency, landmarks);
    }
}
