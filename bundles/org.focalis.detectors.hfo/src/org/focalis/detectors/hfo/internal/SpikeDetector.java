package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import org.focalis.core.Band;
import org.focalis.dsp.Hilbert;
import org.focalis.dsp.IirDesign;
import org.focalis.dsp.IirFilter;
import org.focalis.dsp.Range;
import org.focalis.dsp.Resampler;
import org.focalis.dsp.Samples;
import org.focalis.stats.Moments;

/**
 * Maxima of the envelope that its running log-normal fit does not expect (Janca et al. 2015, Brain Topogr 28:172).
 *
 * @param factor on the sum of the fit's mode and median
 */
record SpikeDetector(double factor, double mergeMs) implements Detector {
    static final Band BAND = new Band(10, 60);
    static final double LEAST_RATE = 128;
    static final SpikeDetector PUBLISHED = new SpikeDetector(3.65, 120);

    private static final double RATE = 200;
    private static final int ORDER = 4;
    private static final int WINDOW_SECONDS = 5;
    private static final double NOTCH_WIDTH_HZ = 1;
    /** Keeps an envelope of zero from the logarithm; µV. */
    private static final double FLOOR = 1e-9;

    private static final Map<Double, Resampler> DECIMATORS = new ConcurrentHashMap<>();

    @Override
    public List<String> types(double rate) {
        return Rates.reaches(rate, LEAST_RATE) ? List.of(Hfo.SPIKE) : List.of();
    }

    /** Both mains frequencies go, so that none need be known. */
    @Override
    public List<Trace> traces(String type, double[] raw, double rate) {
        Band band = Rates.cut(BAND, rate);
        IirFilter filter = IirDesign.butterworth(ORDER, band.lowHz(), band.highHz(), rate);
        for (double mains : new double[] {50, 60}) {
            filter = filter.then(IirDesign.notch(mains, mains / NOTCH_WIDTH_HZ, rate));
        }
        double[] filtered = filter.zeroPhase(raw);
        return List.of(new Trace(band, filtered, "Envelope", Hilbert.envelope(filtered)));
    }

    @Override
    public Detection detect(Epoch epoch) {
        double rate = Math.min(RATE, epoch.rate());
        double[] slow = epoch.rate() > RATE
                ? DECIMATORS
                        .computeIfAbsent(epoch.rate(), from -> new Resampler(from, RATE))
                        .apply(epoch.values())
                : epoch.values();
        double[] envelope = traces(Hfo.SPIKE, slow, rate).getFirst().feature();
        double[] threshold = threshold(envelope, Rates.second(rate));
        List<Range> spikes = new ArrayList<>();
        int last = 0;
        for (Range run : Range.where(0, envelope.length, i -> envelope[i] > threshold[i])) {
            int peak = Samples.argMax(envelope, run);
            boolean joins = !spikes.isEmpty() && peak - last <= mergeMs * rate / 1000;
            spikes.add(joins ? new Range(spikes.removeLast().start(), run.stop()) : run);
            last = peak;
        }
        IntUnaryOperator inEpoch = i -> (int) Math.min(epoch.values().length - 1, Math.round(i * epoch.rate() / rate));
        List<Hfo> events = spikes.stream()
                .map(span -> {
                    int peak = Samples.argMax(envelope, span);
                    return new Hfo(
                            Hfo.SPIKE,
                            new Range(inEpoch.applyAsInt(span.start()), inEpoch.applyAsInt(span.stop())),
                            inEpoch.applyAsInt(peak),
                            envelope[peak],
                            threshold[peak],
                            0,
                            Optional.empty());
                })
                .toList();
        return new Detection(events, Map.of(Hfo.SPIKE, Moments.of(threshold).mean()));
    }

    /** Windows are a second apart, and each gives the value at its centre. */
    private double[] threshold(double[] envelope, int second) {
        double[] logs = new double[envelope.length];
        Arrays.setAll(logs, i -> Math.log(Math.max(FLOOR, envelope[i])));
        int width = Math.min(logs.length, WINDOW_SECONDS * second);
        double[] levels = new double[(logs.length - width) / second + 1];
        Arrays.setAll(levels, w -> {
            Moments fit = Moments.of(logs, w * second, w * second + width);
            return factor * (Math.exp(fit.mean() - fit.sampleSd() * fit.sampleSd()) + Math.exp(fit.mean()));
        });
        double[] threshold = new double[envelope.length];
        for (int i = 0; i < threshold.length; i++) {
            double place = Math.clamp((i - width / 2.0) / second, 0, levels.length - 1);
            int before = (int) place;
            threshold[i] = levels[before]
                    + (place - before) * (levels[Math.min(before + 1, levels.length - 1)] - levels[before]);
        }
        return threshold;
    }
}
