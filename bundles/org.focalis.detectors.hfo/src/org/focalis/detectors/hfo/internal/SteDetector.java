package org.focalis.detectors.hfo.internal;

import java.util.Arrays;
import java.util.function.Predicate;
import org.focalis.core.Band;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.dsp.Sweep;
import org.focalis.stats.Moments;

/** Runs of high short-time energy (Staba et al. 2002, J Neurophysiol 88:1743). */
record SteDetector(BandSettings settings, double factor, double windowMs) implements ClassicDetector {
    private static final double TALL_SD = 3;

    @Override
    public Trace trace(Band band, double[] filtered, double rate) {
        return new Trace(
                band, filtered, "Root mean square", Sweep.movingRms(filtered, ClassicDetector.window(windowMs, rate)));
    }

    @Override
    public double threshold(Epoch epoch, Trace trace) {
        Moments level = epoch.moments(trace.feature());
        return level.mean() + factor * level.populationSd();
    }

    @Override
    public Predicate<Range> check(Epoch epoch, Trace trace) {
        Moments all = epoch.rectifiedMoments(trace.filtered());
        double tall = all.mean() + TALL_SD * all.populationSd();
        return span -> {
            double[] sizes = Oscillations.sizes(trace.filtered(), span);
            return Arrays.stream(Samples.peaks(sizes, new Range(0, sizes.length)))
                            .filter(peak -> sizes[peak] >= tall)
                            .count()
                    >= settings.peaks();
        };
    }
}
