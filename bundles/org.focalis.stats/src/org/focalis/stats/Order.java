package org.focalis.stats;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/** Statistics of sorted values. NaN is no value. */
public final class Order {
    private Order() {}

    /** Interpolates linearly between order statistics, as NumPy and R do by default. NaN if there are no values. */
    public static double quantile(double[] values, double share) {

        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(known(values), 100 * share);
    }

    /** Rank 1 for the largest. Equal values share the better rank, and NaN stays NaN. */
    public static double[] ranksFromLargest(double[] values) {
        if (values.length == 0) {
            return values;
        }
        return new NaturalRanking(NaNStrategy.FIXED, TiesStrategy.MINIMUM)
                .rank(Arrays.stream(values).map(value -> -value).toArray());
    }

    /** The largest value, or NaN if there is none. */
    public static double largest(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).max().orElse(Double.NaN);
    }

    /** Without the NaNs. */
    public static double[] known(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    }
}
