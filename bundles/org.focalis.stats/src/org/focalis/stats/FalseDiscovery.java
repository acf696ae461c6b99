package org.focalis.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The control of the false discovery rate (Benjamini and Hochberg 1995). */
public final class FalseDiscovery {
    private FalseDiscovery() {}

    /** For each p, the lowest rate at which it is a discovery. NaN is no test, and stays NaN. */
    public static double[] rates(double[] p) {
        List<Integer> order = IntStream.range(0, p.length)
                .filter(i -> !Double.isNaN(p[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] rates = p.clone();
        double lowest = 1;
        for (int rank = order.size(); rank > 0; rank--) {
            lowest = Math.min(lowest, p[order.get(rank - 1)] * order.size() / rank);
            rates[order.get(rank - 1)] = lowest;
        }
        return rates;
    }
}
