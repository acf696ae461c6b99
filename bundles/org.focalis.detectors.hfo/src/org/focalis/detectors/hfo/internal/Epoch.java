package org.focalis.detectors.hfo.internal;

import org.focalis.dsp.Range;
import org.focalis.dsp.Sweep;
import org.focalis.stats.Moments;

/**
 * Unbroken signal at the rate at which it is analysed.
 *
 * @param own the samples that set the thresholds and own the events that peak in them; the rest is the neighbouring
 *     epochs' margin, which lets an event at the edge be seen whole
 */
record Epoch(double[] values, double rate, Range own, Runnable checkCancelled) {
    /** In one pass; counting from the first value keeps an offset from costing digits. */
    Moments moments(double[] feature) {
        Sweep.Sums sums = Sweep.sums(feature, own, feature[own.start()]);
        return moments(feature[own.start()], sums.plain(), sums.squares());
    }

    Moments rectifiedMoments(double[] filtered) {
        Sweep.Sums sums = Sweep.sums(filtered, own, 0);
        return moments(0, sums.sizes(), sums.squares());
    }

    private Moments moments(double centre, double sum, double squares) {
        return new Moments(own.length(), centre + sum / own.length(), Math.max(0, squares - sum * sum / own.length()));
    }

    double samples(double milliseconds) {
        return milliseconds * rate / 1000;
    }
}
