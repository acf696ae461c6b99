package org.focalis.reports.drawing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.focalis.core.figure.Axis;
import org.focalis.core.io.Numbers;

/** Round values along an axis. */
public final class Ticks {
    private Ticks() {}

    /** The smallest of 1, 2 and 5 times a power of ten that is {@code least} or more. */
    public static double step(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(step -> step >= least * (1 - 1e-9))
                .findFirst()
                .orElse(least);
    }

    /** At most {@code most} + 1 values. */
    static double[] of(Axis axis, int most) {
        if (axis.logarithmic()) {
            int first = (int) Math.floor(Math.log10(axis.min()));
            int last = (int) Math.ceil(Math.log10(axis.max()));
            double[] factors = 3 * (last - first) <= most + 3 ? new double[] {1, 2, 5} : new double[] {1};
            return IntStream.rangeClosed(first, last)
                    .boxed()
                    .flatMapToDouble(exponent -> Arrays.stream(factors).map(factor -> factor * Math.pow(10, exponent)))
                    .filter(value -> value >= axis.min() && value <= axis.max())
                    .toArray();
        }
        double step = step((axis.max() - axis.min()) / Math.max(1, most));
        return LongStream.rangeClosed(
                        (long) Math.ceil(axis.min() / step - 1e-9), (long) Math.floor(axis.max() / step + 1e-9))
                .mapToDouble(n -> n * step)
                .toArray();
    }

    static String label(double value) {
        return Numbers.significant(value, 10).replace('-', '−');
    }

    /** Such as {@code Time (s)}. */
    static String title(Axis axis) {
        return axis.label().isEmpty() || axis.unit().isEmpty()
                ? axis.label() + axis.unit()
                : axis.label() + " (" + axis.unit() + ")";
    }
}
