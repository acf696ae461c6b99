package org.focalis.ictal.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.recording.Signal;
import org.focalis.dsp.Fft;

/**
 * Morlet amplitudes on an even grid of times, at 200 log-spaced scales from 1 to 200 Hz. Safe for several threads.
 *
 * <p>Sampling a band on the grid is the same as folding its spectrum onto the grid's length. So each scale costs its own few bins and one
 * short transform, and the values are still exact.
 */
final class Wavelets {
    static final int SCALES = 200;
    static final double HIGHEST_HZ = 200;

    /** Above this share of the sampling rate a wavelet meets the anti-aliasing filter. */
    private static final double HIGHEST_SHARE = 0.4;

    /** Where a wavelet's weight is below 10⁻⁶. */
    private static final double REACH_SD = 5.3;

    private final double cycles;
    private final int grid;
    private final Map<Shape, Bank> banks = new ConcurrentHashMap<>();

    /** @param times on the grid, without the margins */
    private record Shape(double rate, int times) {}

    private record Bank(int samples, Fft whole, int points, Fft folded, int[] lowest, double[][] weights) {}

    /** @param grid times a second */
    Wavelets(double cycles, int grid) {
        this.cycles = cycles;
        this.grid = grid;
    }

    static double hertz(double scale) {
        return Math.pow(HIGHEST_HZ, scale / (SCALES - 1));
    }

    /** How many of the scales a sampling rate allows. */
    static int scales(double rate) {
        return (int) IntStream.range(0, SCALES)
                .filter(scale -> hertz(scale) <= HIGHEST_SHARE * rate * (1 + 1e-9))
                .count();
    }

    private int margin() {
        return (int) (Section.MARGIN_SECONDS * grid);
    }

    private Bank bank(Shape shape) {
        // A longer margin at the end makes the transforms quick, and moves only the lowest scales at the edges, by a
        // thousandth.
        int points = Fft.fastLength(shape.times + 2 * margin());
        int samples = 2 * (int) Math.round(points * shape.rate / grid / 2);
        int[] lowest = new int[scales(shape.rate)];
        double[][] weights = new double[lowest.length][];
        for (int scale = 0; scale < lowest.length; scale++) {
            double centre = hertz(scale) * samples / shape.rate;
            double width = centre / cycles;
            lowest[scale] = (int) Math.max(1, centre - REACH_SD * width);
            weights[scale] = IntStream.range(
                            lowest[scale], (int) Math.min(samples / 2.0, centre + REACH_SD * width + 1))
                    .mapToDouble(k -> 2.0 * points / samples * Math.exp(-0.5 * Math.pow((k - centre) / width, 2)))
                    .toArray();
        }
        return new Bank(samples, Fft.of(samples), points, Fft.of(points), lowest, weights);
    }

    /** By scale and then by time. Where the signal does not fill the margins, it is mirrored. */
    float[][] amplitudes(Signal signal, Span span) {
        int times = (int) (span.duration() * grid + 1e-6);
        Bank bank = banks.computeIfAbsent(new Shape(signal.rate(), times), this::bank);
        double[] spectrum = piece(signal, span, bank.samples);
        bank.whole.realForward(spectrum);
        float[][] amplitudes = new float[bank.weights.length][times];
        double[] band = new double[2 * bank.points];
        for (int scale = 0; scale < amplitudes.length; scale++) {
            fold(spectrum, 2 * bank.lowest[scale], bank.weights[scale], band);
            bank.folded.inverse(band);
            sizes(band, 2 * margin(), amplitudes[scale]);
        }
        return amplitudes;
    }

    private static double[] piece(Signal signal, Span span, int samples) {
        double[] values = signal.values();
        int first = (int) Math.round((span.onset() - Section.MARGIN_SECONDS - signal.onset()) * signal.rate());
        int period = Math.max(1, 2 * (values.length - 1));
        double[] piece = new double[samples];
        for (int i = 0; i < samples; i++) {
            int at = first + i;
            if (at < 0 || at >= values.length) {
                int within = Math.floorMod(at, period);
                at = Math.min(within, period - within);
            }
            piece[i] = values[at];
        }
        return piece;
    }

    /** A shift in frequency changes no amplitude, so the band starts at bin 0. */
    private static void fold(double[] spectrum, int from, double[] weights, double[] band) {
        Arrays.fill(band, 0);
        int points = band.length / 2;
        for (int done = 0; done < weights.length; done += points) {
            int count = Math.min(points, weights.length - done);
            int offset = from + 2 * done;
            for (int k = 0; k < count; k++) {
                band[2 * k] += weights[done + k] * spectrum[offset + 2 * k];
                band[2 * k + 1] += weights[done + k] * spectrum[offset + 2 * k + 1];
            }
        }
    }

    private static void sizes(double[] complex, int from, float[] out) {
        for (int t = 0; t < out.length; t++) {
            out[t] = (float) (complex[from + 2 * t] * complex[from + 2 * t]
                    + complex[from + 2 * t + 1] * complex[from + 2 * t + 1]);
        }
        // A loop of its own, which the compiler vectorises.
        for (int t = 0; t < out.length; t++) {
            out[t] = (float) Math.sqrt(out[t]);
        }
    }
}
