package org.focalis.detectors.hfo.internal;

import org.focalis.dsp.StockwellInstant;

/** The three frequencies, in hertz, that describe an instant's spectrum (Burnos et al. 2014). */
record Landmarks(int highPeak, int trough, int lowPeak) {
    private static final int LOWEST_HIGH_PEAK = 59;
    private static final int LOWEST_TROUGH = 39;

    /** The low frequencies cost most, and are computed only down to the first peak. */
    static Landmarks of(StockwellInstant spectrum) {
        int high = LOWEST_HIGH_PEAK;
        for (int hertz = high; hertz <= spectrum.top(); hertz++) {
            high = spectrum.power(hertz) > spectrum.power(high) ? hertz : high;
        }
        int trough = LOWEST_TROUGH;
        for (int hertz = trough; hertz <= high; hertz++) {
            trough = spectrum.power(hertz) < spectrum.power(trough) ? hertz : trough;
        }
        for (int low = trough - 1; low > 1; low--) {
            if (spectrum.power(low) > Math.max(spectrum.power(low - 1), spectrum.power(low + 1))) {
                return new Landmarks(high, trough, low);
            }
        }
        return new Landmarks(high, trough, (trough + 1) / 2);
    }

    /**
     * Whether the high peak stands apart, which the ringing of a filtered spike does not. The rule compares decibels: that
     * gives the paper's table of events, and the power ratios of its prose do not.
     */
    static boolean isolated(StockwellInstant spectrum) {
        Landmarks at = of(spectrum);
        double high = decibels(spectrum.power(at.highPeak));
        double trough = decibels(spectrum.power(at.trough));
        double low = decibels(spectrum.power(at.lowPeak));
        return high - trough > 0.5 * (low - trough) && high - trough > 0.2 * high && at.highPeak < spectrum.top() - 1;
    }

    /** Relative to 1 µV². */
    static double decibels(double power) {
        return 10 * Math.log10(power);
    }
}
