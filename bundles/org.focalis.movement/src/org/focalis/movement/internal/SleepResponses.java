package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Correlation;
import org.focalis.stats.FalseDiscovery;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/** The maps of sleep movements and of seizures, and their regions. */
final class SleepResponses {
    static final Column<Double> MOVEMENT = Columns.percent("movement_ers", "Movements");
    static final Column<Double> SEIZURE = Columns.percent("seizure_ers", "Seizures");
    static final Column<Double> MOVEMENT_SCALED = Column.real("movement_scaled", "Movements, scaled", "", 4);
    static final Column<Double> SEIZURE_SCALED = Column.real("seizure_scaled", "Seizures, scaled", "", 4);
    static final Column<Boolean> KEPT = Column.flag("kept", "Kept");

    private static final int LEAST_CHANNELS = 4;
    private static final Column<Long> EVENTS = Column.whole("events", "Events");
    private static final Column<Double> LOW = Columns.percent("low", "95 % from");
    private static final Column<Double> HIGH = Columns.percent("high", "95 % to");
    private static final Column<String> OTHER = Column.text("other_region", "Against");
    private static final Column<Double> DIFFERENCE = Columns.percent("difference", "Difference");
    private static final Column<Double> T = Column.real("t", "t", "", 4);
    private static final Column<Double> PEARSON = Column.real("pearson", "Pearson's r", "", 4);
    private static final Column<Double> SPEARMAN = Column.real("spearman", "Spearman's ρ", "", 4);
    private static final Schema CHANNELS = Standard.CHANNELS.plus(
            Columns.HEMISPHERE, Columns.REGION, MOVEMENT, MOVEMENT_SCALED, SEIZURE, SEIZURE_SCALED, KEPT);
    private static final Schema REGIONS =
            Schema.of("regions", Columns.REGION, Columns.STATE, Columns.CHANNELS, EVENTS, Columns.ERS, LOW, HIGH);
    private static final Schema CONTRASTS =
            Schema.of("contrasts", Columns.REGION, OTHER, EVENTS, DIFFERENCE, T, Columns.P, Columns.Q);
    private static final Schema CORRELATION = Schema.of("correlation", Columns.CHANNELS, PEARSON, SPEARMAN);

    private final Context context;
    private final List<Channel> channels;
    /** By channel and state, a value for each event. */
    private final Map<List<String>, List<Double>> responses = new HashMap<>();

    private final double[] movement;
    private final double[] seizure;
    private final List<Integer> kept;

    SleepResponses(Context context, Tables tables) {
        this.context = context;
        this.channels = context.header().channels();
        tables.forEach(
                NocturnalPlan.RESPONSES.name(),
                row -> responses
                        .computeIfAbsent(
                                List.of(row.get(Standard.CHANNEL), row.get(Columns.STATE)), _ -> new ArrayList<>())
                        .add(Columns.value(row, Columns.ERS)));
        this.movement = map(NocturnalPlan.MOVEMENT);
        this.seizure = map(NocturnalPlan.SEIZURE);
        this.kept = IntStream.range(0, channels.size())
                .filter(c -> !Double.isNaN(movement[c]))
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -Math.abs(movement[c])))
                .limit((long) Math.ceil(
                        Order.known(movement).length * context.settings().get(NocturnalAnalysis.KEPT) / 100 - 1e-9))
                .toList();
    }

    private double[] events(int channel, String state) {
        return responses.getOrDefault(List.of(channels.get(channel).name(), state), List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private double[] map(String state) {
        return IntStream.range(0, channels.size())
                .mapToDouble(c -> Moments.of(events(c, state)).mean())
                .toArray();
    }

    /** The kept channels of each region, the region of the strongest first. */
    Map<String, List<Integer>> regions() {
        return kept.stream()
                .collect(Collectors.groupingBy(
                        c -> Places.anatomy(channels.get(c)), LinkedHashMap::new, Collectors.toList()));
    }

    /** For each event, the mean of these channels. */
    double[] events(List<Integer> group, String state) {
        List<double[]> each = group.stream().map(c -> events(c, state)).toList();
        return IntStream.range(0, each.getFirst().length)
                .mapToDouble(i -> each.stream().mapToDouble(values -> values[i]).sum() / each.size())
                .toArray();
    }

    void write(List<Span> sections, Summary summary) {
        Stream.of(REGIONS, CONTRASTS, CORRELATION).forEach(summary::declare);
        for (int c = 0; c < channels.size(); c++) {
            summary.add(Columns.channel(CHANNELS, context, c, sections, !Double.isNaN(movement[c]))
                    .with(Columns.REGION, Places.anatomy(channels.get(c)))
                    .with(MOVEMENT, movement[c])
                    .with(MOVEMENT_SCALED, movement[c] / Pictures.largest(Stream.of(movement)))
                    .with(SEIZURE, seizure[c])
                    .with(SEIZURE_SCALED, seizure[c] / Pictures.largest(Stream.of(seizure)))
                    .with(KEPT, kept.contains(c)));
        }
        List<String> moving = new ArrayList<>();
        regions()
                .forEach((region, group) -> NocturnalPlan.STATES.forEach(state -> {
                    Moments ers = Moments.of(events(group, state));
                    double half = ers.count() < 2
                            ? Double.NaN
                            : student(ers).inverseCumulativeProbability(0.975) * ers.standardError();
                    summary.add(REGIONS.row()
                            .with(Columns.REGION, region)
                            .with(Columns.STATE, state)
                            .with(Columns.CHANNELS, (long) group.size())
                            .with(EVENTS, ers.count())
                            .with(Columns.ERS, ers.mean())
                            .with(LOW, ers.mean() - half)
                            .with(HIGH, ers.mean() + half));
                    if (state.equals(NocturnalPlan.MOVEMENT) && ers.count() > 0) {
                        moving.add(region + " (" + Numbers.fixed(ers.mean(), 1)
                                + (Double.isNaN(half) ? "" : " ± " + Numbers.fixed(half, 1)) + " %)");
                    }
                }));
        summary.say(
                moving.isEmpty()
                        ? "No channel has signal both at rest and around the movements."
                        : "The " + Words.count(kept.size(), "channel") + " with the largest response lie in "
                                + Words.list(moving)
                                + ". They were chosen for their size, so these means and their 95 % intervals overstate it.");
        contrasts(summary);
        correlation(summary);
    }

    private static TDistribution student(Moments values) {
        return new TDistribution(null, values.count() - 1.0);
    }

    /** Neighbouring channels are no independent samples, but movements are. */
    private void contrasts(Summary summary) {
        List<Map.Entry<String, List<Integer>>> regions = List.copyOf(regions().entrySet());
        List<Row> rows = new ArrayList<>();
        for (int a = 0; a < regions.size(); a++) {
            for (int b = a + 1; b < regions.size(); b++) {
                double[] first = events(regions.get(a).getValue(), NocturnalPlan.MOVEMENT);
                double[] second = events(regions.get(b).getValue(), NocturnalPlan.MOVEMENT);
                Moments difference = Moments.of(IntStream.range(0, first.length)
                        .mapToDouble(i -> first[i] - second[i])
                        .toArray());
                double t = difference.mean() / difference.standardError();
                rows.add(CONTRASTS
                        .row()
                        .with(Columns.REGION, regions.get(a).getKey())
                        .with(OTHER, regions.get(b).getKey())
                        .with(EVENTS, difference.count())
                        .with(DIFFERENCE, difference.mean())
                        .with(T, t)
                        .with(
                                Columns.P,
                                Double.isFinite(t)
                                        ? 2 * student(difference).cumulativeProbability(-Math.abs(t))
                                        : Double.NaN));
            }
        }
        double[] rates = FalseDiscovery.rates(Columns.values(rows, Columns.P));
        IntStream.range(0, rates.length).forEach(i -> summary.add(rows.get(i).with(Columns.Q, rates[i])));
    }

    private void correlation(Summary summary) {
        int[] both = IntStream.range(0, channels.size())
                .filter(c -> !Double.isNaN(movement[c] + seizure[c]))
                .toArray();
        if (both.length < LEAST_CHANNELS) {
            summary.say("The movements are not compared with seizures, since "
                    + (Order.known(seizure).length == 0
                            ? "the selected signal holds none. Mark them, or give --seizure."
                            : "that needs " + LEAST_CHANNELS + " channels."));
            return;
        }
        Correlation alike = Correlation.of(movement, seizure);
        summary.add(CORRELATION
                .row()
                .with(Columns.CHANNELS, (long) both.length)
                .with(PEARSON, alike.pearson())
                .with(SPEARMAN, alike.spearman()));
        summary.say("Over " + both.length + " channels, the map of the movements correlates with that of "
                + Words.count(Order.known(events(both[0], NocturnalPlan.SEIZURE)).length, "seizure") + " at r = "
                + Numbers.fixed(alike.pearson(), 2) + " (by ranks, " + Numbers.fixed(alike.spearman(), 2) + ").");
    }
}
