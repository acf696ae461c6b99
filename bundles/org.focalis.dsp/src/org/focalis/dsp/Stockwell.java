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
        double[] window = window(frequency);
        Arrays.fill(scratch, 0);
        int last = Math.min(window.length - 1, length / 2);
        for (int offset = -Math.min(window.length - 1, (length - 1) / 2); offset <= last; offset++) {
            int from = 2 * Math.floorMod(frequency + offset, length);
            int to = 2 * (offset < 0 ? offset + length : offset);
            scratch[to] = spectrum[from] * window[Math.abs(offset)];
            scratch[to + 1] = spectrum[from + 1] * window[Math.abs(offset)];
        }
        fft.inverse(scratch);
        for (int t = 0; t < length; t++) {
            power[t] = scratch[2 * t] * scratch[2 * t] + scratch[2 * t + 1] * scratch[2 * t + 1];
        }
    }

    /** The power at one instant, for the frequencies 1 to {@code top}; index 0 holds frequency 1. */
    public double[] column(int instant, int top) {
        // Turning the spectrum to the instant once leaves a real-weighted sum for each frequency, and no FFT.
        int origin = window(top).length;
        double[] real = new double[top + 2 * origin];
        double[] imaginary = new double[real.length];
        double stepCos = Math.cos(2 * Math.PI * instant / length);
        double stepSin = Math.sin(2 * Math.PI * instant / length);
        double cos = 1.0 / length;
        double sin = 0;
        for (int i = 0; i < real.length; i++) {
            int k = 2 * Math.floorMod(i - origin, length);
            real[i] = spectrum[k] * cos - spectrum[k + 1] * sin;
            imaginary[i] = spectrum[k] * sin + spectrum[k + 1] * cos;
            double turned = cos * stepCos - sin * stepSin;
            sin = cos * stepSin + sin * stepCos;
            cos = turned;
        }
        double[] power = new double[top];
        for (int frequency = 1; frequency <= top; frequency++) {
            double[] window = window(frequency);
            int centre = origin + frequency;
            int reach = Math.min(window.length - 1, (length - 1) / 2);
            double re = real[centre];
            double im = imaginary[centre];
            for (int offset = 1; offset <= reach; offset++) {
                re += window[offset] * (real[centre + offset] + real[centre - offset]);
                im += window[offset] * (imaginary[centre + offset] + imaginary[centre - offset]);
            }
            if (length % 2 == 0 && length / 2 < window.length) {
                re += window[length / 2] * real[centre + length / 2];
                im += window[length / 2] * imaginary[centre + length / 2];
            }
            power[frequency - 1] = re * re + im * im;
        }
        return power;
    }
}
