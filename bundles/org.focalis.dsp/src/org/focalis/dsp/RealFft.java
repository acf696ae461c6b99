package org.focalis.dsp;

/**
 * One real transform in vector lanes. Its even and odd samples are one complex signal, whose four interleaved quarters are
 * transformed side by side and then joined. The spectrum is packed as {@link Fft#realForward} says.
 */
final class RealFft {
    private final int length;
    private final Quads quads;
    /** For each point of the quarters, the turns of the second to the fourth. */
    private final double[] joins;
    /** For each frequency of the lower half, the turn of the odd samples. */
    private final double[] splits;

    @SuppressWarnings("ThreadLocalUsage") // A plan is shared, and its scratch goes when it does.
    private final ThreadLocal<double[]> scratch;

    RealFft(int length) {
        this.length = length;
        int points = length / Quads.POINT;
        quads = new Quads(points);
        joins = new double[6 * points];
        splits = new double[length / 2 + 2];
        Roots roots = new Roots(length);
        for (int k = 0; k < points; k++) {
            for (int quarter = 1; quarter < 4; quarter++) {
                roots.put(2 * k * quarter, joins, 6 * k + 2 * (quarter - 1));
            }
        }
        for (int k = 0; k <= length / 4; k++) {
            roots.put(k, splits, 2 * k);
        }
        scratch = ThreadLocal.withInitial(() -> new double[length]);
    }

    void forward(double[] values) {
        complex(values, 1);
        double first = values[0];
        values[0] = first + values[1];
        values[1] = first - values[1];
        untangle(values, 1, 0.5);
    }

    void inverse(double[] packed) {
        double first = packed[0];
        packed[0] = (first + packed[1]) / length;
        packed[1] = (first - packed[1]) / length;
        untangle(packed, -1, 1.0 / length);
        complex(packed, -1);
    }

    /** Between the complex signal's spectrum and the real one's, either way. */
    private void untangle(double[] z, double sign, double scale) {
        for (int i = 2, j = length - 2; i <= j; i += 2, j -= 2) {
            double evenRe = scale * (z[i] + z[j]);
            double evenIm = scale * (z[i + 1] - z[j + 1]);
            double oddRe = scale * (z[i + 1] + z[j + 1]);
            double oddIm = scale * (z[j] - z[i]);
            double cos = sign * splits[i];
            double sin = splits[i + 1];
            double re = oddRe * cos - oddIm * sin;
            double im = oddRe * sin + oddIm * cos;
            z[i] = evenRe + re;
            z[i + 1] = evenIm + im;
            z[j] = evenRe - re;
            z[j + 1] = im - evenIm;
        }
    }

    /** @param sign −1 for the inverse, which is the forward transform between two conjugations */
    private void complex(double[] z, double sign) {
        double[] other = scratch.get();
        double[] start = quads.endsWhereItStarts() ? other : z;
        deal(z, start, sign);
        join(quads.transform(start, quads.endsWhereItStarts() ? z : other), z, sign);
    }

    private void deal(double[] z, double[] points, double sign) {
        for (int i = 0; i < length; i += Quads.POINT) {
            double im0 = z[i + 1];
            double re1 = z[i + 2];
            double im1 = z[i + 3];
            double re2 = z[i + 4];
            double im2 = z[i + 5];
            double re3 = z[i + 6];
            points[i] = z[i];
            points[i + 1] = re1;
            points[i + 2] = re2;
            points[i + 3] = re3;
            points[i + 4] = sign * im0;
            points[i + 5] = sign * im1;
            points[i + 6] = sign * im2;
            points[i + 7] = sign * z[i + 7];
        }
    }

    private void join(double[] y, double[] z, double sign) {
        int quarter = length / 4;
        double[] w = joins;
        for (int o = 0; o < quarter; o += 2) {
            int i = 4 * o;
            int t = 3 * o;
            double bRe = y[i + 1] * w[t] - y[i + 5] * w[t + 1];
            double bIm = y[i + 1] * w[t + 1] + y[i + 5] * w[t];
            double cRe = y[i + 2] * w[t + 2] - y[i + 6] * w[t + 3];
            double cIm = y[i + 2] * w[t + 3] + y[i + 6] * w[t + 2];
            double dRe = y[i + 3] * w[t + 4] - y[i + 7] * w[t + 5];
            double dIm = y[i + 3] * w[t + 5] + y[i + 7] * w[t + 4];
            double sumRe = y[i] + cRe;
            double sumIm = y[i + 4] + cIm;
            double lessRe = y[i] - cRe;
            double lessIm = y[i + 4] - cIm;
            z[o] = sumRe + (bRe + dRe);
            z[o + 1] = sign * (sumIm + (bIm + dIm));
            z[o + quarter] = lessRe + (bIm - dIm);
            z[o + quarter + 1] = sign * (lessIm - (bRe - dRe));
            z[o + 2 * quarter] = sumRe - (bRe + dRe);
            z[o + 2 * quarter + 1] = sign * (sumIm - (bIm + dIm));
            z[o + 3 * quarter] = lessRe - (bIm - dIm);
            z[o + 3 * quarter + 1] = sign * (lessIm + (bRe - dRe));
        }
    }
}
