package org.focalis.localisation.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.stats.Counts;
import org.focalis.stats.Means;
import org.focalis.stats.Order;
import org.focalis.stats.Outliers;

/**
 * One line of evidence. Its arrays follow the selected channels.
 *
 * @param values NaN where the analysis has none
 * @param ranks as its analysis gives them, which for seizures is by their mean rank
 * @param chance of so large an excess on some channel if all were alike; NaN if its own test could not be made
 * @param area the channels that its analysis singles out, if it does
 * @param resting the channels whose values are no more than they show at rest
 */
record Line(
        String analysis,
        Evidence evidence,
        double[] values,
        double[] ranks,
        double[] seconds,
        List<String> statuses,
        double chance,
        Optional<List<Integer>> area,
        Set<Integer> resting) {
    static final double SIGNIFICANCE = 0.01;

    static Line of(Result result, Evidence evidence, List<Channel> channels) {
        Map<String, Row> byName = new HashMap<>();
        Optional<Schema> schema =
                result.tables().schema(Standard.CHANNELS.name()).filter(found -> found.has(evidence.value()));
        schema.ifPresent(found ->
                result.tables().forEach(found.name(), row -> byName.put(row.get(Standard.NAME), row)));
        List<Optional<Row>> rows = channels.stream()
                .map(channel -> Optional.ofNullable(byName.get(channel.name())))
                .toList();
        double[] values = numbers(rows, evidence.value(), Double.NaN);
        double[] seconds = numbers(rows, Standard.ANALYSED_SECONDS, 0);
        // With several lines, an analysis's rank and area could be those of any.
        Predicate<Column<?>> own = column -> result.declaration().evidence().size() == 1
                && schema.filter(found -> found.has(column)).isPresent();
        double[] ranks =
                own.test(Standard.RANK) ? numbers(rows, Standard.RANK, Double.NaN) : Order.ranksFromLargest(values);
        return new Line(
                result.provenance().analysis(),
                evidence,
                values,
                ranks,
                seconds,
                rows.stream()
                        .map(row -> row.map(found -> found.get(Standard.STATUS)).orElse("not analysed"))
                        .toList(),
                chance(
                        evidence,
                        IntStream.range(0, values.length)
                                .filter(c -> !Double.isNaN(values[c]) && seconds[c] > 0)
                                .mapToObj(rows::get)
                                .toList()),
                schema.filter(found -> found.has(Standard.IN_AREA))
                        .map(_ -> IntStream.range(0, values.length)
                                .filter(c -> rows.get(c)
                                        .flatMap(row -> row.find(Standard.IN_AREA))
                                        .orElse(false))
                                .boxed()
                                .toList()),
                IntStream.range(0, values.length)
                        .filter(c -> isResting(evidence, rows.get(c)))
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    private static boolean isResting(Evidence evidence, Optional<Row> row) {
        return !evidence.aboveRest()
                .flatMap(flag -> row.flatMap(found -> found.find(flag)))
                .orElse(true);
    }

    private static double[] numbers(List<Optional<Row>> rows, Column<? extends Number> column, double missing) {
        return rows.stream()
                .mapToDouble(row -> row.flatMap(found -> found.find(column).map(Number::doubleValue))
                        .orElse(missing))
                .toArray();
    }

    private static double chance(Evidence evidence, List<Optional<Row>> rows) {
        double[] values = numbers(rows, evidence.value(), Double.NaN);
        if (evidence.count().isPresent()) {
            return Counts.chanceOfExcess(
                    Arrays.stream(numbers(rows, evidence.count().get(), 0))
                            .mapToLong(Math::round)
                            .toArray(),
                    numbers(rows, Standard.ANALYSED_SECONDS, 0));
        } else if (evidence.error().isPresent()) {
            return Means.chanceOfExcess(values, numbers(rows, evidence.error().get(), Double.POSITIVE_INFINITY));
        } else if (evidence.chance().isPresent()) {
            // A low channel that passes its test must not earn the vote for a high one that does not.
            double[] p = numbers(rows, evidence.chance().get(), Double.NaN);
            double half = Order.largest(values) / 2;
            return IntStream.range(0, p.length)
                    .filter(c -> values[c] > half && !Double.isNaN(p[c]))
                    .mapToDouble(c -> isResting(evidence, rows.get(c)) ? 1 : Math.min(1, p[c] * p.length))
                    .min()
                    .orElse(Double.NaN);
        }
        return Outliers.chanceOfLargest(values);
    }

    boolean is(Evidence.Role role) {
        return evidence.role() == role;
    }

    boolean mayVote() {
        return is(Evidence.Role.NAMING) || is(Evidence.Role.SUPPORTING);
    }

    boolean standsOut() {
        return Order.largest(values) > 0 && chance < SIGNIFICANCE;
    }

    boolean votes() {
        return mayVote() && standsOut();
    }

    /** The channels that this line asks a resection to spare. */
    List<Integer> spared() {
        if (!is(Evidence.Role.TO_SPARE)) {
            return List.of();
        }
        double[] scaled = scaled();
        return area.orElseGet(() -> IntStream.range(0, values.length)
                .filter(c -> scaled[c] > 0.5 && standsOut())
                .boxed()
                .toList());
    }

    /** The same line, with its vote, on other values. */
    Line with(double[] other) {
        return new Line(analysis, evidence, other, ranks, seconds, statuses, chance, area, resting);
    }

    /** What counts of {@link #scaled}: a channel that is as at rest has 0. The others are not raised for that, since they may be mere spread. */
    double[] vote() {
        double[] vote = scaled();
        resting.stream().filter(c -> !Double.isNaN(vote[c])).forEach(c -> vote[c] = 0);
        return vote;
    }

    /** The channels of the upper half that count as 0. */
    List<Integer> discounted() {
        double[] scaled = scaled();
        return resting.stream().filter(c -> scaled[c] > 0.5).sorted().toList();
    }

    /** From 0 to 1 for the highest channel; NaN stays. */
    double[] scaled() {
        double highest = Order.largest(values);
        return Arrays.stream(values)
                .map(value -> Math.max(0, value) / (highest > 0 ? highest : 1))
                .toArray();
    }

    Column<Double> valueColumn() {
        return Column.real(id(), evidence.title(), evidence.value().unit());
    }

    Column<Long> rankColumn() {
        return Column.whole(id() + "_rank", evidence.title() + " rank");
    }

    String id() {
        return analysis.replaceAll("[.-]", "_") + "_" + evidence.value().name();
    }
}
