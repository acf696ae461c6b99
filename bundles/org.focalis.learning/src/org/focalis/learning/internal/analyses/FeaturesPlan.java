package org.focalis.learning.internal.analyses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Gatherers;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Captions;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.learning.internal.events.Event;
import org.focalis.learning.internal.events.Fact;
import org.focalis.learning.internal.events.Feature;
import org.focalis.learning.internal.events.FeatureTable;
import org.focalis.stats.Order;

/** Measures the events, and sums up each channel by a few medians. */
record FeaturesPlan(Context context, Measuring measuring) implements Plan {
    private static final List<Feature> SHOWN =
            List.of(Feature.DURATION, Feature.PEAK_TO_PEAK, Feature.MEAN_FREQUENCY, Feature.SNR);
    private static final Schema CHANNELS = Standard.CHANNELS
            .plus(Standard.COUNT)
            .plus(SHOWN.stream().map(FeaturesPlan::median).toArray(Column<?>[]::new));
    private static final int CHANNELS_IN_A_FIGURE = 12;

    private static Column<Double> median(Feature feature) {
        return Column.real(
                "median_" + feature.id(), feature.title(), feature.column().unit(), 6);
    }

    @Override
    public List<Stage> stages() {
        return List.of(new Stage(
                "measuring",
                List.of(FeatureTable.SCHEMA, Standard.EPOCHS),
                _ -> measuring.work(EventChoice.source(context), _ -> true, List::of, FeatureTable::row, _ -> {})));
    }

    /** The shown features by channel. Rejected events are left out, and a ripple that is listed again as a FRandR counts once. */
    private static Map<String, List<double[]>> byChannel(Tables tables) {
        Map<String, List<double[]>> values = new LinkedHashMap<>();
        Set<Event.Place> seen = new HashSet<>();
        tables.forEach(Standard.EVENTS.name(), event -> {
            if (event.find(Fact.ACCEPTED.column()).orElse(true)
                    && seen.add(new Event.Place(
                            event.get(Standard.CHANNEL), event.get(Standard.ONSET), event.get(Standard.DURATION)))) {
                values.computeIfAbsent(event.get(Standard.CHANNEL), _ -> new ArrayList<>())
                        .add(SHOWN.stream()
                                .mapToDouble(
                                        feature -> event.find(feature.column()).orElse(Double.NaN))
                                .toArray());
            }
        });
        return values;
    }

    private static double quantile(List<double[]> events, Feature feature, double share) {
        return Order.quantile(
                events.stream()
                        .mapToDouble(event -> event[SHOWN.indexOf(feature)])
                        .toArray(),
                share);
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        Map<String, List<double[]>> values = byChannel(tables);
        Map<String, Map<String, Double>> seconds = Measuring.seconds(tables);
        for (Channel channel : context.header().channels()) {
            List<double[]> own = values.getOrDefault(channel.name(), List.of());
            Row row = Measuring.channelRow(CHANNELS, channel, seconds.getOrDefault(channel.name(), Map.of()));
            for (Feature feature : SHOWN) {
                row = row.with(median(feature), quantile(own, feature, 0.5));
            }
            summary.add(
                    own.isEmpty() && !seconds.containsKey(channel.name())
                            ? row
                            : row.with(Standard.COUNT, (long) own.size()));
        }
        summary.say("Measured "
                + Words.count(values.values().stream().mapToLong(List::size).sum(), "event") + " on "
                + Words.count(values.size(), "channel") + ". The channels' values are medians.");
        Set<Fact> known = EnumSet.noneOf(Fact.class);
        tables.forEach(
                Standard.EVENTS.name(),
                event -> Arrays.stream(Fact.values())
                        .filter(fact -> event.find(fact.column()).isPresent())
                        .forEach(known::add));
        summary.say(
                known.isEmpty()
                        ? "The events have no labels to train on; an implantation table or a review gives them."
                        : "The columns that can label them are "
                                + Words.list(known.stream()
                                        .map(fact -> fact.column().name())
                                        .toList()) + ".");
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        List<Map.Entry<String, List<double[]>>> busiest = byChannel(tables).entrySet().stream()
                .sorted(Comparator.comparingInt(channel -> -channel.getValue().size()))
                .limit(CHANNELS_IN_A_FIGURE)
                .toList();
        return busiest.isEmpty()
                ? List.of()
                : List.of(new Figure(
                        "Features by channel",
                        "Median, quartiles and range on the channels with the most events.",
                        new Chart.Panels(SHOWN.stream()
                                .map(feature -> new Chart.Panel(feature.title(), boxes(feature, busiest)))
                                .gather(Gatherers.windowFixed(2))
                                .toList())));
    }

    private static Chart boxes(Feature feature, List<Map.Entry<String, List<double[]>>> channels) {
        List<Chart.Box> boxes = channels.stream()
                .map(channel -> {
                    // The quantile of 0 is not defined.
                    DoubleUnaryOperator at = share -> quantile(channel.getValue(), feature, share);
                    return new Chart.Box(
                            channel.getKey(),
                            at.applyAsDouble(Double.MIN_NORMAL),
                            at.applyAsDouble(0.25),
                            at.applyAsDouble(0.5),
                            at.applyAsDouble(0.75),
                            at.applyAsDouble(1));
                })
                .toList();
        return new Chart.Boxes(
                Axis.around(
                        feature.title(),
                        feature.column().unit(),
                        boxes.stream()
                                .flatMapToDouble(box -> DoubleStream.of(box.low(), box.high()))
                                .toArray()),
                boxes);
    }

    @Override
    public Optional<Figure> eventFigure(Row event, Tables tables, Recording recording) {
        return measuring.figure(
                event,
                recording,
                SHOWN.stream()
                        .map(Feature::column)
                        .map(column -> Captions.heading(column) + ": " + Captions.cell(event, column) + ".")
                        .collect(Collectors.joining(" ")));
    }

    @Override
    public boolean stands(Row event, List<Row> overlapping) {
        return !event.get(Standard.TRIAL_TYPE).equals(Event.FRANDR)
                || overlapping.stream()
                        .map(other -> other.get(Standard.TRIAL_TYPE))
                        .toList()
                        .containsAll(Event.PARTS_OF_FRANDR);
    }
}
