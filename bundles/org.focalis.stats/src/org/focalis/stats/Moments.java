package org.focalis.stats;

import java.util.Arrays;

/**
 * The mean and spread of the finite values of a sample.
 *
 * @param squares the sum of squared differences from the mean
 */
public record Moments(long count, double mean, double squares) {
    public static final Moments NONE = new Moments(0, Double.NaN, 0);

    public static Moments of(double[] values, int from, int to) {
        double mean = sum(values, from, to, 0, false) / (to - from);
        return Double.isFinite(mean)
                ? new Moments((long) to - from, mean, sum(values, from, to, mean, true))
                : ofFinite(values, from, to);
    }

    /** Of the differences from a centre, or of their squares. Four sums keep the processor's adders busy, where one would wait for itself. */
    private static double sum(double[] values, int from, int to, double centre, boolean squared) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            a += term(values[i] - centre, squared);
            b += term(values[i + 1] - centre, squared);
            c += term(values[i + 2] - centre, squared);
            d += term(values[i + 3] - centre, squared);
        }
        for (; i < to; i++) {
            a += term(values[i] - centre, squared);
        }
        return (a + b) + (c + d);
    }

    private static double term(double difference, boolean squared) {
        return squared ? difference * difference : difference;
    }

    private static Moments ofFinite(double[] values, int from, int to) {
        double[] finite =
                Arrays.stream(values, from, to).filter(Double::isFinite).toArray();
        return finite.length == 0 || finite.length == to - from ? NONE : of(finite, 0, finite.length);
    }

    public static Moments of(double[] values) {
        return of(values, 0, values.length);
    }

    public Moments plus(double value) {
        return plus(new Moments(1, value, 0));
    }

    /** The moments of both samples together, so that a long signal can be taken in blocks. */
    public Moments plus(Moments other) {
        if (count == 0 || other.count == 0) {
            return count == 0 ? other : this;
        }
        long total = count + other.count;
        double shift = other.mean - mean;
        return new Moments(
                total,
                mean + shift * other.count / total,
                squares + other.squares + shift * shift * count * other.count / total);
    }

    public double populationSd() {
        return Math.sqrt(squares / count);
    }

    /** With n − 1 in the denominator. */
    public double sampleSd() {
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
    }

    /** Of the mean, if the values are independent. */
    public double standardError() {
        return sampleSd() / Math.sqrt((double) count);
    }
}
