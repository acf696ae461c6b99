package org.focalis.dsp;

import java.util.List;
import java.util.stream.IntStream;

/** Small operations on arrays of samples. */
public final class Samples {
    private Samples() {}

    public static double[] rectified(double[] values) {
        double[] sizes = new double[values.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(values[i]);
        }
        return sizes;
    }

    /** The first place of the largest value. */
    public static int argMax(double[] values, Range range) {
        int best = range.start();
        for (int i = best + 1; i < range.stop(); i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    /** The first place of the smallest value. */
    public static int argMin(double[] values, Range range) {
        int best = range.start();
        for (int i = best + 1; i < range.stop(); i++) {
            best = values[i] < values[best] ? i : best;
        }
        return best;
    }

    /** The local maxima inside the range, its two ends apart. A flat top counts once, at its middle. */
    public static int[] peaks(double[] values, Range range) {
        IntStream.Builder peaks = IntStream.builder();
        int rise = -1;
        for (int i = range.start() + 1; i < range.stop(); i++) {
            if (values[i] > values[i - 1]) {
                rise = i;
            } else if (values[i] < values[i - 1] && rise >= 0) {
                peaks.add((rise + i - 1) / 2);
                rise = -1;
            }
        }
        return peaks.build().toArray();
    }

    /** The centred mean over an odd number of samples, with zeros beyond the ends. */
    public static double[] movingMean(double[] values, int width) {
        int half = width / 2;
        double[] means = new double[values.length];
        double sum = 0;
        for (int i = -half; i < values.length; i++) {
            sum += i + half < values.length ? values[i + half] : 0;
            if (i >= 0) {
                means[i] = sum / width;
            }
            sum -= i >= half ? values[i - half] : 0;
        }
        return means;
    }

    /** The stretches between missing values. */
    public static List<Range> finiteRuns(double[] values) {
        int known = 0;
        while (known < values.length && Double.isFinite(values[known])) {
            known++;
        }
        return known == values.length && known > 0
                ? List.of(new Range(0, known))
                : Range.where(0, values.length, i -> Double.isFinite(values[i]));
    }
}
