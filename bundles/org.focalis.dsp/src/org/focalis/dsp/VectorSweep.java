package org.focalis.dsp;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The vector parts of {@link Sweep}. Counts are multiples of {@link #STEP}. */
final class VectorSweep {
    static final int STEP = 8;
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

    private VectorSweep() {}

    static Sweep.Sums sums(double[] values, int from, int to, double centre) {
        DoubleVector plain = DoubleVector.zero(FOUR);
        DoubleVector sizes = plain;
        DoubleVector squares = plain;
        for (int i = from; i < to; i += STEP) {
            DoubleVector a = DoubleVector.fromArray(FOUR, values, i).sub(centre);
            DoubleVector b = DoubleVector.fromArray(FOUR, values, i + 4).sub(centre);
            plain = plain.add(a.add(b));
            sizes = sizes.add(a.abs().add(b.abs()));
            squares = squares.add(a.fma(a, b.mul(b)));
        }
        // Lane by lane: the order of reduceLanes is not defined, and may change as the code is compiled.
        return new Sweep.Sums(
                (plain.lane(0) + plain.lane(1)) + (plain.lane(2) + plain.lane(3)),
                (sizes.lane(0) + sizes.lane(1)) + (sizes.lane(2) + sizes.lane(3)),
                (squares.lane(0) + squares.lane(1)) + (squares.lane(2) + squares.lane(3)));
    }

    static double dot(double[] weights, double[] values, int from, int count) {
        DoubleVector a = DoubleVector.zero(FOUR);
        DoubleVector b = a;
        for (int i = 0; i < count; i += STEP) {
            a = DoubleVector.fromArray(FOUR, weights, i).fma(DoubleVector.fromArray(FOUR, values, from + i), a);
            b = DoubleVector.fromArray(FOUR, weights, i + 4).fma(DoubleVector.fromArray(FOUR, values, from + i + 4), b);
        }
        DoubleVector sum = a.add(b);
        return (sum.lane(0) + sum.lane(1)) + (sum.lane(2) + sum.lane(3));
    }

    /** A place before which no value from {@code from} on reaches the limit. */
    static int skipBelow(double[] values, int from, double limit) {
        int i = from;
        while (i <= values.length - 4
                && !DoubleVector.fromArray(FOUR, values, i)
                        .compare(VectorOperators.GE, limit)
                        .anyTrue()) {
            i += 4;
        }
        return i;
    }

    /** For the first {@code count} windows that lie within the values. */
    static void rms(double[] values, int width, int count, double[] out) {
        double share = 1.0 / width;
        for (int i = 0; i < count; i += STEP) {
            DoubleVector a = DoubleVector.zero(FOUR);
            DoubleVector b = a;
            for (int at = i; at < i + width; at++) {
                DoubleVector left = DoubleVector.fromArray(FOUR, values, at);
                DoubleVector right = DoubleVector.fromArray(FOUR, values, at + 4);
                a = left.fma(left, a);
                b = right.fma(right, b);
            }
            a.mul(share).sqrt().intoArray(out, i + width / 2);
            b.mul(share).sqrt().intoArray(out, i + width / 2 + 4);
        }
    }
}
