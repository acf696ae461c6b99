package org.focalis.simulation;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.focalis.core.Span;

/**
 * One planted event.
 *
 * @param hertz NaN if it is no oscillation
 * @param sizes its height in µV, by contact
 */
record Occurrence(String type, Span span, double hertz, DoubleUnaryOperator shape, Map<Integer, Double> sizes) {
    double size(int contact) {
        return sizes.getOrDefault(contact, 0.0);
    }

    void addTo(double[] values, int contact, long first, double rate) {
        double size = size(contact);
        long end = size == 0 ? 0 : Math.min(first + values.length, (long) Math.ceil(span.end() * rate));
        for (long i = Math.max(first, (long) Math.ceil(span.onset() * rate)); i < end; i++) {
            values[(int) (i - first)] += size * shape.applyAsDouble(i / rate - span.onset());
        }
    }
}
