package org.focalis.stats;

import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/** Spearman's coefficient, with equal values at their mean rank. */
public final class RankCorrelation {
    private RankCorrelation() {}

    /** NaN for fewer than three pairs, or if either side does not vary. */
    public static double of(double[] first, double[] second) {
        return first.length < 3 ? Double.NaN : new SpearmansCorrelation().correlation(first, second);
    }
}
