package org.focalis.ictal.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.analysis.Unit;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Order;

/** A unit is a few channels with a group's seizures and rest. */
record FingerprintPlan(
        List<Channel> channels, FingerprintKernel kernel, List<Rest.Group> groups, List<List<Integer>> batches)
        implements Plan {
    private static final Column<Double> MEAN_RANK = Column.real("mean_rank", "Mean rank", "", 6);
    private static final Schema CHANNELS = Standard.CHANNELS.plus(
            Standard.SCORE, Standard.RANK, MEAN_RANK, Trials.SEIZURE_COUNT, Trials.P, Trials.ABOVE_REST);
    private static final Schema SEIZURES =
            Trials.SEIZURES.plus(FingerprintKernel.TIME, FingerprintKernel.FAST, FingerprintKernel.SUPPRESSION);
    private static final int NAMED = 3;
    private static final int RANKS_SHOWN = 25;
    private static final double CPU_SECONDS_A_SECTION = 0.015;

    private List<Seizure> seizures() {
        return groups.stream().flatMap(group -> group.seizures().stream()).toList();
    }

    @Override
    public List<Stage> stages() {
        List<Unit> units = groups.stream()
                .flatMap(group -> batches.stream().map(batch -> new Unit(batch, group.reads())))
                .toList();
        Stage.Work work = new Stage.Work(
                units, (input, out) -> kernel.compute(groups.get(input.index() / batches.size()), input, out));
        return List.of(new Stage("transforming", List.of(Trials.TABLE, FingerprintKernel.PEAKS), _ -> work));
    }

    @Override
    public double cpuSeconds() {
        return CPU_SECONDS_A_SECTION
                * channels.size()
                * groups.stream().mapToInt(group -> group.reads().size()).sum();
    }

    private static List<Row> peaks(Tables tables, Seizure seizure) {
        List<Row> peaks = new ArrayList<>();
        tables.forEach(FingerprintKernel.PEAKS.name(), row -> {
            if (row.get(Trials.SEIZURE) == seizure.number()) {
                peaks.add(row);
            }
        });
        return peaks;
    }

    /** Of all channels and times. */
    private static double fastest(List<Row> peaks) {
        return peaks.stream()
                .mapToDouble(row -> row.get(FingerprintKernel.FAST))
                .max()
                .orElse(Double.NaN);
    }

    /** Writes a seizure's rows, and gives its scores. */
    private double[] score(Seizure seizure, Trials trials, Tables tables, Summary summary) {
        List<Row> peaks = peaks(tables, seizure);
        double fastest = fastest(peaks);
        Map<String, Row> best = peaks.stream()
                .collect(Collectors.toMap(
                        row -> row.get(Standard.CHANNEL),
                        row -> row,
                        BinaryOperator.maxBy(Comparator.comparingDouble(row -> kernel.product(
                                row.get(FingerprintKernel.FAST), row.get(FingerprintKernel.SUPPRESSION))))));
        double[] scores = Arrays.stream(trials.values(seizure, Trials.STRENGTH))
                .map(strength -> strength / kernel.product(fastest, 1))
                .toArray();
        for (Row row : trials.ranked(SEIZURES, seizure, scores)) {
            Row peak = best.get(row.get(Standard.CHANNEL));
            summary.add(
                    peak == null
                            ? row
                            : row.with(FingerprintKernel.TIME, peak.get(FingerprintKernel.TIME))
                                    .with(FingerprintKernel.FAST, peak.get(FingerprintKernel.FAST) / fastest)
                                    .with(FingerprintKernel.SUPPRESSION, peak.get(FingerprintKernel.SUPPRESSION)));
        }
        return scores;
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        Trials trials = new Trials(channels, tables);
        List<double[]> each = seizures().stream()
                .map(seizure -> score(seizure, trials, tables, summary))
                .toList();
        double[] scores = Trials.means(each);
        double[] meanRanks =
                Trials.means(each.stream().map(Order::ranksFromLargest).toList());
        // The score only parts channels whose mean ranks are equal.
        double[] order = IntStream.range(0, scores.length)
                .mapToDouble(c -> 1e-7 * scores[c] - meanRanks[c])
                .toArray();
        List<Row> rows = new ArrayList<>(trials.channelRows(CHANNELS, seizures(), scores, order));
        IntStream.range(0, rows.size()).forEach(c -> rows.set(c, rows.get(c).with(MEAN_RANK, meanRanks[c])));
        rows.forEach(summary::add);
        Trials.writeSections(groups, Rest.VALIDATIONS, summary);
        List<String> first = Standard.byRank(rows).stream()
                .filter(row -> row.find(MEAN_RANK).isPresent())
                .limit(NAMED)
                .map(row -> row.get(Standard.NAME) + " (" + Numbers.rounded(row.get(MEAN_RANK), 1) + ")")
                .toList();
        if (first.isEmpty()) {
            summary.say("No channel has a fingerprint.");
        } else {
            summary.say("The fingerprint's best mean ranks over " + Words.count(each.size(), "seizure")
                    + " are those of " + Words.list(first) + ".");
            summary.say(trials.verdict(scores));
            trials.idle(scores).ifPresent(summary::say);
        }
        trials.losses(seizures()).ifPresent(summary::say);
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        Figure bars = new Figure(
                "Fingerprint by channel",
                "The mean score over " + Words.count(seizures().size(), "seizure")
                        + ". It is high only where fast activity and suppression come together.",
                new Chart.Bars(new Axis("Score", "", 0, 1), Trials.bars(channels, tables), "", Optional.empty()));
        return Stream.of(
                        Stream.of(bars),
                        ranks(tables).stream(),
                        Trials.first(tables, NAMED).stream().flatMap(c -> channelFigure(c, tables, recording).stream()))
                .flatMap(Function.identity())
                .toList();
    }

    private Optional<Figure> ranks(Tables tables) {
        List<Row> all = tables.rows(Standard.CHANNELS.name());
        List<Row> first =
                Trials.first(tables, RANKS_SHOWN).stream().map(all::get).toList();
        Map<String, List<Row>> each =
                tables.rows(SEIZURES.name()).stream().collect(Collectors.groupingBy(row -> row.get(Standard.CHANNEL)));
        double[][] ranks = IntStream.rangeClosed(0, seizures().size())
                .mapToObj(i -> first.stream()
                        .mapToDouble(row -> i == 0
                                ? row.get(MEAN_RANK)
                                : each.getOrDefault(row.get(Standard.NAME), List.of())
                                        .get(i - 1)
                                        .find(Standard.RANK)
                                        .map(Long::doubleValue)
                                        .orElse(Double.NaN))
                        .toArray())
                .toArray(double[][]::new);
        List<String> titles = Stream.concat(
                        Stream.of("Mean"), seizures().stream().map(seizure -> "Seizure " + seizure.number()))
                .toList();
        return Optional.of(new Figure(
                        "Fingerprint ranks by seizure",
                        "The first channels in the order of their mean rank. Dark is the most suspect.",
                        new Chart.Matrix(
                                titles,
                                first.stream()
                                        .map(row -> row.get(Standard.NAME))
                                        .toList(),
                                new Axis("Rank", "", 1, Math.max(2, channels.size()), true),
                                ranks,
                                List.of(new Chart.Rule(titles.get(1), true)))))
                .filter(_ -> !first.isEmpty());
    }

    @Override
    public Optional<Figure> channelFigure(int channel, Tables tables, Recording recording) {
        Function<Section, Signal> read =
                section -> recording.read(channel, section.read()).getFirst();
        return Trials.clearest(tables, channels.get(channel).name(), seizures()).flatMap(seizure -> {
            List<Section> rest = groups.stream()
                    .filter(group -> group.seizures().contains(seizure))
                    .findFirst()
                    .orElseThrow()
                    .rest();
            return kernel.calm(channel, rest, rest.stream().map(read).toList())
                    .map(calm -> new FingerprintFigure(kernel, calm, seizure, read.apply(seizure.section()))
                            .figure(fastest(peaks(tables, seizure))));
        });
    }
}
