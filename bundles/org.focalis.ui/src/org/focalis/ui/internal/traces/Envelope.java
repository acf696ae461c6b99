package org.focalis.ui.internal.traces;

import java.util.Arrays;
import java.util.Optional;

/** The lowest and the highest point of a channel's line in each column of pixels, so that no spike vanishes. NaN is no signal. */
record Envelope(double[] low, double[] high) {
    static Envelope blank(int columns) {
        double[] none = new double[columns];
        Arrays.fill(none, Double.NaN);
        return new Envelope(none, none.clone());
    }

    /**
     * Takes in an unbroken run of samples. The last one lasts as long as the others.
     *
     * @param left the place of the first, in columns
     * @param step columns from one to the next
     */
    void add(double[] values, double left, double step) {
        int last = values.length - 1;
        int start = (int) Math.max(0, left + 1e-6);
        int end = (int) Math.min(low.length, Math.ceil(left + values.length * step - 1e-6));
        double perColumn = 1 / step;
        double from = Math.clamp((start - left) * perColumn, 0, last);
        double entry = between(values, from);
        for (int column = start; column < end; column++) {
            double to = Math.min((column + 1 - left) * perColumn, last);
            double exit = between(values, to);
            double least = Math.min(entry, exit);
            double most = Math.max(entry, exit);
            for (int i = (int) from + 1, stop = (int) to; i <= stop; i++) {
                least = Math.min(least, values[i]);
                most = Math.max(most, values[i]);
            }
            low[column] = low[column] < least ? low[column] : least;
            high[column] = high[column] > most ? high[column] : most;
            from = to;
            entry = exit;
        }
    }

    private static double between(double[] values, double place) {
        int before = (int) place;
        return values[before] + (place - before) * (values[Math.min(before + 1, values.length - 1)] - values[before]);
    }

    /** Its mean level, which is drawn in the middle of its row. */
    double centre() {
        double sum = 0;
        int known = 0;
        for (int column = 0; column < low.length; column++) {
            if (!Double.isNaN(low[column])) {
                sum += low[column] + high[column];
                known += 2;
            }
        }
        return sum / Math.max(1, known);
    }

    /** The lowest and the highest value. */
    record Extent(double low, double high) {
        double size() {
            return high - low;
        }
    }

    /** Between two columns, both included; empty if there is no signal. */
    Optional<Extent> extent(int from, int to) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int column = Math.max(0, from); column <= Math.min(to, low.length - 1); column++) {
            least = low[column] < least ? low[column] : least;
            most = high[column] > most ? high[column] : most;
        }
        return most >= least ? Optional.of(new Extent(least, most)) : Optional.empty();
    }

    /** From its lowest to its highest point; 0 if there is no signal. */
    double size() {
        return extent(0, low.length).map(Extent::size).orElse(0.0);
    }
}
