package org.focalis.learning.internal.events;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.focalis.stats.Moments;

/** How a signal's roughness changes with scale. Each is NaN if the signal holds fewer than two scales. */
final class Fractals {
    private static final int LARGEST_STEP = 40;
    private static final int SMALLEST_WINDOW = 8;

    private Fractals() {}

    /** Higuchi 1988, Physica D 31:277. */
    static double higuchi(double[] values) {
        int n = values.length;
        SimpleRegression line = new SimpleRegression();
        for (int k = 1; k <= Math.min(LARGEST_STEP, n / 3); k++) {
            double lengths = 0;
            for (int start = 0; start < k; start++) {
                double path = 0;
                for (int i = start + k; i < n; i += k) {
                    path += Math.abs(values[i] - values[i - k]);
                }
                int steps = (n - 1 - start) / k;
                lengths += path * (n - 1) / steps / k / k;
            }
            line.addData(-Math.log(k), Math.log(lengths / k));
        }
        return line.getSlope();
    }

    /** By the rescaled range (Hurst 1951, Trans Am Soc Civ Eng 116:770) of the whole, its halves, quarters and so on. */
    static double hurst(double[] values) {
        SimpleRegression line = new SimpleRegression();
        for (int size = values.length; size >= SMALLEST_WINDOW; size /= 2) {
            int windows = values.length / size;
            double sum = 0;
            for (int window = 0; window < windows; window++) {
                sum += rescaledRange(values, window * size, (window + 1) * size);
            }
            line.addData(Math.log(size), Math.log(sum / windows));
        }
        return line.getSlope();
    }

    private static double rescaledRange(double[] values, int from, int to) {
        Moments moments = Moments.of(values, from, to);
        double walk = 0;
        double highest = 0;
        double lowest = 0;
        for (int i = from; i < to; i++) {
            walk += values[i] - moments.mean();
            highest = Math.max(highest, walk);
            lowest = Math.min(lowest, walk);
        }
        return (highest - lowest) / moments.populationSd();
    }
}
