package org.focalis.detectors.hfo.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.focalis.core.Band;
import org.focalis.dsp.Resampler;

/** How the detectors meet recordings that are not sampled at the 2000 Hz for which they were published. */
final class Rates {
    static final double PUBLISHED = 2000;
    static final double LEAST = 500;
    static final double LEAST_FOR_FAST_RIPPLES = 1500;
    static final double TRANSITION_HZ = 10;
    static final double NARROWEST_BAND_HZ = 20;

    /** Below half the rate: room for the filter's transition and a little stop band. */
    private static final double HEADROOM_HZ = 12;

    private final Map<Double, Resampler> resamplers = new ConcurrentHashMap<>();

    static double analysed(double recordedRate) {
        return Math.abs(recordedRate / PUBLISHED - 1) < 1e-9 ? PUBLISHED : Math.min(recordedRate, PUBLISHED);
    }

    static boolean reaches(double rate, double needed) {
        return rate >= needed * (1 - 1e-9);
    }

    static double highestEdge(double rate) {
        return rate / 2 - HEADROOM_HZ;
    }

    static Band cut(Band band, double rate) {
        return new Band(band.lowHz(), Math.min(band.highHz(), highestEdge(rate)));
    }

    static boolean allows(Band band, double rate) {
        return reaches(rate, needed(band));
    }

    /** The lowest rate that leaves something of the band. */
    static double needed(Band band) {
        return Math.max(LEAST, 2 * (band.lowHz() + NARROWEST_BAND_HZ + HEADROOM_HZ));
    }

    /** Samples in the second that a spectrum is taken of. */
    static int second(double rate) {
        return (int) Math.round(rate);
    }

    double[] toAnalysed(double[] values, double recordedRate) {
        return recordedRate <= PUBLISHED * (1 + 1e-9)
                ? values
                : resamplers
                        .computeIfAbsent(recordedRate, rate -> new Resampler(rate, PUBLISHED))
                        .apply(values);
    }
}
