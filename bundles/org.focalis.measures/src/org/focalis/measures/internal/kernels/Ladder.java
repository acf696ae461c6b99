package org.focalis.measures.internal.kernels;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Sorts values by first dealing them into equal steps of their range, and counts those below any level in constant time. */
final class Ladder {
    private static final int STEPS_A_VALUE = 4;

    /** Insertion moves a value, on average, above which the values crowd too few steps and a general sort is faster. */
    private static final int MOST_MOVES = 24;

    private static final int FEW_MOVES = 1;
    private static final int SORTS_BETWEEN_TRIES = 8;

    /** The values' places, the smallest first. */
    final int[] order;

    final double[] sorted;

    /** For each step, how many values lie in it and in those below. */
    private final int[] ends;

    private final int[] steps;
    private int patience;
    private double least;
    private double stepsPerUnit;

    Ladder(int length) {
        order = new int[length];
        sorted = new double[length];
        steps = new int[length];
        ends = new int[STEPS_A_VALUE * length + 2];
    }

    Ladder(double[] values) {
        this(values.length);
        sort(values);
    }

    double range() {
        return sorted[sorted.length - 1] - sorted[0];
    }

    private int step(double value) {
        return Math.max(0, Math.min(ends.length - 2, (int) ((value - least) * stepsPerUnit)));
    }

    /** Equal values keep their order. */
    void sort(double[] values) {
        double low = values[0];
        double high = values[0];
        for (double value : values) {
            // Unlike Math.min and max, these are rarely taken and so cost nothing.
            if (value < low) {
                low = value;
            } else if (value > high) {
                high = value;
            }
        }
        least = low;
        stepsPerUnit = high > low ? (ends.length - 2) / (high - low) : 0;
        Arrays.fill(ends, 0);
        for (int i = 0; i < values.length; i++) {
            steps[i] = step(values[i]);
            ends[steps[i] + 1]++;
        }
        for (int step = 1, sum = 0; step < ends.length; step++) {
            sum += ends[step];
            ends[step] = sum;
        }
        for (int i = 0; i < values.length; i++) {
            int place = ends[steps[i]]++;
            order[place] = i;
            sorted[place] = values[i];
        }
        if (!settle(MOST_MOVES)) {
            int[] general = IntStream.range(0, values.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> values[i]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            Arrays.setAll(order, i -> general[i]);
            Arrays.setAll(sorted, i -> values[general[i]]);
        }
    }

    /** For values whose order is probably near the last one's. {@link #below} does not follow. */
    void sortAgain(double[] values) {
        if (patience-- > 0) {
            sort(values);
            return;
        }
        for (int i = 0; i < order.length; i++) {
            sorted[i] = values[order[i]];
        }
        if (!settle(FEW_MOVES)) {
            patience = SORTS_BETWEEN_TRIES;
            sort(values);
        }
    }

    /** Orders the values within each step, unless that takes too long. */
    private boolean settle(int movesEach) {
        int moves = movesEach * order.length;
        for (int i = 1; i < order.length && moves > 0; i++) {
            double value = sorted[i];
            if (sorted[i - 1] > value) {
                int index = order[i];
                int place = i;
                for (; place > 0 && sorted[place - 1] > value; place--) {
                    sorted[place] = sorted[place - 1];
                    order[place] = order[place - 1];
                }
                sorted[place] = value;
                order[place] = index;
                moves -= i - place;
            }
        }
        return moves > 0;
    }

    int below(double level) {
        int step = step(level);
        int low = step == 0 ? 0 : ends[step - 1];
        for (int high = ends[step]; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < level) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
