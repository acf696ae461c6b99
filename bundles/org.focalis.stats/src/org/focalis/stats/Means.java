package org.focalis.stats;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** Tests on the means of several groups. */
public final class Means {
    private Means() {}

    /**
     * The chance that some mean would lie as far above the median of all as the most extreme one does, if they were all alike:
     * a normal test with Bonferroni's correction. Each has its own standard error, or the median one if that is larger.
     */
    public static double chanceOfExcess(double[] means, double[] errors) {
        double median = Order.quantile(means, 0.5);
        double typical = Order.quantile(errors, 0.5);
        double largest = Order.largest(IntStream.range(0, means.length)
                .mapToDouble(i -> (means[i] - median)
                        / Math.sqrt(Math.pow(Math.max(errors[i], typical), 2)
                                + Math.PI / 2 * typical * typical / means.length))
                .toArray());
        return Double.isNaN(largest) ? 1 : Math.min(1, means.length * Erf.erfc(largest / Math.sqrt(2)) / 2);
    }
}
