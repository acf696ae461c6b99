package org.focalis.learning.internal.models;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A decision tree whose root is node 0. An event goes to the next node unless its feature exceeds the value.
 *
 * @param feature −1 at a leaf
 * @param value a threshold, or a leaf's share of positives
 * @param above the node for an event that exceeds the threshold
 */
public record Tree(int[] feature, double[] value, int[] above) {
    double score(double[] event) {
        int node = 0;
        while (feature[node] >= 0) {
            node = next(node, event);
        }
        return value[node];
    }

    private int next(int node, double[] event) {
        return event[feature[node]] > value[node] ? above[node] : node + 1;
    }

    boolean fits(int width) {
        int nodes = feature.length;
        return nodes > 0
                && value.length == nodes
                && above.length == nodes
                && IntStream.range(0, nodes)
                        .allMatch(i -> feature[i] < 0
                                ? value[i] >= 0 && value[i] <= 1
                                : feature[i] < width && above[i] > i + 1 && above[i] < nodes);
    }

    /** Adds to each feature the decrease in Gini impurity at its splits, weighted by the events that reach them. */
    void addGains(Sample sample, int[] bag, double[] gains) {
        double[][] counts = new double[2][feature.length];
        for (int event : bag) {
            double[] own = counts[sample.positive()[event] ? 1 : 0];
            own[0]++;
            for (int node = 0; feature[node] >= 0; ) {
                node = next(node, sample.rows()[event]);
                own[node]++;
            }
        }
        IntToDoubleFunction impurity =
                node -> 2 * counts[0][node] * counts[1][node] / Math.max(1, counts[0][node] + counts[1][node]);
        for (int node = 0; node < feature.length; node++) {
            if (feature[node] >= 0) {
                gains[feature[node]] += impurity.applyAsDouble(node)
                        - impurity.applyAsDouble(node + 1)
                        - impurity.applyAsDouble(above[node]);
            }
        }
    }
}
