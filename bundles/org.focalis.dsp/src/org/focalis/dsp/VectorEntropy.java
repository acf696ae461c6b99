package org.focalis.dsp;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The vector part of {@link SpectralEntropy}, with a logarithm that is the same on every machine and good to 1e-10. */
final class VectorEntropy {
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
    private static final long ROOT_HALF = Double.doubleToLongBits(Math.sqrt(0.5));
    private static final long ONE = Double.doubleToLongBits(1);
    private static final long FRACTION = (1L << 52) - 1;
    /** A small whole number put into the low bits of this double is added to it. */
    private static final double CARRIER = 0x1p52;

    private static final long CARRIER_BITS = Double.doubleToLongBits(CARRIER);
    private static final double LOG_TWO = Math.log(2);

    private VectorEntropy() {}

    static void add(double[] points, double[] sums) {
        for (int i = 0; i < sums.length; i += Quads.POINT) {
            DoubleVector real = DoubleVector.fromArray(FOUR, points, i);
            DoubleVector imaginary = DoubleVector.fromArray(FOUR, points, i + 4);
            DoubleVector power = real.fma(real, imaginary.mul(imaginary));
            // power = 2^exponent × fraction, with the fraction between √½ and √2, whose logarithm is 2 artanh(s).
            LongVector bits = power.reinterpretAsLongs().add(ONE - ROOT_HALF);
            DoubleVector exponent = bits.lanewise(VectorOperators.LSHR, 52)
                    .or(CARRIER_BITS)
                    .reinterpretAsDoubles()
                    .sub(CARRIER + 1023);
            DoubleVector fraction = bits.and(FRACTION).add(ROOT_HALF).reinterpretAsDoubles();
            DoubleVector s = fraction.sub(1).div(fraction.add(1));
            DoubleVector square = s.mul(s);
            DoubleVector series = square.mul(2.0 / 11)
                    .add(2.0 / 9)
                    .mul(square)
                    .add(2.0 / 7)
                    .mul(square)
                    .add(2.0 / 5)
                    .mul(square)
                    .add(2.0 / 3)
                    .mul(square)
                    .add(2);
            DoubleVector logarithm = series.fma(s, exponent.mul(LOG_TWO));
            DoubleVector.fromArray(FOUR, sums, i).add(power).intoArray(sums, i);
            power.fma(logarithm, DoubleVector.fromArray(FOUR, sums, i + 4)).intoArray(sums, i + 4);
        }
    }
}
