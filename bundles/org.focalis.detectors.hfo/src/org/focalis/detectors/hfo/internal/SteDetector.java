package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.Band;
import org.focalis.dsp.IirDesign;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.stats.Moments;

/** Runs of high short-time energy (Staba et al. 2002, J Neurophysiol 88:1743). */
record SteDetector(BandSettings settings, double factor, double windowMs) implements Detector {
    private static final int ORDER = 4;
    private static final double TALL_SD = 3;

    @Override
    public List<String> types(double rate) {
        return settings.types(rate);
    }

    @Override
    public List<Trace> traces(String type, double[] raw, double rate) {
        Band band = Rates.cut(settings.band(), rate);
        double[] filtered =
                IirDesign.butterworth(ORDER, band.lowHz(), band.highHz(), rate).zeroPhase(raw);
        return List.of(new Trace(
                band,
                filtered,
                "Root mean square",
                Samples.movingRms(filtered, (int) Math.rint(windowMs * rate / 1000) | 1)));
    }

    @Override
    public Detection detect(Epoch epoch) {
        Trace trace = traces(Hfo.ANY, epoch.values(), epoch.rate()).getFirst();
        double[] rms = trace.feature();
        double[] size = Samples.rectified(trace.filtered());
        Moments level = epoch.moments(rms);
        Moments sizes = epoch.moments(size);
        double threshold = level.mean() + factor * level.populationSd();
        double tall = sizes.mean() + TALL_SD * sizes.populationSd();
        List<Range> runs = Range.where(0, rms.length, i -> rms[i] >= threshold).stream()
                .filter(run -> run.length() >= epoch.samples(settings.shortestMs()))
                .toList();
        List<Hfo> events = new ArrayList<>();
        for (Range span : Range.merged(runs, epoch.samples(settings.mergeMs()))) {
            if (Arrays.stream(Samples.peaks(size, span))
                            .filter(peak -> size[peak] >= tall)
                            .count()
                    >= settings.peaks()) {
                int peak = Samples.argMax(size, span);
                events.add(new Hfo(
                        Hfo.ANY,
                        span,
                        peak,
                        size[peak],
                        threshold,
                        Second.peakFrequency(trace.filtered(), peak, trace.band(), epoch.rate()),
                        Optional.empty()));
            }
        }
        return new Detection(events, Map.of(Hfo.ANY, threshold));
    }
}
