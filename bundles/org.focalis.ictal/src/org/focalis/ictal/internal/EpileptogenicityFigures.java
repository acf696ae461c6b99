package org.focalis.ictal.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Order;

/** The figures of {@code ictal.epileptogenicity}. */
record EpileptogenicityFigures(EpileptogenicityPlan plan, Tables tables) {
    private static final int MOST_MAPS = 12;

    /** As many as can be labelled on a page. */
    private static final int MOST_ROWS = 70;

    List<Figure> all(Recording recording) {
        double cutoff = plan.settings().get(EpileptogenicityAnalysis.CUTOFF);
        Figure bars = new Figure(
                "Epileptogenicity by channel",
                "The mean index over " + Words.count(plan.seizures().size(), "seizure")
                        + ". In each, the highest channel has 1.",
                new Chart.Bars(
                        new Axis("Index", "", 0, 1),
                        Trials.bars(plan.channels(), tables),
                        "Epileptogenic",
                        Optional.of(new Marker(cutoff, cutoff, "cutoff"))));
        return Stream.of(
                        Stream.of(bars),
                        plan.seizures().stream().limit(MOST_MAPS).flatMap(seizure -> map(seizure).stream()),
                        Trials.first(tables, 1).stream().flatMap(c -> channel(c, recording).stream()))
                .flatMap(Function.identity())
                .toList();
    }

    private List<Row> rows(Seizure seizure) {
        return tables.rows(Trials.SEIZURES.name()).stream()
                .filter(row -> row.get(Trials.SEIZURE) == seizure.number())
                .toList();
    }

    private static List<Marker> detection(Row row, String label) {
        return row.find(EpileptogenicityPlan.DETECTION).map(time -> new Marker(time, time, label)).stream()
                .toList();
    }

    private Optional<Figure> map(Seizure seizure) {
        Map<String, List<Double>> ratios = new HashMap<>();
        tables.forEach(Standard.WINDOWS.name(), row -> {
            if (row.get(Trials.SEIZURE) == seizure.number()) {
                ratios.computeIfAbsent(row.get(Standard.CHANNEL), _ -> new ArrayList<>())
                        .add(row.find(EpileptogenicityPlan.RATIO).orElse(Double.NaN));
            }
        });
        List<Row> all = rows(seizure).stream()
                .filter(row -> ratios.containsKey(row.get(Standard.CHANNEL)))
                .toList();
        Set<Row> highest = Standard.byRank(all).stream().limit(MOST_ROWS).collect(Collectors.toSet());
        List<Row> shown = all.stream().filter(highest::contains).toList();
        List<String> names =
                shown.stream().map(row -> row.get(Standard.CHANNEL)).toList();
        double[][] values = names.stream()
                .map(name -> ratios.getOrDefault(name, List.of()).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .toArray(double[][]::new);
        double[] pooled = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0)
                .toArray();
        if (pooled.length == 0) {
            return Optional.empty();
        }
        double low = Order.quantile(pooled, 0.1);
        double from = seizure.section().span().onset() + (EnergyRatio.WINDOW_SECONDS - EnergyRatio.STEP_SECONDS) / 2;
        return Optional.of(new Figure(
                "Energy ratio in " + seizure.title(),
                "A bar in a channel's row is its detection time."
                        + (shown.size() < all.size()
                                ? " These are the " + shown.size() + " channels with the highest index."
                                : ""),
                new Chart.HeatMap(
                        new Axis(Axis.TIME, "s", from, from + values[0].length * EnergyRatio.STEP_SECONDS),
                        names,
                        new Axis("Energy ratio", "", low, Math.max(10 * low, Order.quantile(pooled, 0.999)), true),
                        values,
                        List.of(new Marker(seizure.onset(), seizure.onset(), "onset")),
                        shown.stream()
                                .flatMap(row -> detection(row, row.get(Standard.CHANNEL)).stream())
                                .toList())));
    }

    Optional<Figure> channel(int channel, Recording recording) {
        String name = plan.channels().get(channel).name();
        return Trials.clearest(tables, name, plan.seizures()).map(seizure -> {
            Span span = seizure.section().span();
            EnergyRatio ratio = plan.ratio(
                    seizure.section(),
                    channel,
                    recording.read(channel, seizure.section().read()).getFirst());
            double[] sums =
                    ratio.sums(ratio.preIctal(seizure.onset()) * plan.settings().get(EpileptogenicityAnalysis.BIAS));
            List<Marker> detected = detection(rows(seizure).get(channel), "detection");
            BiFunction<Axis, double[], Chart> line = (axis, values) -> new Chart.Lines(
                    new Axis(Axis.TIME, "s", span.onset(), span.end()),
                    axis,
                    List.of(new Series("", Series.Style.LINE, ratio.times(), values)),
                    detected);
            return new Figure(
                    "Energy ratio of " + name + " in " + seizure.title(),
                    "The detection lies where the sum is lowest before it climbs past the threshold, unless it was moved."
                            + (detected.isEmpty() ? " This channel has none." : ""),
                    new Chart.Panels(List.of(
                            List.of(new Chart.Panel(
                                    "Energy ratio",
                                    line.apply(Axis.fromZero("Ratio", "", ratio.values()), ratio.values()))),
                            List.of(new Chart.Panel(
                                    "Page-Hinkley sum", line.apply(Axis.around("U", "", sums), sums))))));
        });
    }
}
