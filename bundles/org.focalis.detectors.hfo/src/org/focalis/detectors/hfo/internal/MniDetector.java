package org.focalis.detectors.hfo.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.focalis.core.Band;
import org.focalis.dsp.Range;
import org.focalis.dsp.Sweep;
import org.focalis.stats.GammaFit;

/**
 * Energy above that of the stretches without oscillations (Zelmann et al. 2012, Clin Neurophysiol 123:106).
 *
 * @param entropy the share of the largest wavelet entropy above which a piece is baseline
 * @param busyPercentile for an epoch with too little baseline
 */
record MniDetector(BandSettings settings, double entropy, double percentile, double busyPercentile)
        implements ClassicDetector {
    private static final double WINDOW_MS = 2;
    private static final double LEAST_BASELINE = 5.0 / 60;
    private static final double PIECE_MS = 125;
    /** Keeps a root mean square of zero from the logarithm; µV. */
    private static final double FLOOR = 1e-9;

    @Override
    public Trace trace(Band band, double[] filtered, double rate) {
        return new Trace(
                band, filtered, "Root mean square", Sweep.movingRms(filtered, ClassicDetector.window(WINDOW_MS, rate)));
    }

    @Override
    public double threshold(Epoch epoch, Trace trace) {
        double[] rms = trace.feature();
        double[] logs = new double[rms.length];
        Arrays.setAll(logs, i -> Math.log(Math.max(FLOOR, rms[i])));
        BitSet baseline = baseline(epoch, trace);
        if (baseline.cardinality() >= LEAST_BASELINE * epoch.own().length()) {
            return fitted(rms, logs, baseline, percentile);
        }
        BitSet rest = new BitSet();
        rest.set(epoch.own().start(), epoch.own().stop());
        while (true) {
            epoch.checkCancelled().run();
            int before = rest.cardinality();
            double threshold = fitted(rms, logs, rest, busyPercentile);
            candidates(epoch, rms, threshold).forEach(span -> rest.clear(span.start(), span.stop()));
            if (rest.cardinality() == before) {
                return threshold;
            }
        }
    }

    /** Pieces overlap by half. */
    private BitSet baseline(Epoch epoch, Trace trace) {
        int length = (int) Math.round(epoch.samples(PIECE_MS));
        WaveletEntropy measure = new WaveletEntropy(trace.band(), length, epoch.rate());
        BitSet baseline = new BitSet();
        for (int from = epoch.own().start(); from + length <= epoch.own().stop(); from += length / 2) {
            if (measure.of(trace.filtered(), from) > entropy) {
                baseline.set(from, from + length);
            }
        }
        return baseline;
    }

    private static double fitted(double[] rms, double[] logs, BitSet samples, double percentile) {
        double sum = 0;
        double logSum = 0;
        for (int from = samples.nextSetBit(0); from >= 0; ) {
            Range run = new Range(from, samples.nextClearBit(from));
            sum += Sweep.sums(rms, run, 0).plain();
            logSum += Sweep.sums(logs, run, 0).plain();
            from = samples.nextSetBit(run.stop());
        }
        return GammaFit.of(sum / samples.cardinality(), logSum / samples.cardinality())
                .map(fit -> fit.quantile(percentile / 100))
                .orElse(Double.NaN);
    }
}
