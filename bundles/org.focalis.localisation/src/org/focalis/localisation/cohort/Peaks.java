package org.focalis.localisation.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/**
 * The features of a patient's fingerprint, from which its ranking follows for any exponents.
 *
 * @param logs by seizure and channel: the logarithms of MBFA and of LFS, in turn, at each time where the score can lie
 */
record Peaks(List<String> channels, List<double[][]> logs) {
    private static final Column<Long> SEIZURE = Column.whole("seizure", "");
    private static final Column<Double> FAST = Column.real("mbfa", "", "");
    private static final Column<Double> SUPPRESSION = Column.real("lfs", "", "");

    /** Finite, so that an exponent of 0 takes a feature of 0 out. */
    private static final double LOG_OF_ZERO = -1e6;

    static Peaks of(List<Row> rows) {
        List<String> channels =
                rows.stream().map(row -> row.get(Standard.CHANNEL)).distinct().toList();
        return new Peaks(
                channels,
                rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> row.get(SEIZURE),
                                TreeMap::new,
                                Collectors.groupingBy(row -> row.get(Standard.CHANNEL))))
                        .values()
                        .stream()
                        .map(seizure -> channels.stream()
                                .map(channel -> seizure.getOrDefault(channel, List.of()).stream()
                                        .flatMapToDouble(row -> DoubleStream.of(row.get(FAST), row.get(SUPPRESSION)))
                                        .map(value -> Math.max(LOG_OF_ZERO, Math.log(value)))
                                        .toArray())
                                .toArray(double[][]::new))
                        .toList());
    }

    /** By channel. Scaling MBFA to a seizure's highest changes no rank, so it is left out. */
    double[] meanRanks(double a, double b) {
        List<double[]> ranks = logs.stream()
                .map(seizure -> Order.ranksFromLargest(Arrays.stream(seizure)
                        .mapToDouble(peaks -> IntStream.range(0, peaks.length / 2)
                                .mapToDouble(i -> a * peaks[2 * i] + b * peaks[2 * i + 1])
                                .max()
                                .orElse(Double.NaN))
                        .toArray()))
                .toList();
        return IntStream.range(0, channels.size())
                .mapToDouble(c -> Moments.of(ranks.stream()
                                .mapToDouble(seizure -> seizure[c])
                                .toArray())
                        .mean())
                .toArray();
    }
}
