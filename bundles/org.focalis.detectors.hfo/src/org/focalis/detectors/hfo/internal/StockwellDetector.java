package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.focalis.core.Band;
import org.focalis.core.result.Row;
import org.focalis.dsp.Hilbert;
import org.focalis.dsp.IirDesign;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.stats.Moments;

/**
 * Envelope candidates, kept if their spectral peak is isolated (Burnos et al. 2014, PLoS ONE 9:e94381).
 *
 * @param level of the envelope, for thresholds that are not the channel's own
 * @param fixed a threshold in µV
 * @param swept further factors whose events are only counted
 */
record StockwellDetector(
        BandSettings settings, double factor, Optional<Level> level, Optional<Double> fixed, List<Double> swept)
        implements Detector {
    private static final double RIPPLE_DB = 0.5;
    private static final double STOP_DB = 40;
    private static final double EDGE = 0.5;
    private static final double TALL_SD = 2;

    /** In µV. */
    record Level(double mean, double sd) {
        double threshold(double factor) {
            return mean + factor * sd;
        }
    }

    StockwellDetector(BandSettings settings, double factor) {
        this(settings, factor, Optional.empty(), Optional.empty(), List.of());
    }

    StockwellDetector at(Optional<Level> pooled) {
        return new StockwellDetector(settings, factor, pooled, fixed, swept);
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

    static Level level(Epoch epoch, Trace trace) {
        Moments moments = epoch.moments(trace.feature());
        return new Level(moments.mean(), moments.sampleSd());
    }

    @Override
    public Detection detect(Epoch epoch) {
        Trace trace = traces(Hfo.ANY, epoch.values(), epoch.rate()).getFirst();
        Level used = level.orElseGet(() -> level(epoch, trace));
        Moments size = epoch.rectifiedMoments(trace.filtered());
        double tall = size.mean() + TALL_SD * size.sampleSd();
        double threshold = fixed.orElse(used.threshold(factor));
        List<Row> counts = swept.stream()
                .map(other -> ThresholdSweep.row(
                        other,
                        events(epoch, trace, used.threshold(other), tall).stream()
                                .filter(event -> epoch.own().contains(event.peak()))
                                .count()))
                .toList();
        return new Detection(events(epoch, trace, threshold, tall), Map.of(Hfo.ANY, threshold), counts);
    }

    private List<Hfo> events(Epoch epoch, Trace trace, double threshold, double tall) {
        List<Range> candidates =
                Oscillations.candidates(trace.feature(), threshold, EDGE, epoch.samples(settings.shortestMs()));
        List<Hfo> events = new ArrayList<>();
        for (Range span : Range.merged(candidates, epoch.samples(settings.mergeMs()))) {
            long halfWaves = Arrays.stream(Oscillations.halfWavePeaks(trace.filtered(), span))
                    .filter(peak -> peak > tall)
                    .count();
            if (span.length() < epoch.rate() && halfWaves >= settings.peaks()) {
                epoch.checkCancelled().run();
                confirm(epoch, trace.feature(), span, threshold).ifPresent(events::add);
            }
        }
        return events;
    }

    private static Optional<Hfo> confirm(Epoch epoch, double[] envelope, Range span, double threshold) {
        int peak = Samples.argMax(envelope, span);
        Second second = Second.around(epoch.values(), peak, epoch.rate());
        int[] core = IntStream.range(span.start(), span.stop())
                .filter(t -> second.range().contains(t) && envelope[t] > (envelope[peak] + threshold) / 2)
                .toArray();
        // From both ends inwards, since the weakest instants fail first.
        for (int i = 0; i < core.length; i++) {
            if (!Landmarks.isolated(second.at(core[i % 2 == 0 ? i / 2 : core.length - 1 - i / 2]))) {
                return Optional.empty();
            }
        }
        Landmarks landmarks = Landmarks.of(second.at(peak));
        return Optional.of(
                new Hfo(Hfo.ANY, span, peak, envelope[peak], threshold, landmarks.highPeak(), Optional.of(landmarks)));
    }
}
