package org.focalis.detectors.hfo.internal;

import org.focalis.core.Band;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.dsp.Stockwell;

/**
 * The Stockwell transform of the second around an instant, moved inwards at a signal's ends.
 *
 * @param top the highest frequency, Hz
 */
record Second(Range range, Stockwell transform, int top) {
    static final int TOP_HZ = 500;

    static Second around(double[] values, int instant, double rate) {
        int length = Rates.second(rate);
        int origin = Math.clamp(instant - length / 2, 0, values.length - length);
        return new Second(
                new Range(origin, origin + length),
                new Stockwell(values, origin, length),
                Math.min(TOP_HZ, length / 2));
    }

    /** The frequency within the band at which a band-passed signal is strongest at an instant. */
    static int peakFrequency(double[] filtered, int instant, Band band, double rate) {
        Second second = around(filtered, instant, rate);
        return 1
                + Samples.argMax(second.spectrum(instant), new Range((int) band.lowHz() - 1, Math.min(second.top, (int)
                        band.highHz())));
    }

    /** Power in µV² at a sample of the whole signal; index 0 is 1 Hz. */
    double[] spectrum(int instant) {
        return transform.column(instant - range.start(), top);
    }
}
