package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.focalis.core.Band;
import org.focalis.dsp.Hilbert;
import org.focalis.dsp.IirDesign;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.stats.Moments;

/** Envelope candidates, kept if their spectral peak is isolated (Burnos et al. 2014, PLoS ONE 9:e94381). */
final class StockwellDetector implements Detector {
    private static final double RIPPLE_DB = 0.5;
    private static final double STOP_DB = 40;
    private static final double EDGE = 0.5;
    private static final double TALL_SD = 2;

    private final BandSettings settings;
    private final double factor;

    StockwellDetector(BandSettings settings, double factor) {
        this.settings = settings;
        this.factor = factor;
    }

    @Override
    public List<String> types(double rate) {
        return settings.types(rate);
    }

    @Override
    public List<Trace> traces(String type, double[] raw, double rate) {
        Band band = Rates.cut(settings.band(), rate);
        double[] filtered = IirDesign.elliptic(
                        band.lowHz(), band.highHz(), Rates.TRANSITION_HZ, RIPPLE_DB, STOP_DB, rate)
                .zeroPhase(raw);
        return List.of(new Trace(band, filtered, "Envelope", Hilbert.envelope(filtered)));
    }

    @Override
    public Detection detect(Epoch epoch) {
        Trace trace = traces(Hfo.ANY, epoch.values(), epoch.rate()).getFirst();
        double[] envelope = trace.feature();
        Moments level = epoch.moments(envelope);
        Moments size = epoch.moments(Samples.rectified(trace.filtered()));
        double threshold = level.mean() + factor * level.sampleSd();
        double tall = size.mean() + TALL_SD * size.sampleSd();
        List<Range> candidates =
                Oscillations.candidates(envelope, threshold, EDGE, epoch.samples(settings.shortestMs()));
        List<Hfo> events = new ArrayList<>();
        for (Range span : Range.merged(candidates, epoch.samples(settings.mergeMs()))) {
            long halfWaves = Arrays.stream(Oscillations.halfWavePeaks(trace.filtered(), span))
                    .filter(peak -> peak > tall)
                    .count();
            if (span.length() < epoch.rate() && halfWaves >= settings.peaks()) {
                epoch.checkCancelled().run();
                confirm(epoch, envelope, span, threshold).ifPresent(events::add);
            }
        }
        return new Detection(events, Map.of(Hfo.ANY, threshold));
    }

    private static Optional<Hfo> confirm(Epoch epoch, double[] envelope, Range span, double threshold) {
        int peak = Samples.argMax(envelope, span);
        Second second = Second.around(epoch.values(), peak, epoch.rate());
        double[] atPeak = second.spectrum(peak);
        boolean isolated = Landmarks.isolated(atPeak)
                && IntStream.range(span.start(), span.stop())
                        .filter(t -> t != peak
                                && second.range().contains(t)
                                && envelope[t] > (envelope[peak] + threshold) / 2)
                        .allMatch(t -> Landmarks.isolated(second.spectrum(t)));
        Landmarks landmarks = Landmarks.of(atPeak);
        return isolated
                ? Optional.of(new Hfo(
                        Hfo.ANY, span, peak, envelope[peak], threshold, landmarks.highPeak(), Optional.of(landmarks)))
                : Optional.empty();
    }
}
