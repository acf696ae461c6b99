package org.focalis.dsp;

import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Four Fourier transforms side by side in vector lanes, by Stockham's self-sorting passes. A point is eight doubles: the four
 * real parts, then the four imaginary ones. Loaded only where {@link VectorModule#QUADS} holds.
 *
 * <p>The butterflies are written out, because the compiler keeps vectors in registers only within one method.
 */
final class Quads {
    static final int POINT = 8;
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
    private static final double SIN_60 = Math.sqrt(0.75);
    private static final double COS_72 = Math.cos(0.4 * Math.PI);
    private static final double SIN_72 = Math.sin(0.4 * Math.PI);
    private static final double COS_144 = Math.cos(0.8 * Math.PI);
    private static final double SIN_144 = Math.sin(0.8 * Math.PI);

    /** @param stride doubles that share a set of twiddle factors */
    private record Pass(int radix, int stride, double[] twiddles) {}

    private final List<Pass> passes = new ArrayList<>();
    private final int length;

    /** @param length without a prime factor above 5 */
    Quads(int length) {
        this.length = length;
        Roots roots = new Roots(length);
        for (int rest = length; rest > 1; ) {
            int radix = rest % 4 == 0 ? 4 : rest % 5 == 0 ? 5 : rest % 3 == 0 ? 3 : 2;
            double[] twiddles = new double[2 * (radix - 1) * (rest / radix)];
            for (int p = 0, at = 0; p < rest / radix; p++) {
                for (int k = 1; k < radix; k++, at += 2) {
                    roots.put(p * k * (length / rest), twiddles, at);
                }
            }
            passes.add(new Pass(radix, POINT * (length / rest), twiddles));
            rest /= radix;
        }
    }

    boolean endsWhereItStarts() {
        return passes.size() % 2 == 0;
    }

    /** Overwrites both arrays, and returns the one that holds the forward transforms. */
    double[] transform(double[] points, double[] spare) {
        double[] x = points;
        double[] y = spare;
        for (Pass pass : passes) {
            int part = POINT * length / pass.radix;
            switch (pass.radix) {
                case 2 -> two(x, y, part, pass.stride, pass.twiddles);
                case 3 -> three(x, y, part, pass.stride, pass.twiddles);
                case 4 -> four(x, y, part, pass.stride, pass.twiddles);
                default -> five(x, y, part, pass.stride, pass.twiddles);
            }
            double[] done = y;
            y = x;
            x = done;
        }
        return x;
    }

    private static void two(double[] x, double[] y, int part, int stride, double[] w) {
        for (int i = 0, o = 0, t = 0, next = stride; i < part; i += POINT, o += POINT) {
            if (i == next) {
                next += stride;
                o += stride;
                t += 2;
            }
            DoubleVector ar = DoubleVector.fromArray(FOUR, x, i);
            DoubleVector ai = DoubleVector.fromArray(FOUR, x, i + 4);
            DoubleVector br = DoubleVector.fromArray(FOUR, x, i + part);
            DoubleVector bi = DoubleVector.fromArray(FOUR, x, i + part + 4);
            ar.add(br).intoArray(y, o);
            ai.add(bi).intoArray(y, o + 4);
            DoubleVector re = ar.sub(br);
            DoubleVector im = ai.sub(bi);
            DoubleVector cos = DoubleVector.broadcast(FOUR, w[t]);
            DoubleVector sin = DoubleVector.broadcast(FOUR, w[t + 1]);
            re.mul(cos).sub(im.mul(sin)).intoArray(y, o + stride);
            re.fma(sin, im.mul(cos)).intoArray(y, o + stride + 4);
        }
    }

    private static void three(double[] x, double[] y, int part, int stride, double[] w) {
        for (int i = 0, o = 0, t = 0, next = stride; i < part; i += POINT, o += POINT) {
            if (i == next) {
                next += stride;
                o += 2 * stride;
                t += 4;
            }
            DoubleVector ar = DoubleVector.fromArray(FOUR, x, i);
            DoubleVector ai = DoubleVector.fromArray(FOUR, x, i + 4);
            DoubleVector br = DoubleVector.fromArray(FOUR, x, i + part);
            DoubleVector bi = DoubleVector.fromArray(FOUR, x, i + part + 4);
            DoubleVector cr = DoubleVector.fromArray(FOUR, x, i + 2 * part);
            DoubleVector ci = DoubleVector.fromArray(FOUR, x, i + 2 * part + 4);
            DoubleVector sumRe = br.add(cr);
            DoubleVector sumIm = bi.add(ci);
            DoubleVector midRe = ar.sub(sumRe.mul(0.5));
            DoubleVector midIm = ai.sub(sumIm.mul(0.5));
            DoubleVector sideRe = br.sub(cr).mul(SIN_60);
            DoubleVector sideIm = bi.sub(ci).mul(SIN_60);
            ar.add(sumRe).intoArray(y, o);
            ai.add(sumIm).intoArray(y, o + 4);
            DoubleVector re = midRe.add(sideIm);
            DoubleVector im = midIm.sub(sideRe);
            DoubleVector cos = DoubleVector.broadcast(FOUR, w[t]);
            DoubleVector sin = DoubleVector.broadcast(FOUR, w[t + 1]);
            re.mul(cos).sub(im.mul(sin)).intoArray(y, o + stride);
            re.fma(sin, im.mul(cos)).intoArray(y, o + stride + 4);
            re = midRe.sub(sideIm);
            im = midIm.add(sideRe);
            cos = DoubleVector.broadcast(FOUR, w[t + 2]);
            sin = DoubleVector.broadcast(FOUR, w[t + 3]);
            re.mul(cos).sub(im.mul(sin)).intoArray(y, o + 2 * stride);
            re.fma(sin, im.mul(cos)).intoArray(y, o + 2 * stride + 4);
        }
    }

    private static void four(double[] x, double[] y, int part, int stride, double[] w) {
        for (int i = 0, o = 0, t = 0, next = stride; i < part; i += POINT, o += POINT) {
            if (i == next) {
                next += stride;
                o += 3 * stride;
                t += 6;
            }
            DoubleVector ar = DoubleVector.fromArray(FOUR, x, i);
            DoubleVector ai = DoubleVector.fromArray(FOUR, x, i + 4);
            DoubleVector br = DoubleVector.fromArray(FOUR, x, i + part);
            DoubleVector bi = DoubleVector.fromArray(FOUR, x, i + part + 4);
            DoubleVector cr = DoubleVector.fromArray(FOUR, x, i + 2 * part);
            DoubleVector ci = DoubleVector.fromArray(FOUR, x, i + 2 * part + 4);
            DoubleVector dr = DoubleVector.fromArray(FOUR, x, i + 3 * part);
            DoubleVector di = DoubleVector.fromArray(FOUR, x, i + 3 * part + 4);
            DoubleVector evenRe = ar.add(cr);
            DoubleVector evenIm = ai.add(ci);
            DoubleVector oddRe = br.add(dr);
            DoubleVector oddIm = bi.add(di);
            DoubleVector midRe = ar.sub(cr);
            DoubleVector midIm = ai.sub(ci);
            DoubleVector sideRe = br.sub(dr);
            DoubleVector sideIm = bi.sub(di);
            evenRe.add(oddRe).intoArray(y, o);
            evenIm.add(oddIm).intoArray(y, o + 4);
            DoubleVector re = midRe.add(sideIm);
            DoubleVector im = midIm.sub(sideRe);
            DoubleVector cos = DoubleVector.broadcast(FOUR, w[t]);
            DoubleVector sin = DoubleVector.broadcast(FOUR, w[t + 1]);
            re.mul(cos).sub(im.mul(sin)).intoArray(y, o + stride);
            re.fma(sin, im.mul(cos)).intoArray(y, o + stride + 4);
            re = evenRe.sub(oddRe);
            im = evenIm.sub(oddIm);
            cos = DoubleVector.broadcast(FOUR, w[t + 2]);
            sin = DoubleVector.broadcast(FOUR, w[t + 3]);
            re.mul(cos).sub(im.mul(sin)).intoArray(y, o + 2 * stride);
            re.fma(sin, im.mul(cos)).intoArray(y, o + 2 * stride + 4);
            re = midRe.sub(sideIm);
            im = midIm.add(sideRe);
            cos = DoubleVector.broadcast(FOUR, w[t + 4]);
            sin = DoubleVector.broadcast(FOUR, w[t + 5]);
            re.mul(cos).sub(im.mul(sin)).intoArray(y, o + 3 * stride);
            re.fma(sin, im.mul(cos)).intoArray(y, o + 3 * stride + 4);
        }
    }

    private static void five(double[] x, double[] y, int part, int stride, double[] w) {
        for (int i = 0, o = 0, t = 0, next = stride; i < part; i += POINT, o += POINT) {
            if (i == next) {
                next += stride;
                o += 4 * stride;
                t += 8;
            }
            DoubleVector ar = DoubleVector.fromArray(FOUR, x, i);
            DoubleVector ai = DoubleVector.fromArray(FOUR, x, i + 4);
            DoubleVector br = DoubleVector.fromArray(FOUR, x, i + part);
            DoubleVector bi = DoubleVector.fromArray(FOUR, x, i + part + 4);
            DoubleVector cr = DoubleVector.fromArray(FOUR, x, i + 2 * part);
            DoubleVector ci = DoubleVector.fromArray(FOUR, x, i + 2 * part + 4);
            DoubleVector dr = DoubleVector.fromArray(FOUR, x, i + 3 * part);
            DoubleVector di = DoubleVector.fromArray(FOUR, x, i + 3 * part + 4);
            DoubleVector er = DoubleVector.fromArray(FOUR, x, i + 4 * part);
            DoubleVector ei = DoubleVector.fromArray(FOUR, x, i + 4 * part + 4);
            DoubleVector outerRe = br.add(er);
            DoubleVector outerIm = bi.add(ei);
            DoubleVector innerRe = cr.add(dr);
            DoubleVector innerIm = ci.add(di);
            DoubleVector wideRe = br.sub(er);
            DoubleVector wideIm = bi.sub(ei);
            DoubleVector narrowRe = cr.sub(dr);
            DoubleVector narrowIm = ci.sub(di);
            DoubleVector nearRe = ar.add(outerRe.mul(COS_72)).add(innerRe.mul(COS_144));
            DoubleVector nearIm = ai.add(outerIm.mul(COS_72)).add(innerIm.mul(COS_144));
            DoubleVector farRe = ar.add(outerRe.mul(COS_144)).add(innerRe.mul(COS_72));
            DoubleVector farIm = ai.add(outerIm.mul(COS_144)).add(innerIm.mul(COS_72));
            DoubleVector nearSideRe = wideRe.mul(SIN_72).add(narrowRe.mul(SIN_144));
            DoubleVector nearSideIm = wideIm.mul(SIN_72).add(narrowIm.mul(SIN_144));
            DoubleVector farSideRe = wideRe.mul(SIN_144).sub(narrowRe.mul(SIN_72));
            DoubleVector farSideIm = wideIm.mul(SIN_144).sub(narrowIm.mul(SIN_72));
            ar.add(outerRe).add(innerRe).intoArray(y, o);
            ai.add(outerIm).add(innerIm).intoArray(y, o + 4);
            DoubleVector re = nearRe.add(nearSideIm);
            DoubleVector im = nearIm.sub(nearSideRe);
            DoubleVector cos = DoubleVector.broadcast(FOUR, w[t]);
            DoubleVector sin = DoubleVector.broadcast(FOUR, w[t + 1]);
            re.mul(cos).sub(im.mul(sin)).intoArray(y, o + stride);
            re.fma(sin, im.mul(cos)).intoArray(y, o + stride + 4);
            re = farRe.add(farSideIm);
            im = farIm.sub(farSideRe);
            cos = DoubleVector.broadcast(FOUR, w[t + 2]);
            sin = DoubleVector.broadcast(FOUR, w[t + 3]);
            re.mul(cos).sub(im.mul(sin)).intoArray(y, o + 2 * stride);
            re.fma(sin, im.mul(cos)).intoArray(y, o + 2 * stride + 4);
            re = farRe.sub(farSideIm);
            im = farIm.add(farSideRe);
            cos = DoubleVector.broadcast(FOUR, w[t + 4]);
            sin = DoubleVector.broadcast(FOUR, w[t + 5]);
            re.mul(cos).sub(im.mul(sin)).intoArray(y, o + 3 * stride);
            re.fma(sin, im.mul(cos)).intoArray(y, o + 3 * stride + 4);
            re = nearRe.sub(nearSideIm);
            im = nearIm.add(nearSideRe);
            cos = DoubleVector.broadcast(FOUR, w[t + 6]);
            sin = DoubleVector.broadcast(FOUR, w[t + 7]);
            re.mul(cos).sub(im.mul(sin)).intoArray(y, o + 4 * stride);
            re.fma(sin, im.mul(cos)).intoArray(y, o + 4 * stride + 4);
        }
    }
}
