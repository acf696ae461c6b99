package org.focalis.dsp;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** The power spectral density by Welch's method (1967, IEEE Trans Audio Electroacoust 15:70). */
public final class Welch {
    private Welch() {}

    /**
     * The mean over Hann windows that overlap by half, each without its mean. It is one-sided, in the square of the
     * signal's unit per hertz.
     *
     * @param length samples in a window; index k of the result is k × rate / length hertz
     */
    public static double[] density(double[] values, int length, double rate) {
        Objects.checkFromIndexSize(0, length, values.length);
        double[] window = IntStream.range(0, length)
                .mapToDouble(i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / length))
                .toArray();
        double[] density = new double[length / 2 + 1];
        double[] piece = new double[length];
        int pieces = 0;
        for (int from = 0; from + length <= values.length; from += length - length / 2, pieces++) {
            double mean = Arrays.stream(values, from, from + length).sum() / length;
            for (int i = 0; i < length; i++) {
                piece[i] = (values[from + i] - mean) * window[i];
            }
            double[] spectrum = Fft.of(length).spectrum(piece, 0);
            for (int k = 0; k < density.length; k++) {
                density[k] += spectrum[2 * k] * spectrum[2 * k] + spectrum[2 * k + 1] * spectrum[2 * k + 1];
            }
        }
        double scale = 1
                / (rate
                        * pieces
                        * Arrays.stream(window).map(weight -> weight * weight).sum());
        for (int k = 0; k < density.length; k++) {
            density[k] *= k == 0 || 2 * k == length ? scale : 2 * scale;
        }
        return density;
    }
}
