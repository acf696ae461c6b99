package org.focalis.detectors.hfo.internal;

import org.focalis.core.Band;
import org.focalis.dsp.Hilbert;
import org.focalis.stats.Moments;

/** Runs of a high envelope (Crépon et al. 2010, Brain 133:33). */
record HilbertDetector(BandSettings settings, double factor) implements ClassicDetector {
    @Override
    public Trace trace(Band band, double[] filtered, double rate) {
        return new Trace(band, filtered, "Envelope", Hilbert.envelope(filtered));
    }

    @Override
    public double threshold(Epoch epoch, Trace trace) {
        Moments level = epoch.moments(trace.feature());
        return level.mean() + factor * level.populationSd();
    }
}
