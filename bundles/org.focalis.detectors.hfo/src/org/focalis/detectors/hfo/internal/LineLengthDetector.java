package org.focalis.detectors.hfo.internal;

import java.util.Arrays;
import org.focalis.core.Band;
import org.focalis.dsp.Samples;
import org.focalis.stats.Order;

/** Runs of a long line (Gardner et al. 2007, Clin Neurophysiol 118:1134). */
record LineLengthDetector(BandSettings settings, double percentile, double windowMs) implements ClassicDetector {
    /** The first difference, which flattens the spectrum, may as well follow the filter. The line's steps are then the second difference. */
    @Override
    public Trace trace(Band band, double[] filtered, double rate) {
        int width = ClassicDetector.window(windowMs, rate);
        double[] steps = new double[filtered.length];
        for (int i = 1; i < steps.length - 1; i++) {
            steps[i] = width * Math.abs(filtered[i + 1] - 2 * filtered[i] + filtered[i - 1]);
        }
        return new Trace(band, filtered, "Line length", Samples.movingMean(steps, width));
    }

    @Override
    public double threshold(Epoch epoch, Trace trace) {
        return Order.quantile(
                Arrays.copyOfRange(
                        trace.feature(), epoch.own().start(), epoch.own().stop()),
                percentile / 100);
    }
}
