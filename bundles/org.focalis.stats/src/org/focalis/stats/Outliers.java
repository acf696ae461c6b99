package org.focalis.stats;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;

/** Tests of single values against the bulk of their like. */
public final class Outliers {
    private static final double MAD_TO_SD = 1.4826;

    /** The median absolute deviation knows the spread as well as an SD of this share of the values does. */
    private static final double MAD_EFFICIENCY = 0.37;

    private Outliers() {}

    /** The chance of so high a largest value, judged by the median and the spread of all: Student's t with Bonferroni's correction. */
    public static double chanceOfLargest(double[] values) {
        double[] known = Order.known(values);
        double median = Order.quantile(known, 0.5);
        double spread = MAD_TO_SD
                * Order.quantile(
                        Arrays.stream(known)
                                .map(value -> Math.abs(value - median))
                                .toArray(),
                        0.5);
        return Math.min(
                1,
                Math.max(1, known.length)
                        * tail((Order.largest(known) - median) / spread, MAD_EFFICIENCY * known.length));
    }

    /** The chance of a larger t; 1 for NaN. */
    public static double tail(double t, double freedom) {
        if (!Double.isFinite(t)) {
            return t > 0 ? 0 : 1;
        }
        return new TDistribution(null, Math.max(1, freedom)).cumulativeProbability(-t);
    }
}
