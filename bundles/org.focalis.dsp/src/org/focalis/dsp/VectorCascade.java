package org.focalis.dsp;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Filters four pieces of one signal side by side in vector lanes. Each is run in from so far away that the filter has
 * forgotten its start. Unlike four channels, the pieces need not share their gaps and artefacts.
 */
final class VectorCascade {
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
    /** Four such pieces stay in the processor's cache. */
    private static final int SHORTEST_PIECE = 4000;

    private VectorCascade() {}

    /**
     * Forward and back, for all but {@code memory} samples at each end.
     *
     * @param coefficients b0, b1, b2, −a1 and −a2 of each section, in groups of four sections
     */
    static void middle(List<double[]> coefficients, int memory, double[] values, double[] out) {
        int inner = values.length - 2 * memory;
        int blocks = Math.max(1, inner / (4 * Math.max(SHORTEST_PIECE, 8 * memory)));
        int piece = Math.ceilDiv(inner, 4 * blocks);
        double[] lanes = new double[4 * (piece + 2 * memory)];
        for (int block = 0; block < blocks; block++) {
            int[] starts = new int[4];
            for (int lane = 0; lane < 4; lane++) {
                starts[lane] = Math.min((4 * block + lane) * piece, inner - piece);
            }
            gather(values, starts, lanes);
            coefficients.forEach(group -> pass(group, lanes, 0, 4, piece + 2 * memory));
            coefficients.forEach(group -> pass(group, lanes, lanes.length - 4, -4, piece + memory));
            scatter(lanes, starts, memory, piece, out);
        }
    }

    private static void gather(double[] values, int[] starts, double[] lanes) {
        int a = starts[0];
        int b = starts[1];
        int c = starts[2];
        int d = starts[3];
        for (int i = 0; i < lanes.length / 4; i++) {
            lanes[4 * i] = values[a + i];
            lanes[4 * i + 1] = values[b + i];
            lanes[4 * i + 2] = values[c + i];
            lanes[4 * i + 3] = values[d + i];
        }
    }

    private static void scatter(double[] lanes, int[] starts, int from, int count, double[] out) {
        int a = starts[0];
        int b = starts[1];
        int c = starts[2];
        int d = starts[3];
        for (int i = from; i < from + count; i++) {
            out[a + i] = lanes[4 * i];
            out[b + i] = lanes[4 * i + 1];
            out[c + i] = lanes[4 * i + 2];
            out[d + i] = lanes[4 * i + 3];
        }
    }

    /** Four sections in transposed direct form II. */
    private static void pass(double[] k, double[] lanes, int start, int step, int count) {
        DoubleVector zero = DoubleVector.zero(FOUR);
        DoubleVector p1 = zero;
        DoubleVector p2 = zero;
        DoubleVector q1 = zero;
        DoubleVector q2 = zero;
        DoubleVector r1 = zero;
        DoubleVector r2 = zero;
        DoubleVector t1 = zero;
        DoubleVector t2 = zero;
        DoubleVector pB0 = DoubleVector.broadcast(FOUR, k[0]);
        DoubleVector pB1 = DoubleVector.broadcast(FOUR, k[1]);
        DoubleVector pB2 = DoubleVector.broadcast(FOUR, k[2]);
        DoubleVector pA1 = DoubleVector.broadcast(FOUR, k[3]);
        DoubleVector pA2 = DoubleVector.broadcast(FOUR, k[4]);
        DoubleVector qB0 = DoubleVector.broadcast(FOUR, k[5]);
        DoubleVector qB1 = DoubleVector.broadcast(FOUR, k[6]);
        DoubleVector qB2 = DoubleVector.broadcast(FOUR, k[7]);
        DoubleVector qA1 = DoubleVector.broadcast(FOUR, k[8]);
        DoubleVector qA2 = DoubleVector.broadcast(FOUR, k[9]);
        DoubleVector rB0 = DoubleVector.broadcast(FOUR, k[10]);
        DoubleVector rB1 = DoubleVector.broadcast(FOUR, k[11]);
        DoubleVector rB2 = DoubleVector.broadcast(FOUR, k[12]);
        DoubleVector rA1 = DoubleVector.broadcast(FOUR, k[13]);
        DoubleVector rA2 = DoubleVector.broadcast(FOUR, k[14]);
        DoubleVector tB0 = DoubleVector.broadcast(FOUR, k[15]);
        DoubleVector tB1 = DoubleVector.broadcast(FOUR, k[16]);
        DoubleVector tB2 = DoubleVector.broadcast(FOUR, k[17]);
        DoubleVector tA1 = DoubleVector.broadcast(FOUR, k[18]);
        DoubleVector tA2 = DoubleVector.broadcast(FOUR, k[19]);
        for (int n = 0, i = start; n < count; n++, i += step) {
            DoubleVector in = DoubleVector.fromArray(FOUR, lanes, i);
            DoubleVector afterP = in.fma(pB0, p1);
            p1 = afterP.fma(pA1, in.fma(pB1, p2));
            p2 = afterP.fma(pA2, in.mul(pB2));
            DoubleVector afterQ = afterP.fma(qB0, q1);
            q1 = afterQ.fma(qA1, afterP.fma(qB1, q2));
            q2 = afterQ.fma(qA2, afterP.mul(qB2));
            DoubleVector afterR = afterQ.fma(rB0, r1);
            r1 = afterR.fma(rA1, afterQ.fma(rB1, r2));
            r2 = afterR.fma(rA2, afterQ.mul(rB2));
            DoubleVector afterT = afterR.fma(tB0, t1);
            t1 = afterT.fma(tA1, afterR.fma(tB1, t2));
            t2 = afterT.fma(tA2, afterR.mul(tB2));
            afterT.intoArray(lanes, i);
        }
    }
}
