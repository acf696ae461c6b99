package org.focalis.dsp;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Fourier transforms of one length, on interleaved real and imaginary parts. Safe for several threads. Real transforms of a
 * {@link #fastLength} run in vector lanes where there are any, and all others in JTransforms; the two differ by rounding alone.
 */
public final class Fft {
    private static final int PLANS_KEPT = 6;
    private static final Map<Integer, Fft> PLANS = new LinkedHashMap<>(16, 0.75f, true);

    static {
        // The engine fills the cores with units. JTransforms's own pool would only compete, and outlive the run.
        org.visnow.jlargearrays.ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final int length;
    private final @Nullable RealFft lanes;
    private volatile @Nullable DoubleFFT_1D general;

    private Fft(int length) {
        this.length = length;
        this.lanes = VectorModule.QUADS && length == fastLength(length) ? new RealFft(length) : null;
    }

    public static synchronized Fft of(int length) {
        Fft fft = PLANS.computeIfAbsent(length, Fft::new);
        if (PLANS.size() > PLANS_KEPT) {
            PLANS.remove(PLANS.keySet().iterator().next());
        }
        return fft;
    }

    /** The smallest multiple of 8 from {@code least} on that has no prime factor above 5. */
    public static int fastLength(int least) {
        int length = Quads.POINT * Math.ceilDiv(Math.max(1, least), Quads.POINT);
        while (!isSmooth(length)) {
            length += Quads.POINT;
        }
        return length;
    }

    static boolean isSmooth(int length) {
        int rest = length;
        for (int factor : new int[] {2, 3, 5}) {
            while (rest > 1 && rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest == 1;
    }

    private DoubleFFT_1D general() {
        DoubleFFT_1D plan = general;
        if (plan == null) {
            plan = new DoubleFFT_1D(length);
            general = plan;
        }
        return plan;
    }

    /** The whole spectrum of the real values that start at {@code from}. */
    public double[] spectrum(double[] values, int from) {
        double[] spectrum = new double[2 * length];
        for (int i = 0; i < length; i++) {
            spectrum[2 * i] = values[from + i];
        }
        general().complexForward(spectrum);
        return spectrum;
    }

    /** In place, divided by the length. */
    public void inverse(double[] complex) {
        general().complexInverse(complex, true);
    }

    /** In place, for an even length: the terms at 0 Hz and at half the rate come first, then the complex ones. */
    public void realForward(double[] values) {
        if (lanes != null) {
            lanes.forward(values);
        } else {
            general().realForward(values);
        }
    }

    /** Undoes {@link #realForward}. */
    public void realInverse(double[] packed) {
        if (lanes != null) {
            lanes.inverse(packed);
        } else {
            general().realInverse(packed, true);
        }
    }
}
