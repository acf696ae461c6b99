package org.focalis.dsp;

import java.util.Arrays;

/** The analytic signal. */
public final class Hilbert {
    private Hilbert() {}

    /** The analytic signal's magnitude. A length that would make the FFT slow is padded with zeros. */
    public static double[] envelope(double[] values) {
        double[] quadrature = Arrays.copyOf(
                values,
                values.length % 2 == 0 && Fft.isSmooth(values.length) ? values.length : Fft.fastLength(values.length));
        Fft fft = Fft.of(quadrature.length);
        fft.realForward(quadrature);
        quadrature[0] = 0;
        quadrature[1] = 0;
        for (int i = 2; i < quadrature.length; i += 2) {
            double real = quadrature[i];
            quadrature[i] = quadrature[i + 1];
            quadrature[i + 1] = -real;
        }
        fft.realInverse(quadrature);
        double[] envelope = new double[values.length];
        for (int i = 0; i < envelope.length; i++) {
            envelope[i] = Math.sqrt(values[i] * values[i] + quadrature[i] * quadrature[i]);
        }
        return envelope;
    }
}
