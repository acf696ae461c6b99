package org.focalis.stats;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/**
 * The rank-sum test of two samples, by the normal approximation with the corrections for ties and continuity. Commons Math's has neither.
 *
 * @param auc the chance that a value of the first exceeds one of the second, ties counting half; the area under the ROC curve
 * @param p two-sided
 */
public record MannWhitney(double auc, double p) {
    /** NaN is no value, and both figures are NaN if a sample has none. */
    public static MannWhitney of(double[] first, double[] second) {
        double[] a = Order.known(first);
        double[] both = DoubleStream.concat(Arrays.stream(a), Arrays.stream(Order.known(second)))
                .toArray();
        double n = both.length;
        double pairs = a.length * (n - a.length);
        if (pairs == 0) {
            return new MannWhitney(Double.NaN, Double.NaN);
        }
        double[] ranks = new NaturalRanking(NaNStrategy.FAILED, TiesStrategy.AVERAGE).rank(both);
        double u = Arrays.stream(ranks, 0, a.length).sum() - a.length * (a.length + 1.0) / 2;
        // The ranks' own variance holds the correction for ties.
        double variance = pairs
                / (n * (n - 1))
                * Arrays.stream(ranks)
                        .map(rank -> Math.pow(rank - (n + 1) / 2, 2))
                        .sum();
        return new MannWhitney(
                u / pairs,
                variance == 0 ? 1 : Math.min(1, Erf.erfc((Math.abs(u - pairs / 2) - 0.5) / Math.sqrt(2 * variance))));
    }

    /** Cliff's delta, from −1 to 1. */
    public double effect() {
        return 2 * auc - 1;
    }
}
