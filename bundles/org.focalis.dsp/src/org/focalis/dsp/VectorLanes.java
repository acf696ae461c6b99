package org.focalis.dsp;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Loaded only once {@link VectorModule} has found the module. */
final class VectorLanes implements Lanes {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final VectorSpecies<Double> DOUBLES = FLOATS.withLanes(double.class);
    private static final int WIDTH = FLOATS.length();

    /** Without vector registers the API is emulated, and far slower than plain loops. */
    static boolean isWorthIt() {
        return WIDTH >= 4 && WIDTH <= BLOCK / 4;
    }

    static boolean holdsFourDoubles() {
        return DOUBLES.length() >= 4;
    }

    /** Four rows share each load of the columns, which is unaligned and so costs more than the arithmetic. */
    @Override
    public void distances(float[] values, int dimension, int delay, int row, int[][] out) {
        int[] first = out[0];
        int[] second = out[1];
        int[] third = out[2];
        int[] fourth = out[3];
        for (int column = 0; column < first.length; column += 2 * WIDTH) {
            FloatVector a0 = FloatVector.zero(FLOATS);
            FloatVector a1 = a0;
            FloatVector b0 = a0;
            FloatVector b1 = a0;
            FloatVector c0 = a0;
            FloatVector c1 = a0;
            FloatVector d0 = a0;
            FloatVector d1 = a0;
            for (int d = 0; d < dimension; d++) {
                int at = d * delay;
                FloatVector left = FloatVector.fromArray(FLOATS, values, column + at);
                FloatVector right = FloatVector.fromArray(FLOATS, values, column + at + WIDTH);
                FloatVector own = FloatVector.broadcast(FLOATS, values[row + at]);
                FloatVector step = left.sub(own);
                a0 = step.fma(step, a0);
                step = right.sub(own);
                a1 = step.fma(step, a1);
                own = FloatVector.broadcast(FLOATS, values[row + at + 1]);
                step = left.sub(own);
                b0 = step.fma(step, b0);
                step = right.sub(own);
                b1 = step.fma(step, b1);
                own = FloatVector.broadcast(FLOATS, values[row + at + 2]);
                step = left.sub(own);
                c0 = step.fma(step, c0);
                step = right.sub(own);
                c1 = step.fma(step, c1);
                own = FloatVector.broadcast(FLOATS, values[row + at + 3]);
                step = left.sub(own);
                d0 = step.fma(step, d0);
                step = right.sub(own);
                d1 = step.fma(step, d1);
            }
            a0.reinterpretAsInts().intoArray(first, column);
            a1.reinterpretAsInts().intoArray(first, column + WIDTH);
            b0.reinterpretAsInts().intoArray(second, column);
            b1.reinterpretAsInts().intoArray(second, column + WIDTH);
            c0.reinterpretAsInts().intoArray(third, column);
            c1.reinterpretAsInts().intoArray(third, column + WIDTH);
            d0.reinterpretAsInts().intoArray(fourth, column);
            d1.reinterpretAsInts().intoArray(fourth, column + WIDTH);
        }
    }

    @Override
    public int nextWithin(int[] distances, int from, int limit) {
        int at = from;
        for (; at <= distances.length - WIDTH; at += WIDTH) {
            VectorMask<Integer> within =
                    IntVector.fromArray(INTS, distances, at).compare(VectorOperators.LE, limit);
            if (within.anyTrue()) {
                return at + within.firstTrue();
            }
        }
        return SCALAR.nextWithin(distances, at, limit);
    }

    /** Five probes, the usual number of neighbours, share each load. */
    @Override
    public int balance(int[] distances, int[] probes) {
        IntVector least = IntVector.broadcast(INTS, -1);
        IntVector most = IntVector.broadcast(INTS, 1);
        IntVector sum = IntVector.zero(INTS);
        int p = 0;
        for (; p + 5 <= probes.length; p += 5) {
            IntVector a = IntVector.broadcast(INTS, probes[p]);
            IntVector b = IntVector.broadcast(INTS, probes[p + 1]);
            IntVector c = IntVector.broadcast(INTS, probes[p + 2]);
            IntVector d = IntVector.broadcast(INTS, probes[p + 3]);
            IntVector e = IntVector.broadcast(INTS, probes[p + 4]);
            for (int i = 0; i < distances.length; i += WIDTH) {
                IntVector other = IntVector.fromArray(INTS, distances, i);
                IntVector two = a.sub(other)
                        .max(least)
                        .min(most)
                        .add(b.sub(other).max(least).min(most));
                IntVector three = c.sub(other)
                        .max(least)
                        .min(most)
                        .add(d.sub(other).max(least).min(most))
                        .add(e.sub(other).max(least).min(most));
                sum = sum.add(two.add(three));
            }
        }
        for (; p < probes.length; p++) {
            IntVector probe = IntVector.broadcast(INTS, probes[p]);
            for (int i = 0; i < distances.length; i += WIDTH) {
                sum = sum.add(probe.sub(IntVector.fromArray(INTS, distances, i))
                        .max(least)
                        .min(most));
            }
        }
        return sum.reduceLanes(VectorOperators.ADD);
    }

    @Override
    public int nearer(double[] values, int from, int to, double centre, double[] radii) {
        int count = 0;
        int at = from;
        for (; at <= to - DOUBLES.length(); at += DOUBLES.length()) {
            DoubleVector gap =
                    DoubleVector.fromArray(DOUBLES, values, at).sub(centre).abs();
            for (double radius : radii) {
                count += gap.lt(radius).trueCount();
            }
        }
        return count + SCALAR.nearer(values, at, to, centre, radii);
    }
}
