package org.focalis.detectors.hfo.internal;

import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;

/** The three frequencies, in hertz, that describe an instant's spectrum (Burnos et al. 2014). */
record Landmarks(int highPeak, int trough, int lowPeak) {
    private static final int LOWEST_HIGH_PEAK = 59;
    private static final int LOWEST_TROUGH = 39;

    /** @param power index 0 is 1 Hz */
    static Landmarks of(double[] power) {
        int high = Samples.argMax(power, new Range(LOWEST_HIGH_PEAK - 1, power.length));
        int trough = Samples.argMin(power, new Range(LOWEST_TROUGH - 1, high + 1));
        int[] peaks = Samples.peaks(power, new Range(0, trough + 1));
        return new Landmarks(high + 1, trough + 1, (peaks.length > 0 ? peaks[peaks.length - 1] : trough / 2) + 1);
    }

    /**
     * Whether the high peak stands apart, which the ringing of a filtered spike does not. The rule compares decibels: that
     * gives the paper's table of events, and the power ratios of its prose do not.
     */
    static boolean isolated(double[] power) {
        Landmarks at = of(power);
        double high = decibels(power[at.highPeak - 1]);
        double trough = decibels(power[at.trough - 1]);
        double low = decibels(power[at.lowPeak - 1]);
        return high - trough > 0.5 * (low - trough) && high - trough > 0.2 * high && at.highPeak < power.length - 1;
    }

    /** Relative to 1 µV². */
    static double decibels(double power) {
        return 10 * Math.log10(power);
    }
}
