package org.focalis.stats;

/**
 * The mean and spread of the finite values of a sample.
 *
 * @param squares the sum of squared differences from the mean
 */
public record Moments(long count, double mean, double squares) {
    public static final Moments NONE = new Moments(0, Double.NaN, 0);

    public static Moments of(double[] values, int from, int to) {
        long count = 0;
        double sum = 0;
        for (int i = from; i < to; i++) {
            if (Double.isFinite(values[i])) {
                count++;
                sum += values[i];
            }
        }
        double mean = sum / count;
        double squares = 0;
        for (int i = from; i < to; i++) {
            squares += Double.isFinite(values[i]) ? (values[i] - mean) * (values[i] - mean) : 0;
        }
        return new Moments(count, mean, squares);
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
}
