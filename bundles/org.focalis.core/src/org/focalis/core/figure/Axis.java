package org.focalis.core.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A range of values and what they are.
 *
 * @param unit empty if there is none
 */
public record Axis(String label, String unit, double min, double max, boolean logarithmic) {
    /** The label of an axis that counts s, min or h from the recording's start. A click on it goes to the traces. */
    public static final String TIME = "Time";

    public Axis {
        if (!(Double.isFinite(min) && Double.isFinite(max) && max > min && (min > 0 || !logarithmic))) {
            throw new IllegalArgumentException("The axis '" + label + "' cannot run from " + min + " to " + max);
        }
    }

    public Axis(String label, String unit, double min, double max) {
        this(label, unit, min, max, false);
    }

    /** An axis with a little room around the finite values. */
    public static Axis around(String label, String unit, double[]... values) {
        DoubleSummaryStatistics range = finite(values);
        if (range.getCount() == 0) {
            return new Axis(label, unit, 0, 1);
        }
        double room = range.getMax() > range.getMin()
                ? 0.06 * (range.getMax() - range.getMin())
                : 1 + Math.abs(range.getMax());
        return new Axis(label, unit, range.getMin() - room, range.getMax() + room);
    }

    /** An axis from zero to the largest finite value, or to 1 if none is above zero. */
    public static Axis fromZero(String label, String unit, double[]... values) {
        double largest = finite(values).getMax();
        return new Axis(label, unit, 0, largest > 0 ? largest : 1);
    }

    private static DoubleSummaryStatistics finite(double[][] values) {
        return Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** Where a value lies: 0 at the minimum, 1 at the maximum. */
    public double share(double value) {
        return logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }
}
