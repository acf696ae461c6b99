package org.focalis.detectors.hfo.internal;

import org.focalis.core.Band;
import org.focalis.dsp.Range;
import org.focalis.dsp.Stockwell;
import org.focalis.dsp.StockwellInstant;

/**
 * The second around an instant that a Stockwell transform is taken of, moved inwards at a signal's ends.
 *
 * @param top the highest frequency, Hz
 */
record Second(double[] values, Range range, int top) {
    static final int TOP_HZ = 500;

    static Second around(double[] values, int instant, double rate) {
        int length = Rates.second(rate);
        int origin = Math.clamp(instant - length / 2, 0, values.length - length);
        return new Second(values, new Range(origin, origin + length), Math.min(TOP_HZ, length / 2));
    }

    /** The frequency within the band at which a band-passed signal is strongest at an instant. */
    static int peakFrequency(double[] filtered, int instant, Band band, double rate) {
        Second second = around(filtered, instant, rate);
        return second.at(instant).strongest((int) band.lowHz(), Math.min(second.top, (int) band.highHz()));
    }

    /** Power in µV² at a sample of the whole signal. */
    StockwellInstant at(int instant) {
        return new StockwellInstant(values, range, instant, top);
    }

    Stockwell transform() {
        return new Stockwell(values, range.start(), range.length());
    }
}
