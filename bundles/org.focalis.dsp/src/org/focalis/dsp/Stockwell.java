package org.focalis.dsp;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The power of the S-transform (Stockwell, Mansinha and Lowe 1996, IEEE Trans Signal Process 44:998) of one stretch of
 * signal. A frequency is a whole number of cycles in the stretch, so hertz if it lasts a second. Not for several threads.
 */
public final class Stockwell {
    public static final int HIGHEST_FREQUENCY = 1000;

    /** Beyond this many times its frequency, a row's Gaussian is under 1e-14 of its peak. */
    private static final double WINDOW_REACH = 1.3;

    private static final AtomicReferenceArray<double[]> WINDOWS = new AtomicReferenceArray<>(HIGHEST_FREQUENCY + 1);

    private final int length;
    private final Fft fft;
    private final double[] spectrum;
    private final double[] scratch;

    public Stockwell(double[] values, int from, int length) {
        this.length = length;
        this.fft = Fft.of(length);
        this.spectrum = fft.spectrum(values, from);
        this.scratch = new double[2 * length];
    }

    private static double[] window(int frequency) {
        double[] window = WINDOWS.get(frequency);
        if (window == null) {
            window = new double[(int) (WINDOW_REACH * frequency) + 2];
            Arrays.setAll(window, offset -> Math.exp(-2 * Math.pow(Math.PI * offset / frequency, 2)));
            WINDOWS.set(frequency, window);
        }
        return window;
    }

    /** Writes the power at one frequency, for every instant. */
    public void row(int frequency, double[] power) {
        Arrays.fill(scratch, 0);
        voice(frequency, scratch, 2, 0, 1);
        fft.inverse(scratch);
        for (int t = 0; t < length; t++) {
            power[t] = scratch[2 * t] * scratch[2 * t] + scratch[2 * t + 1] * scratch[2 * t + 1];
        }
    }

    /** Writes the terms of a row's spectrum that are not zero, {@code step} apart, with their parts at those places. */
    void voice(int frequency, double[] out, int step, int real, int imaginary) {
        double[] window = window(frequency);
        int first = -Math.min(window.length - 1, (length - 1) / 2);
        int last = Math.min(window.length - 1, length / 2);
        int from = 2 * Math.floorMod(frequency + first, length);
        for (int offset = first; offset <= last; offset++) {
            int to = step * (offset < 0 ? offset + length : offset);
            double weight = window[Math.abs(offset)];
            out[to + real] = spectrum[from] * weight;
            out[to + imaginary] = spectrum[from + 1] * weight;
            from = from + 2 == spectrum.length ? 0 : from + 2;
        }
    }
}
