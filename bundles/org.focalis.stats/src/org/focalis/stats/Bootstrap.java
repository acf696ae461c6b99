package org.focalis.stats;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Uncertainty by resampling. */
public final class Bootstrap {
    private static final int DRAWS = 1000;
    private static final int LEAST_BLOCKS = 5;

    private Bootstrap() {}

    /** The ends of a 95 % interval; NaN if there are too few values for one. */
    public record Interval(double low, double high) {
        /** 1 if it lies above zero, −1 if below, else 0. */
        public int sign() {
            return low > 0 ? 1 : high < 0 ? -1 : 0;
        }
    }

    /**
     * For the mean of values that resemble their neighbours in time. Circular blocks of √n values are drawn (Politis and
     * Romano 1992), and the standard error is widened by Student's t for the number of blocks.
     */
    public static Interval meanOfSeries(double[] values, SplittableRandom random) {
        int n = values.length;
        int length = Math.max(1, (int) Math.sqrt(n));
        int blocks = n / length;
        if (blocks < LEAST_BLOCKS) {
            return new Interval(Double.NaN, Double.NaN);
        }
        double[] means = IntStream.range(0, n)
                .mapToDouble(from -> IntStream.range(from, from + length)
                                .mapToDouble(i -> values[i % n])
                                .sum()
                        / length)
                .toArray();
        double[] drawn = IntStream.range(0, DRAWS)
                .mapToDouble(_ ->
                        random.ints(blocks, 0, n).mapToDouble(i -> means[i]).sum() / blocks)
                .toArray();
        double half = new org.apache.commons.math3.distribution.TDistribution(null, blocks - 1)
                        .inverseCumulativeProbability(0.975)
                * Moments.of(drawn).sampleSd()
                * Math.sqrt(blocks / (blocks - 1.0));
        return new Interval(Moments.of(values).mean() - half, Moments.of(values).mean() + half);
    }

    /** The standard deviation of the area under the ROC curve, with each group drawn from itself. */
    public static double aucSd(double[] first, double[] second, int draws, SplittableRandom random) {
        UnaryOperator<double[]> draw = group -> IntStream.range(0, group.length)
                .mapToDouble(_ -> group[random.nextInt(group.length)])
                .toArray();
        double[] a = Order.known(first);
        double[] b = Order.known(second);
        return Moments.of(IntStream.range(0, draws)
                        .mapToDouble(_ ->
                                MannWhitney.of(draw.apply(a), draw.apply(b)).auc())
                        .toArray())
                .sampleSd();
    }
}
