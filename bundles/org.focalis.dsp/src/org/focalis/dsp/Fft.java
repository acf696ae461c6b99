package org.focalis.dsp;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jtransforms.fft.DoubleFFT_1D;

/** Fourier transforms of one length, on interleaved real and imaginary parts. Safe for several threads. */
public final class Fft {
    private static final int PLANS_KEPT = 4;
    private static final Map<Integer, Fft> PLANS = new LinkedHashMap<>(16, 0.75f, true);

    static {
        // The engine fills the cores with units. JTransforms's own pool would only compete, and outlive the run.
        org.visnow.jlargearrays.ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final DoubleFFT_1D plan;
    private final int length;

    private Fft(int length) {
        this.length = length;
        this.plan = new DoubleFFT_1D(length);
    }

    public static synchronized Fft of(int length) {
        Fft fft = PLANS.computeIfAbsent(length, Fft::new);
        if (PLANS.size() > PLANS_KEPT) {
            PLANS.remove(PLANS.keySet().iterator().next());
        }
        return fft;
    }

    /** The smallest even length from {@code least} on that has no prime factor above 5. */
    public static int fastLength(int least) {
        for (int length = Math.max(2, least + least % 2); ; length += 2) {
            int rest = length;
            for (int factor : new int[] {2, 3, 5}) {
                while (rest % factor == 0) {
                    rest /= factor;
                }
            }
            if (rest == 1) {
                return length;
            }
        }
    }

    /** The whole spectrum of the real values that start at {@code from}. */
    public double[] spectrum(double[] values, int from) {
        double[] spectrum = new double[2 * length];
        for (int i = 0; i < length; i++) {
            spectrum[2 * i] = values[from + i];
        }
        plan.complexForward(spectrum);
        return spectrum;
    }

    /** In place, divided by the length. */
    public void inverse(double[] complex) {
        plan.complexInverse(complex, true);
    }

    /** In place, for an even length: the terms at 0 Hz and at half the rate come first, then the complex ones. */
    public void realForward(double[] values) {
        plan.realForward(values);
    }

    /** Undoes {@link #realForward}. */
    public void realInverse(double[] packed) {
        plan.realInverse(packed, true);
    }
}
