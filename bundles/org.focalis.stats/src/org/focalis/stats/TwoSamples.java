package org.focalis.stats;

import java.util.Arrays;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;

/**
 * A test of two samples' centres, chosen by their shapes.
 *
 * @param test {@code rank-sum}, {@code student} or {@code welch}
 * @param p two-sided
 * @param auc as {@link MannWhitney#auc}, whichever test was used
 */
public record TwoSamples(String test, double p, double auc) {
    private static final double LEVEL = 0.05;
    private static final int LEAST_FOR_NORMALITY = 5;

    /** The rank-sum test if either is not normal; else Student's t, or Welch's if an F test finds the variances unequal. NaN is no value. */
    public static TwoSamples compare(double[] first, double[] second) {
        MannWhitney ranks = MannWhitney.of(first, second);
        if (!isNormal(Order.known(first)) || !isNormal(Order.known(second))) {
            return new TwoSamples("rank-sum", ranks.p(), ranks.auc());
        }
        Moments a = Moments.of(first);
        Moments b = Moments.of(second);
        double freeA = a.count() - 1.0;
        double freeB = b.count() - 1.0;
        double below =
                new FDistribution(null, freeA, freeB).cumulativeProbability(Math.pow(a.sampleSd() / b.sampleSd(), 2));
        if (2 * Math.min(below, 1 - below) >= LEVEL) {
            double variance = (a.squares() + b.squares()) / (freeA + freeB) * (1.0 / a.count() + 1.0 / b.count());
            return new TwoSamples("student", tail(a.mean() - b.mean(), variance, freeA + freeB), ranks.auc());
        }
        double ofA = Math.pow(a.standardError(), 2);
        double ofB = Math.pow(b.standardError(), 2);
        double free = Math.pow(ofA + ofB, 2) / (ofA * ofA / freeA + ofB * ofB / freeB);
        return new TwoSamples("welch", tail(a.mean() - b.mean(), ofA + ofB, free), ranks.auc());
    }

    private static double tail(double difference, double variance, double freedom) {
        return 2 * new TDistribution(null, freedom).cumulativeProbability(-Math.abs(difference) / Math.sqrt(variance));
    }

    /** Lilliefors' test at the 5 % level, with the probability of Dallal and Wilkinson 1986, Am Stat 40:294. */
    public static boolean isNormal(double[] values) {
        Moments moments = Moments.of(values);
        if (values.length < LEAST_FOR_NORMALITY || !(moments.sampleSd() > 0)) {
            return false;
        }
        double[] sorted = Arrays.stream(values).sorted().toArray();
        for (int i = 0; i < sorted.length; i++) {
            double expected = Erf.erfc((moments.mean() - sorted[i]) / moments.sampleSd() / Math.sqrt(2)) / 2;
            if (isTooFar(
                    Math.max((i + 1.0) / sorted.length - expected, expected - (double) i / sorted.length),
                    sorted.length)) {
                return false;
            }
        }
        return true;
    }

    /** @param distance between the sample's distribution and the normal one */
    public static boolean isTooFar(double distance, int count) {
        double n = Math.min(count, 100);
        double d = distance * Math.pow(count / n, 0.49);
        return Math.exp(-7.01256 * d * d * (n + 2.78019)
                        + 2.99587 * d * Math.sqrt(n + 2.78019)
                        - 0.122119
                        + 0.974598 / Math.sqrt(n)
                        + 1.67997 / n)
                < LEVEL;
    }
}
