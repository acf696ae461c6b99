package org.focalis.ictal.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Chart;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Signal;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;
import org.focalis.stats.Outliers;

/**
 * What a method measured on each channel, in each seizure and in each section of rest that it took for one. The rest shows how far
 * a channel's strength varies by chance.
 */
final class Trials {
    static final Column<Long> SEIZURE = Column.whole("seizure", "Seizure");
    static final Column<Double> STRENGTH = Column.real("strength", "Strength", "");
    static final Column<Double> EARLY = Column.real("early_strength", "Early strength", "");

    /** Only what a channel does until this long after the onset is tested, since what comes later is mostly spread. Rest is measured over as long a time, or its maxima would vary less. */
    static final double EARLY_SECONDS = 10;

    static final Column<Double> P = Column.real("p", "p", "");
    static final Column<Boolean> ABOVE_REST = Column.flag("above_rest", "Above rest");
    static final Column<Long> SEIZURE_COUNT = Column.whole("seizure_count", "Seizures");
    static final Schema TABLE = Schema.of(
            "trials", Standard.ONSET, Standard.DURATION, Standard.CHANNEL, SEIZURE, Standard.STATUS, STRENGTH, EARLY);
    static final Schema SECTIONS =
            Schema.of("sections", Standard.ONSET, Standard.DURATION, Standard.TRIAL_TYPE, SEIZURE);
    static final Schema SEIZURES = Schema.of(
            "seizures", Standard.ONSET, SEIZURE, Standard.CHANNEL, Standard.STATUS, Standard.SCORE, Standard.RANK);

    private static final double SIGNIFICANCE = 0.01;
    private static final double WEAKEST = 1e-9;

    /** Logarithms of maxima have a longer tail than a normal distribution has. */
    private static final double MOST_FREEDOM = 30;

    private final List<Channel> channels;
    private final Map<String, List<Row>> rows;

    Trials(List<Channel> channels, Tables tables) {
        this.channels = channels;
        this.rows = tables.rows(TABLE.name()).stream().collect(Collectors.groupingBy(row -> row.get(Standard.CHANNEL)));
    }

    static Row row(Schema table, Section section, Signal signal, String status) {
        return table.row()
                .with(Standard.ONSET, section.span().onset())
                .with(Standard.DURATION, section.span().duration())
                .with(Standard.CHANNEL, signal.channel().name())
                .with(Standard.STATUS, status);
    }

    /** Groups of few channels, since each holds its sections in memory. */
    static List<List<Integer>> batches(Context context, Ground ground) {
        double fastest = ground.fit().stream()
                .mapToDouble(c -> context.header().channels().get(c).rate())
                .max()
                .orElseThrow();
        return ground.fit().stream()
                .gather(Gatherers.windowFixed(Math.clamp((long) (8200 / fastest), 1, 4)))
                .toList();
    }

    private Stream<Row> of(int channel) {
        return rows.getOrDefault(channels.get(channel).name(), List.of()).stream();
    }

    Optional<Row> of(int channel, Seizure seizure) {
        return of(channel)
                .filter(row -> row.find(SEIZURE).equals(Optional.of((long) seizure.number())))
                .findFirst();
    }

    /** By channel; NaN where there is no value. */
    double[] values(Seizure seizure, Column<Double> column) {
        return IntStream.range(0, channels.size())
                .mapToDouble(
                        c -> of(c, seizure).flatMap(row -> row.find(column)).orElse(Double.NaN))
                .toArray();
    }

    private String status(int channel, Seizure seizure) {
        return Ground.unfit(channels.get(channel))
                .or(() -> of(channel, seizure).map(row -> row.get(Standard.STATUS)))
                .orElse("no signal");
    }

    private Moments logStrength(int channel, boolean ictal) {
        return Moments.of(of(channel)
                .filter(row -> row.find(SEIZURE).isPresent() == ictal)
                .flatMap(row -> row.find(EARLY).stream())
                .mapToDouble(strength -> Math.log(Math.max(WEAKEST, strength)))
                .toArray());
    }

    /** For each channel, the chance that it would rise so much further from rest to seizure than the median channel does. */
    double[] chances() {
        return chances(rises -> Order.quantile(rises, 0.5));
    }

    /** For each channel, the chance that it would rise so far from its own rest, whatever the others do. */
    private double[] ownChances() {
        return chances(_ -> 0);
    }

    /** @param expected the rise that means nothing, from those of all channels */
    private double[] chances(ToDoubleFunction<double[]> expected) {
        List<Moments> ictal = IntStream.range(0, channels.size())
                .mapToObj(c -> logStrength(c, true))
                .toList();
        List<Moments> rest = IntStream.range(0, channels.size())
                .mapToObj(c -> logStrength(c, false))
                .toList();
        double[] rises = IntStream.range(0, channels.size())
                .mapToDouble(c -> rest.get(c).count() < 2
                        ? Double.NaN
                        : ictal.get(c).mean() - rest.get(c).mean())
                .toArray();
        int known = Order.known(rises).length;
        double usual = expected.applyAsDouble(rises);
        double typical =
                Order.quantile(rest.stream().mapToDouble(Moments::sampleSd).toArray(), 0.5);
        return IntStream.range(0, rises.length)
                .mapToDouble(c -> {
                    double shares =
                            1.0 / ictal.get(c).count() + 1.0 / rest.get(c).count();
                    double error =
                            Math.max(rest.get(c).sampleSd(), typical) * Math.sqrt(shares * (1 + Math.PI / 2 / known));
                    double freedom = Math.min(MOST_FREEDOM, known * (rest.get(c).count() - 1) / 3.0);
                    return Double.isNaN(rises[c]) || !(error > 0)
                            ? Double.NaN
                            : Outliers.tail((rises[c] - usual) / error, freedom);
                })
                .toArray();
    }

    /** Whether the highest channels stand out, by the rule of the consensus. */
    String verdict(double[] scores) {
        double[] chances = chances();
        double[] own = ownChances();
        double half = Order.largest(scores) / 2;
        double p = IntStream.range(0, scores.length)
                .filter(c -> scores[c] > half && !Double.isNaN(chances[c]))
                .mapToDouble(c -> own[c] < SIGNIFICANCE ? Math.min(1, chances[c] * Order.known(scores).length) : 1)
                .min()
                .orElse(Double.NaN);
        if (Double.isNaN(p)) {
            return "There is too little rest to tell whether the highest channels stand out beyond chance.";
        }
        return (p < SIGNIFICANCE
                        ? "In the first 10 s, against their own rest, the highest channels stand out beyond chance ("
                        : "In the first 10 s, against their own rest, the highest channels do not stand out beyond chance, so the ranking may mean nothing (")
                + Numbers.chance(p) + ").";
    }

    /** Names the high channels whose score comes from what they do at rest too, or from late in the seizure. */
    Optional<String> idle(double[] scores) {
        double[] own = ownChances();
        double half = Order.largest(scores) / 2;
        List<String> idle = IntStream.range(0, scores.length)
                .filter(c -> scores[c] > half && own[c] >= SIGNIFICANCE)
                .mapToObj(c -> channels.get(c).name())
                .toList();
        return Optional.of(
                        "High, but not clearly above their own rest in the first 10 s, as with interictal spikes or late spread: "
                                + Words.list(idle) + ".")
                .filter(_ -> !idle.isEmpty());
    }

    /** A row for each channel. */
    List<Row> ranked(Schema table, Seizure seizure, double[] scores) {
        double[] ranks = Order.ranksFromLargest(scores);
        return IntStream.range(0, scores.length)
                .mapToObj(c -> withRank(
                        table.row()
                                .with(Standard.ONSET, seizure.onset())
                                .with(SEIZURE, (long) seizure.number())
                                .with(Standard.CHANNEL, channels.get(c).name())
                                .with(Standard.STATUS, status(c, seizure))
                                .with(Standard.SCORE, scores[c]),
                        ranks[c]))
                .toList();
    }

    /**
     * The channels table.
     *
     * @param order what they are ranked by
     */
    List<Row> channelRows(Schema table, List<Seizure> seizures, double[] scores, double[] order) {
        double[] ranks = Order.ranksFromLargest(order);
        double[] chances = chances();
        double[] own = ownChances();
        return IntStream.range(0, scores.length)
                .mapToObj(c -> {
                    long count = seizures.stream()
                            .filter(seizure -> status(c, seizure).equals(Standard.GOOD))
                            .count();
                    Row row = Double.isNaN(own[c]) ? table.row() : table.row().with(ABOVE_REST, own[c] < SIGNIFICANCE);
                    return withRank(
                            row.with(Standard.NAME, channels.get(c).name())
                                    .with(Standard.STATUS, count > 0 ? Standard.GOOD : status(c, seizures.getFirst()))
                                    .with(Standard.ANALYSED_SECONDS, count > 0 ? seconds(c) : 0)
                                    .with(Standard.SCORE, scores[c])
                                    .with(SEIZURE_COUNT, count)
                                    .with(P, chances[c]),
                            ranks[c]);
                })
                .toList();
    }

    /** Rest may reach into the time before an onset, and files may share it; such time counts once. */
    private double seconds(int channel) {
        List<Span> spans = of(channel)
                .filter(row -> row.get(Standard.STATUS).equals(Standard.GOOD))
                .map(row -> new Span(row.get(Standard.ONSET), row.get(Standard.ONSET) + row.get(Standard.DURATION)))
                .sorted(Comparator.comparingDouble(Span::onset))
                .toList();
        double seconds = 0;
        double reached = Double.NEGATIVE_INFINITY;
        for (Span span : spans) {
            seconds += Math.max(0, span.end() - Math.max(reached, span.onset()));
            reached = Math.max(reached, span.end());
        }
        return seconds;
    }

    /** Names the channels that lack a seizure, since their means rest on others than the rest's. */
    Optional<String> losses(List<Seizure> seizures) {
        List<String> lost = IntStream.range(0, channels.size())
                .filter(c -> Ground.unfit(channels.get(c)).isEmpty())
                .boxed()
                .flatMap(c -> seizures.stream()
                        .filter(seizure -> !status(c, seizure).equals(Standard.GOOD))
                        .map(seizure -> channels.get(c).name() + " in seizure " + seizure.number() + " ("
                                + status(c, seizure) + ")"))
                .toList();
        return Optional.of("Without a value: " + Words.list(lost) + ".").filter(_ -> !lost.isEmpty());
    }

    private static Row withRank(Row row, double rank) {
        return Double.isNaN(rank) ? row : row.with(Standard.RANK, (long) rank);
    }

    /** Of the values that each channel has. */
    static double[] means(List<double[]> bySeizure) {
        return IntStream.range(0, bySeizure.getFirst().length)
                .mapToDouble(c -> Moments.of(bySeizure.stream()
                                .mapToDouble(values -> values[c])
                                .toArray())
                        .mean())
                .toArray();
    }

    static void writeSections(List<Rest.Group> groups, int validations, Summary summary) {
        for (Rest.Group group : groups) {
            for (Seizure seizure : group.seizures()) {
                BiConsumer<Section, String> add = (section, type) -> summary.add(SECTIONS.row()
                        .with(Standard.ONSET, section.span().onset())
                        .with(Standard.DURATION, section.span().duration())
                        .with(Standard.TRIAL_TYPE, type)
                        .with(SEIZURE, (long) seizure.number()));
                int baselines = group.rest().size() - validations;
                IntStream.range(0, group.rest().size())
                        .forEach(i -> add.accept(
                                group.rest().get(i), i < baselines ? "baseline" : "validation_" + (i - baselines + 1)));
                add.accept(seizure.section(), "seizure");
            }
        }
    }

    /** The seizure in which a channel scored highest. */
    static Optional<Seizure> clearest(Tables tables, String channel, List<Seizure> seizures) {
        return tables.rows(SEIZURES.name()).stream()
                .filter(row -> row.get(Standard.CHANNEL).equals(channel)
                        && row.find(Standard.SCORE).isPresent())
                .max(Comparator.comparingDouble(row -> row.get(Standard.SCORE)))
                .flatMap(row -> seizures.stream()
                        .filter(seizure -> seizure.number() == row.get(SEIZURE))
                        .findFirst());
    }

    /** The places of the first channels of a finished table. */
    static List<Integer> first(Tables tables, int count) {
        List<Row> all = tables.rows(Standard.CHANNELS.name());
        return Standard.byRank(all).stream()
                .filter(row -> row.find(Standard.SCORE).orElse(0.0) > 0)
                .limit(count)
                .map(all::indexOf)
                .toList();
    }

    static List<Chart.Bar> bars(List<Channel> channels, Tables tables) {
        List<Row> all = tables.rows(Standard.CHANNELS.name());
        return IntStream.range(0, all.size())
                .mapToObj(c -> new Chart.Bar(
                        channels.get(c).name(),
                        channels.get(c).electrode().orElse(""),
                        all.get(c).find(Standard.SCORE).orElse(Double.NaN),
                        all.get(c).schema().has(Standard.IN_AREA)
                                && all.get(c).find(Standard.IN_AREA).orElse(false)))
                .toList();
    }
}
