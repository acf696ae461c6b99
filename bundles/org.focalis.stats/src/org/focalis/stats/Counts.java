package org.focalis.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;

/** Exact tests on counts of events. */
public final class Counts {
    private Counts() {}

    /** The chance of {@code successes} or more in {@code trials}. */
    public static double binomialTail(long successes, long trials, double chance) {
        if (successes <= 0 || chance >= 1) {
            return 1;
        }
        return Beta.regularizedBeta(chance, (double) successes, (double) (trials - successes + 1));
    }

    /**
     * The chance that some group would hold as large an excess of events as the most extreme one does, if all had one
     * rate: each count against the binomial of its share of the exposure, with Bonferroni's correction.
     */
    public static double chanceOfExcess(long[] counts, double[] exposures) {
        long total = Arrays.stream(counts).sum();
        double exposure = Arrays.stream(exposures).sum();
        double smallest = IntStream.range(0, counts.length)
                .mapToDouble(i -> binomialTail(counts[i], total, exposures[i] / exposure))
                .min()
                .orElse(1);
        return Math.min(1, smallest * Math.max(1, counts.length));
    }
}
