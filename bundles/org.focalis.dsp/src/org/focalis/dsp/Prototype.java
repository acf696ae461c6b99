package org.focalis.dsp;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * An analogue low-pass whose pass band ends at 1.
 *
 * @param poles one of each conjugate pair
 * @param zeros one of each conjugate pair, matched with the poles; none if all lie at infinity
 * @param centreGain the gain at frequency 0
 */
record Prototype(List<Complex> poles, List<Complex> zeros, OptionalDouble realPole, double centreGain) {
    private static final int LANDEN_STEPS = 9;

    static Prototype butterworth(int order) {
        List<Complex> poles = IntStream.range(0, order / 2)
                .mapToObj(i -> new Complex(0, Math.PI * (0.5 + (2 * i + 1.0) / (2 * order))).exp())
                .toList();
        return new Prototype(poles, List.of(), order % 2 == 1 ? OptionalDouble.of(-1) : OptionalDouble.empty(), 1);
    }

    /** Cauer's filter, with Jacobi's functions by Landen's transformation (Abramowitz and Stegun, 16.12 and 17.5). */
    static Prototype elliptic(double stopEdge, double rippleDb, double stopDb) {
        double epsilon = Math.sqrt(Math.pow(10, rippleDb / 10) - 1);
        double discrimination = epsilon / Math.sqrt(Math.pow(10, stopDb / 10) - 1);
        int order = (int) Math.ceil(periodRatio(discrimination) / periodRatio(1 / stopEdge));
        // Rounding the order up leaves slack, which narrows the transition.
        double modulus = modulusOfNome(Math.exp(-Math.PI * periodRatio(discrimination) / order));
        double shift = inverseSnImaginary(1 / epsilon, discrimination) / order;
        List<Complex> poles = new ArrayList<>();
        List<Complex> zeros = new ArrayList<>();
        for (int i = 0; i < order / 2; i++) {
            double place = (2 * i + 1.0) / order;
            poles.add(Complex.I.multiply(cd(new Complex(place, -shift), modulus)));
            zeros.add(Complex.I.divide(cd(new Complex(place), modulus).multiply(modulus)));
        }
        if (order % 2 == 0) {
            return new Prototype(poles, zeros, OptionalDouble.empty(), Math.pow(10, -rippleDb / 20));
        }
        return new Prototype(
                poles,
                zeros,
                OptionalDouble.of(-cd(new Complex(1, -shift), modulus).getImaginary()),
                1);
    }

    /** The modulus, then each one that Landen's transformation makes of the one before. */
    private static double[] landen(double modulus) {
        return DoubleStream.iterate(modulus, k -> Math.pow(k / (1 + Math.sqrt(1 - k * k)), 2))
                .limit(LANDEN_STEPS + 1)
                .toArray();
    }

    /** K'/K, of the complete elliptic integrals. */
    private static double periodRatio(double modulus) {
        double[] direct = landen(modulus);
        double[] complement = landen(Math.sqrt(1 - modulus * modulus));
        double ratio = 1;
        for (int n = 1; n <= LANDEN_STEPS; n++) {
            ratio *= (1 + complement[n]) / (1 + direct[n]);
        }
        return ratio;
    }

    private static double modulusOfNome(double nome) {
        double above = 1;
        double below = 1;
        for (int m = 1; m <= 20; m++) {
            above += Math.pow(nome, m * (m + 1));
            below += 2 * Math.pow(nome, m * m);
        }
        return 4 * Math.sqrt(nome) * Math.pow(above / below, 2);
    }

    /** Jacobi's cd, with the argument in quarter periods. */
    private static Complex cd(Complex quarterPeriods, double modulus) {
        double[] moduli = landen(modulus);
        Complex value = quarterPeriods.multiply(Math.PI / 2).cos();
        for (int n = LANDEN_STEPS; n >= 1; n--) {
            value = value.multiply(1 + moduli[n])
                    .divide(value.multiply(value).multiply(moduli[n]).add(1));
        }
        return value;
    }

    /** The v, in quarter periods, for which sn(iv) = iy. */
    private static double inverseSnImaginary(double y, double modulus) {
        double[] moduli = landen(modulus);
        double value = y;
        for (int n = 1; n <= LANDEN_STEPS; n++) {
            value = 2 * value / ((1 + moduli[n]) * (1 + Math.hypot(1, value * moduli[n - 1])));
        }
        return 2 / Math.PI * Math.log(value + Math.hypot(1, value));
    }
}
