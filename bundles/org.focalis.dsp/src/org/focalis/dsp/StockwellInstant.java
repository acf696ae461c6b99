package org.focalis.dsp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * One instant of a {@link Stockwell} transform. Each frequency is computed when it is asked for, as a sum over the few samples
 * under its Gaussian, which needs no Fourier transform. Not for several threads.
 */
public final class StockwellInstant {
    /** Standard deviations beyond which a Gaussian is under 1e-10 of its peak. */
    private static final double REACH = 6.8;
    /** From one sampled frequency to the next: under half the width of a row, which is its frequency over 2π. */
    private static final double COARSE_STEP = 1.06;

    private static final Map<Integer, AtomicReferenceArray<Wavelet>> WAVELETS = new ConcurrentHashMap<>();

    private record Wavelet(double[] cosines, double[] sines) {}

    private final double[] values;
    private final Range stretch;
    private final int instant;
    private final AtomicReferenceArray<Wavelet> wavelets;
    /** The sums and the differences of the samples on both sides of the instant, as far as they have been needed. */
    private double[] even = {};

    private double[] odd = {};
    private final double[] known;

    /** @param instant a place in {@code values}, within the stretch */
    public StockwellInstant(double[] values, Range stretch, int instant, int top) {
        this.values = values;
        this.stretch = stretch;
        this.instant = instant - stretch.start();
        this.wavelets = WAVELETS.computeIfAbsent(
                stretch.length(), _ -> new AtomicReferenceArray<>(Stockwell.HIGHEST_FREQUENCY + 1));
        this.known = new double[top];
    }

    /** The highest frequency. */
    public int top() {
        return known.length;
    }

    public double power(int frequency) {
        if (known[frequency - 1] == 0) {
            Wavelet wavelet = wavelets.get(frequency);
            if (wavelet == null) {
                wavelet = wavelet(frequency, stretch.length());
                wavelets.set(frequency, wavelet);
            }
            if (wavelet.cosines.length > even.length) {
                fold(Math.max(wavelet.cosines.length, 2 * even.length));
            }
            double real = Sweep.dot(wavelet.cosines, even, 0);
            double imaginary = Sweep.dot(wavelet.sines, odd, 0);
            known[frequency - 1] = real * real + imaginary * imaginary;
        }
        return known[frequency - 1];
    }

    /** The frequency of the largest power, by climbing each summit of a coarse grid. */
    public int strongest(int lowest, int highest) {
        int best = lowest;
        for (int below = lowest, at = lowest; below < highest; ) {
            int above = Math.min(highest, (int) Math.ceil(at * COARSE_STEP));
            if (power(at) >= power(below) && power(at) >= power(above) && 2 * power(at) > power(best)) {
                int summit = at;
                while (summit < highest && power(summit + 1) > power(summit)) {
                    summit++;
                }
                while (summit > lowest && power(summit - 1) > power(summit)) {
                    summit--;
                }
                best = power(summit) > power(best) ? summit : best;
            }
            below = at;
            at = above;
        }
        return best;
    }

    /** The stretch is taken to repeat, as its Fourier transform does. */
    private void fold(int count) {
        int length = stretch.length();
        even = new double[count];
        odd = new double[count];
        for (int lag = 0; lag < Math.min(count, length / 2 + 1); lag++) {
            double later = values[stretch.start() + instant + lag - (instant + lag >= length ? length : 0)];
            double earlier = values[stretch.start() + instant - lag + (instant < lag ? length : 0)];
            even[lag] = later + earlier;
            odd[lag] = later - earlier;
        }
    }

    private static Wavelet wavelet(int frequency, int length) {
        double width = (double) length / frequency;
        int lags = Math.min(length / 2, (int) Math.ceil(REACH * width)) + 1;
        double[] cosines = new double[VectorSweep.STEP * Math.ceilDiv(lags, VectorSweep.STEP)];
        double[] sines = new double[cosines.length];
        int repeats = (int) (REACH / frequency + 0.5);
        for (int lag = 0; lag < lags; lag++) {
            double weight = 0;
            for (int repeat = -repeats; repeat <= repeats; repeat++) {
                double distance = (lag + repeat * length) / width;
                weight += StrictMath.exp(-0.5 * distance * distance) / (width * Math.sqrt(2 * Math.PI));
            }
            // These two lags are their own mirror images, which the fold counts twice.
            weight /= lag == 0 || 2 * lag == length ? 2 : 1;
            cosines[lag] = weight * StrictMath.cos(2 * Math.PI * lag / width);
            sines[lag] = weight * StrictMath.sin(2 * Math.PI * lag / width);
        }
        return new Wavelet(cosines, sines);
    }
}
