package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.Band;
import org.focalis.dsp.Hilbert;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.stats.Order;

/** Trains of half-waves above a quiet baseline (Burnos et al. 2016, Clin Neurophysiol 127:2140). */
record MorphologyDetector(Rule ripple, Rule fast) implements Detector {
    private static final double EDGE = 0.99;
    private static final double TALL_QUANTILE = 0.99;
    private static final int HALF_WAVES = 6;
    private static final double MERGE_MS = 20;

    /**
     * @param quantile of the quiet envelope, which is the threshold
     * @param largest µV
     */
    record Rule(String type, Band band, double quantile, double shortestMs, double largest) {}

    private List<Rule> rules(double rate) {
        return Rates.reaches(rate, Rates.LEAST_FOR_FAST_RIPPLES) ? List.of(ripple, fast) : List.of(ripple);
    }

    @Override
    public List<String> types(double rate) {
        if (!Rates.reaches(rate, Rates.LEAST)) {
            return List.of();
        }
        return rules(rate).contains(fast) ? List.of(Hfo.RIPPLE, Hfo.FAST_RIPPLE, Hfo.BOTH) : List.of(Hfo.RIPPLE);
    }

    @Override
    public List<Trace> traces(String type, double[] raw, double rate) {
        return rules(rate).stream()
                .filter(rule -> type.equals(Hfo.BOTH) || type.equals(rule.type))
                .map(rule -> trace(rule, raw, rate))
                .toList();
    }

    private static Trace trace(Rule rule, double[] raw, double rate) {
        Band band = Rates.cut(rule.band, rate);
        double[] filtered = MorphologyFilters.of(band, rate).zeroPhase(raw);
        int period = ((int) (rate / band.lowHz()) - 1) | 1;
        return new Trace(band, filtered, "Envelope", Samples.movingMean(Hilbert.envelope(filtered), period));
    }

    @Override
    public Detection detect(Epoch epoch) {
        List<Rule> rules = rules(epoch.rate());
        QuietSamples quiet = new QuietSamples(
                epoch, rules.stream().map(rule -> (int) rule.band.lowHz()).toList());
        List<Hfo> events = new ArrayList<>();
        Map<String, Double> thresholds = new HashMap<>();
        for (Rule rule : rules) {
            Trace trace = trace(rule, epoch.values(), epoch.rate());
            int[] baseline = quiet.find(rules.indexOf(rule), trace.filtered());
            if (baseline.length > 0) {
                double threshold = quantile(trace.feature(), baseline, rule.quantile);
                thresholds.put(rule.type, threshold);
                events.addAll(
                        trains(epoch, rule, trace, threshold, quantile(trace.filtered(), baseline, TALL_QUANTILE)));
            }
        }
        if (thresholds.size() == 2) {
            List<Range> fastRipples = events.stream()
                    .filter(event -> event.type().equals(fast.type))
                    .map(Hfo::span)
                    .toList();
            events.addAll(events.stream()
                    .filter(event -> event.type().equals(ripple.type)
                            && fastRipples.stream().anyMatch(event.span()::overlaps))
                    .map(event -> event.as(Hfo.BOTH))
                    .toList());
            thresholds.put(Hfo.BOTH, Double.NaN);
        }
        return new Detection(events, thresholds);
    }

    private static double quantile(double[] values, int[] at, double share) {
        return Order.quantile(Arrays.stream(at).mapToDouble(i -> values[i]).toArray(), share);
    }

    private static List<Hfo> trains(Epoch epoch, Rule rule, Trace trace, double threshold, double tall) {
        double[] envelope = trace.feature();
        List<Range> kept = Oscillations.candidates(envelope, threshold, EDGE, epoch.samples(rule.shortestMs)).stream()
                .filter(span -> envelope[Samples.argMax(envelope, span)] <= rule.largest)
                .filter(span -> {
                    double[] peaks = Oscillations.halfWavePeaks(trace.filtered(), span);
                    return Range.where(0, peaks.length, i -> peaks[i] > tall).stream()
                            .anyMatch(train -> train.length() >= HALF_WAVES);
                })
                .toList();
        return Range.merged(kept, epoch.samples(MERGE_MS)).stream()
                .map(span -> {
                    int peak = Samples.argMax(envelope, span);
                    return new Hfo(
                            rule.type,
                            span,
                            peak,
                            envelope[peak],
                            threshold,
                            Second.peakFrequency(trace.filtered(), peak, trace.band(), epoch.rate()),
                            Optional.empty());
                })
                .toList();
    }
}
