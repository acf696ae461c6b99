package org.focalis.detectors.hfo.internal;

import org.focalis.dsp.Range;
import org.focalis.stats.Moments;

/**
 * Unbroken signal at the rate at which it is analysed.
 *
 * @param own the samples that set the thresholds and own the events that peak in them; the rest is the neighbouring
 *     epochs' margin, which lets an event at the edge be seen whole
 */
record Epoch(double[] values, double rate, Range own, Runnable checkCancelled) {
    Moments moments(double[] feature) {
        return Moments.of(feature, own.start(), own.stop());
    }

    double samples(double milliseconds) {
        return milliseconds * rate / 1000;
    }
}
