package org.focalis.learning.internal.models;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.focalis.learning.internal.events.Feature;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/**
 * Turns one feature into what a classifier is given.
 *
 * @param missing stands in for a value that an event lacks: the median of the training events
 */
public record Scaling(String feature, double missing, double mean, double sd) {
    public static Scaling of(Feature feature, double[] values) {
        double median = Order.quantile(values, 0.5);
        Moments moments = Moments.of(Arrays.stream(values)
                .map(value -> Double.isNaN(value) ? median : value)
                .toArray());
        return new Scaling(feature.id(), median, moments.mean(), moments.populationSd());
    }

    public double scaled(double value) {
        return ((Double.isNaN(value) ? missing : value) - mean) / sd;
    }

    /** From all of an event's features to these, scaled. */
    public static UnaryOperator<double[]> together(List<Scaling> scalings) {
        int[] places = scalings.stream()
                .mapToInt(scaling -> Feature.of(scaling.feature).orElseThrow().index())
                .toArray();
        return all -> IntStream.range(0, places.length)
                .mapToDouble(i -> scalings.get(i).scaled(all[places[i]]))
                .toArray();
    }
}
