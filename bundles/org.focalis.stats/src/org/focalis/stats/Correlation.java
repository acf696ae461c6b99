package org.focalis.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/** How alike two series are, over the places where both have a value. */
public record Correlation(int count, double pearson, double spearman) {
    /** Both coefficients are NaN if a series is constant, or there are fewer than three places. */
    public static Correlation of(double[] first, double[] second) {
        int[] both = IntStream.range(0, first.length)
                .filter(i -> !Double.isNaN(first[i]) && !Double.isNaN(second[i]))
                .toArray();
        if (both.length < 3) {
            return new Correlation(both.length, Double.NaN, Double.NaN);
        }
        double[] a = Arrays.stream(both).mapToDouble(i -> first[i]).toArray();
        double[] b = Arrays.stream(both).mapToDouble(i -> second[i]).toArray();
        return new Correlation(
                both.length, new PearsonsCorrelation().correlation(a, b), new SpearmansCorrelation().correlation(a, b));
    }
}
