package org.focalis.detectors.hfo.internal;

import java.util.Optional;
import org.focalis.dsp.Range;

/**
 * One oscillation or spike, in samples of its epoch.
 *
 * @param amplitude µV
 * @param threshold µV
 * @param peakFrequency Hz; 0 for a spike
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

    static final String SPIKE = "spike";
    static final String ARTEFACT = "artefact";

    static String area(String type) {
        return type.equals(SPIKE) ? "spiking area" : "HFO area";
    }

    static String singular(String type) {
        return switch (type) {
            case RIPPLE -> "ripple";
            case FAST_RIPPLE -> "fast ripple";
            case BOTH -> "ripple with a fast ripple";
            case SPIKE, ARTEFACT -> type;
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
