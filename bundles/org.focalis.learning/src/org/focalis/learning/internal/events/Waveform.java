package org.focalis.learning.internal.events;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Kurtosis;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.focalis.dsp.Fft;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/** Computes the features of a band-passed event. docs/learning.md defines each. */
final class Waveform {
    /** Padding to one length gives events of any duration the same frequencies. */
    private static final int LEAST_FFT = 512;

    private static final int LEAST_SAMPLES = 4;
    private static final double FLANK_SECONDS = 0.5;
    private static final double LEAST_FLANKS_SECONDS = 0.1;

    private final Map<Feature, Double> found = new EnumMap<>(Feature.class);
    private final double[] values;
    private final double rate;

    private Waveform(double[] values, double rate) {
        this.values = values;
        this.rate = rate;
    }

    /** The features of an event without a waveform. */
    static double[] durationAlone(double duration) {
        return inOrder(Map.of(Feature.DURATION, duration));
    }

    /** @param filtered the event and its surroundings */
    static double[] features(double[] filtered, Range event, double rate, double duration) {
        if (event.length() < LEAST_SAMPLES) {
            return durationAlone(duration);
        }
        Waveform wave = new Waveform(Arrays.copyOfRange(filtered, event.start(), event.stop()), rate);
        wave.found.put(Feature.DURATION, duration);
        wave.amplitudeAndShape();
        wave.peaks();
        wave.spectrum();
        wave.signalToNoise(filtered, event);
        wave.complexity();
        return inOrder(wave.found);
    }

    private static double[] inOrder(Map<Feature, Double> found) {
        return Feature.ALL.stream()
                .mapToDouble(feature -> found.getOrDefault(feature, Double.NaN))
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
    }

    private void amplitudeAndShape() {
        double largest = Arrays.stream(values).max().orElseThrow();
        double smallest = Arrays.stream(values).min().orElseThrow();
        found.put(Feature.PEAK_TO_PEAK, largest - smallest);
        found.put(Feature.MAXIMUM, largest);
        found.put(Feature.MINIMUM, smallest);
        found.put(Feature.SD, Moments.of(values).sampleSd());
        found.put(Feature.IQR, Order.quantile(values, 0.75) - Order.quantile(values, 0.25));
        found.put(Feature.SKEWNESS, new Skewness().evaluate(values));
        found.put(Feature.KURTOSIS, new Kurtosis().evaluate(values) + 3);
    }

    private void peaks() {
        int[] peaks = Samples.peaks(values, new Range(0, values.length));
        double heights = 0;
        double prominences = 0;
        double widths = 0;
        for (int peak : peaks) {
            double prominence = values[peak] - Math.max(base(peak, -1), base(peak, 1));
            double half = values[peak] - prominence / 2;
            heights += values[peak];
            prominences += prominence;
            widths += reach(peak, -1, half) + reach(peak, 1, half);
        }
        found.put(Feature.PEAK_COUNT, (double) peaks.length);
        found.put(Feature.PEAK_HEIGHT, heights / peaks.length);
        found.put(Feature.PEAK_PROMINENCE, prominences / peaks.length);
        found.put(Feature.PEAK_WIDTH, 1000 * widths / peaks.length / rate);
    }

    /** The lowest value on one side, before a higher peak or the end. */
    private double base(int peak, int step) {
        double lowest = values[peak];
        for (int i = peak; i >= 0 && i < values.length && values[i] <= values[peak]; i += step) {
            lowest = Math.min(lowest, values[i]);
        }
        return lowest;
    }

    /** Samples from the peak to where one side crosses a level above its base. */
    private double reach(int peak, int step, double level) {
        int i = peak + step;
        while (values[i] > level) {
            i += step;
        }
        return Math.abs(i - peak) - (level - values[i]) / (values[i - step] - values[i]);
    }

    private void spectrum() {
        int length = Math.max(LEAST_FFT, Integer.highestOneBit(2 * values.length - 1));
        double[] complex = Fft.of(length).spectrum(Arrays.copyOf(values, length), 0);
        double[] power = new double[length / 2 + 1];
        Arrays.setAll(
                power,
                k -> (k == 0 || 2 * k == length ? 1 : 2)
                        * (complex[2 * k] * complex[2 * k] + complex[2 * k + 1] * complex[2 * k + 1]));
        double total = Arrays.stream(power).sum();
        double centre = 0;
        double below = 0;
        double shannon = 0;
        double squares = 0;
        double logEnergy = 0;
        for (int k = 0; k < power.length; k++) {
            double share = power[k] / total;
            if (below < 0.5 && below + share >= 0.5) {
                found.put(Feature.MEDIAN_FREQUENCY, k * rate / length);
            }
            below += share;
            centre += k * share;
            squares += share * share;
            double log = share == 0 ? 0 : Math.log(share);
            shannon -= share * log;
            logEnergy += 2 * log;
        }
        found.put(Feature.MEAN_FREQUENCY, centre * rate / length);
        found.put(Feature.FFT_ENERGY, total / length);
        found.put(Feature.MEAN_POWER_DENSITY, total / (rate * values.length) / power.length);
        found.put(Feature.SHANNON_ENTROPY, shannon / Math.log(power.length));
        found.put(Feature.RENYI_ENTROPY, -Math.log(squares) / Math.log(2));
        found.put(Feature.LOG_ENERGY_ENTROPY, logEnergy);
    }

    private void signalToNoise(double[] filtered, Range event) {
        int flank = (int) Math.round(FLANK_SECONDS * rate);
        int from = Math.max(0, event.start() - flank);
        int to = Math.min(filtered.length, event.stop() + flank);
        int around = to - from - event.length();
        if (around >= LEAST_FLANKS_SECONDS * rate) {
            double noise = (energy(filtered, from, event.start()) + energy(filtered, event.stop(), to)) / around;
            found.put(Feature.SNR, 10 * Math.log10(energy(values, 0, values.length) / values.length / noise));
        }
    }

    private static double energy(double[] signal, int from, int to) {
        return Arrays.stream(signal, from, to).map(value -> value * value).sum();
    }

    private void complexity() {
        double mobility = mobility(values);
        found.put(Feature.HJORTH_MOBILITY, mobility * rate);
        found.put(Feature.HJORTH_COMPLEXITY, mobility(differences(values)) / mobility);
        found.put(Feature.HIGUCHI_DIMENSION, Fractals.higuchi(values));
        found.put(Feature.HURST_EXPONENT, Fractals.hurst(values));
    }

    /** Hjorth 1970, Electroencephalogr Clin Neurophysiol 29:306; a sample is the unit of time. */
    private static double mobility(double[] signal) {
        return Moments.of(differences(signal)).populationSd()
                / Moments.of(signal).populationSd();
    }

    private static double[] differences(double[] signal) {
        return IntStream.range(1, signal.length)
                .mapToDouble(i -> signal[i] - signal[i - 1])
                .toArray();
    }
}
