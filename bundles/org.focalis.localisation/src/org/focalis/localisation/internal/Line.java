package org.focalis.localisation.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.stats.Counts;
import org.focalis.stats.Means;
import org.focalis.stats.Order;

/**
 * One line of evidence. Its arrays follow the selected channels.
 *
 * @param values NaN where the analysis has none
 * @param chance of so large an excess on some channel if all were alike; NaN if the line has neither counts nor errors
 */
record Line(
        String analysis, Evidence evidence, double[] values, double[] seconds, List<String> statuses, double chance) {
    static final double SIGNIFICANCE = 0.01;

    static Line of(Result result, Evidence evidence, List<Channel> channels) {
        Map<String, Row> byName = new HashMap<>();
        if (result.tables()
                .schema(Standard.CHANNELS.name())
                .filter(schema -> schema.has(evidence.value()))
                .isPresent()) {
            result.tables().forEach(Standard.CHANNELS.name(), row -> byName.put(row.get(Standard.NAME), row));
        }
        List<Optional<Row>> rows = channels.stream()
                .map(channel -> Optional.ofNullable(byName.get(channel.name())))
                .toList();
        double[] values = rows.stream()
                .mapToDouble(row ->
                        row.flatMap(found -> found.find(evidence.value())).orElse(Double.NaN))
                .toArray();
        double[] seconds = rows.stream()
                .mapToDouble(row -> row.flatMap(found -> found.find(Standard.ANALYSED_SECONDS))
                        .orElse(0.0))
                .toArray();
        List<String> statuses = rows.stream()
                .map(row -> row.map(found -> found.get(Standard.STATUS)).orElse("not analysed"))
                .toList();
        int[] known = IntStream.range(0, values.length)
                .filter(c -> !Double.isNaN(values[c]) && seconds[c] > 0)
                .toArray();
        double chance = evidence.count()
                .map(count -> Counts.chanceOfExcess(
                        Arrays.stream(known)
                                .mapToLong(c -> rows.get(c)
                                        .flatMap(row -> row.find(count))
                                        .orElse(0L))
                                .toArray(),
                        Arrays.stream(known).mapToDouble(c -> seconds[c]).toArray()))
                .or(() -> evidence.error()
                        .map(error -> Means.chanceOfExcess(
                                Arrays.stream(known).mapToDouble(c -> values[c]).toArray(),
                                Arrays.stream(known)
                                        .mapToDouble(c -> rows.get(c)
                                                .flatMap(row -> row.find(error))
                                                .orElse(Double.POSITIVE_INFINITY))
                                        .toArray())))
                .orElse(Double.NaN);
        return new Line(result.provenance().analysis(), evidence, values, seconds, statuses, chance);
    }

    boolean votes() {
        return Order.largest(values) > 0 && !(chance >= SIGNIFICANCE);
    }

    /** From 0 to 1 for the highest channel; NaN stays. */
    double[] scaled() {
        double highest = Order.largest(values);
        return Arrays.stream(values)
                .map(value -> Math.max(0, value) / (highest > 0 ? highest : 1))
                .toArray();
    }

    Column<Double> valueColumn() {
        return Column.real(prefix(), evidence.title(), evidence.value().unit());
    }

    Column<Long> rankColumn() {
        return Column.whole(prefix() + "_rank", evidence.title() + " rank");
    }

    private String prefix() {
        return analysis.replaceAll("[.-]", "_") + "_" + evidence.value().name();
    }
}
