package org.focalis.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;

/** Splits any result by sleep stage: a column for its events and windows, and a table of rates. */
final class StageSplit {
    static final Schema RATES = Schema.of(
            "stages",
            Standard.CHANNEL,
            Standard.STAGE,
            Standard.TRIAL_TYPE,
            Standard.ANALYSED_SECONDS,
            Standard.COUNT,
            Standard.RATE);

    private static final Set<String> SPLIT =
            Set.of(Standard.EVENTS.name(), Standard.WINDOWS.name(), Standard.PAIRS.name());
    private static final int MOST_FIGURES = 3;

    private final NavigableMap<Double, Hypnogram.Bout> bouts = new TreeMap<>();

    private record Key(String channel, String type) {}

    StageSplit(Hypnogram hypnogram) {
        hypnogram.bouts().forEach(bout -> bouts.put(bout.span().onset(), bout));
    }

    Schema widened(Schema schema) {
        return SPLIT.contains(schema.name())
                        && schema.has(Standard.ONSET)
                        && schema.has(Standard.DURATION)
                        && !schema.has(Standard.STAGE)
                ? schema.plus(Standard.STAGE)
                : schema;
    }

    /** An event has the stage of its onset. A window that spans two stages has none. */
    Row withStage(Row row) {
        Schema widened = widened(row.schema());
        if (widened.equals(row.schema())) {
            return row;
        }
        Row wider = new Row(
                widened,
                Stream.concat(row.cells().stream(), Stream.of(Row.MISSING)).toList());
        return row.find(Standard.ONSET)
                .flatMap(onset -> {
                    double length = widened.name().equals(Standard.EVENTS.name())
                            ? 0
                            : row.find(Standard.DURATION).orElse(0.0);
                    return secondsIn(new Span(onset, onset + Math.max(1e-6, length))).entrySet().stream()
                            .filter(entry -> entry.getValue() >= Math.max(5e-7, length - 1e-5))
                            .map(Map.Entry::getKey)
                            .findFirst();
                })
                .map(stage -> wider.with(Standard.STAGE, stage.id()))
                .orElse(wider);
    }

    /** Time that no bout covers is unscored. */
    private Map<SleepStage, Double> secondsIn(Span span) {
        Map<SleepStage, Double> seconds = new EnumMap<>(SleepStage.class);
        for (Hypnogram.Bout bout : bouts.subMap(
                        Objects.requireNonNullElse(bouts.floorKey(span.onset()), span.onset()), span.end())
                .values()) {
            seconds.merge(
                    bout.stage(), bout.span().overlap(span).map(Span::duration).orElse(0.0), Double::sum);
        }
        seconds.merge(
                SleepStage.UNSCORED,
                Math.max(
                        0,
                        span.duration()
                                - seconds.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum()),
                Double::sum);
        return seconds;
    }

    /** Each rate is divided by the time analysed in its stage: what the detector accounts as good, else all that was selected. */
    void writeRates(Tables tables, TableSink batch, Context context) {
        if (tables.schema(Standard.EVENTS.name())
                        .filter(schema -> schema.has(Standard.STAGE)
                                && schema.has(Standard.CHANNEL)
                                && schema.has(Standard.TRIAL_TYPE))
                        .isEmpty()
                || tables.schema(RATES.name()).isPresent()) {
            return;
        }
        Map<Key, Map<String, Long>> counts = new LinkedHashMap<>();
        Map<Key, Map<SleepStage, Double>> seconds = new LinkedHashMap<>();
        BiConsumer<Key, Span> account = (key, span) -> secondsIn(span)
                .forEach((stage, time) -> seconds.computeIfAbsent(key, _ -> new EnumMap<>(SleepStage.class))
                        .merge(stage, time, Double::sum));
        tables.forEach(
                Standard.EVENTS.name(),
                event -> counts.computeIfAbsent(keyOf(event), _ -> new HashMap<>())
                        .merge(event.get(Standard.STAGE), 1L, Long::sum));
        List<String> names =
                context.header().channels().stream().map(Channel::name).toList();
        if (tables.schema(Standard.EPOCHS.name())
                .filter(schema -> Standard.EPOCHS.columns().stream().allMatch(schema::has))
                .isPresent()) {
            tables.forEach(Standard.EPOCHS.name(), epoch -> {
                if (epoch.get(Standard.STATUS).equals(Standard.GOOD)) {
                    account.accept(
                            keyOf(epoch),
                            new Span(
                                    epoch.get(Standard.ONSET),
                                    epoch.get(Standard.ONSET) + epoch.get(Standard.DURATION)));
                }
            });
        } else {
            counts.keySet().stream()
                    .map(Key::type)
                    .distinct()
                    .forEach(type -> IntStream.range(0, names.size())
                            .forEach(c -> context.spans(c)
                                    .forEach(span -> account.accept(new Key(names.get(c), type), span))));
        }

        batch.declare(RATES);
        seconds.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> names.indexOf(entry.getKey().channel)))
                .forEach(entry -> {
                    for (SleepStage stage : SleepStage.values()) {
                        double time = entry.getValue().getOrDefault(stage, 0.0);
                        long count =
                                counts.getOrDefault(entry.getKey(), Map.of()).getOrDefault(stage.id(), 0L);
                        if (time > 1e-3) {
                            batch.add(RATES.row()
                                    .with(Standard.CHANNEL, entry.getKey().channel)
                                    .with(Standard.STAGE, stage.id())
                                    .with(Standard.TRIAL_TYPE, entry.getKey().type)
                                    .with(Standard.ANALYSED_SECONDS, time)
                                    .with(Standard.COUNT, count)
                                    .with(Standard.RATE, 60 * count / time));
                        }
                    }
                });
    }

    private static Key keyOf(Row row) {
        return new Key(row.get(Standard.CHANNEL), row.get(Standard.TRIAL_TYPE));
    }

    /** Channels against stages, for each type of event. */
    static List<Figure> figures(Tables tables) {
        if (tables.schema(RATES.name()).filter(RATES::equals).isEmpty()) {
            return List.of();
        }
        Map<String, List<Row>> byType = tables.rows(RATES.name()).stream()
                .collect(Collectors.groupingBy(
                        row -> row.get(Standard.TRIAL_TYPE), LinkedHashMap::new, Collectors.toList()));
        return byType.entrySet().stream()
                .limit(MOST_FIGURES)
                .map(entry -> figure(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Figure figure(String type, List<Row> rows) {
        List<String> channels =
                rows.stream().map(row -> row.get(Standard.CHANNEL)).distinct().toList();
        Map<String, Double> longest = rows.stream()
                .collect(Collectors.toMap(
                        row -> row.get(Standard.STAGE), row -> row.get(Standard.ANALYSED_SECONDS), Math::max));
        List<String> stages = Arrays.stream(SleepStage.values())
                .map(SleepStage::id)
                .filter(longest::containsKey)
                .toList();
        double[][] rates = new double[stages.size()][channels.size()];
        Arrays.stream(rates).forEach(row -> Arrays.fill(row, Double.NaN));
        rows.forEach(
                row -> rates[stages.indexOf(row.get(Standard.STAGE))][channels.indexOf(row.get(Standard.CHANNEL))] =
                        row.get(Standard.RATE));
        return new Figure(
                "Rate by sleep stage: " + type.replace('_', ' '),
                "Events a minute of the time analysed in each stage: "
                        + Words.list(stages.stream()
                                .map(stage -> Numbers.duration(longest.getOrDefault(stage, 0.0)) + " of " + stage)
                                .toList())
                        + ".",
                new Chart.Matrix(stages, channels, Axis.fromZero("Rate", "1/min", rates), rates));
    }
}
