package org.focalis.detectors.hfo.internal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** The figures of a whole detection, for one type of event. */
record RateFigures(Context context, Tables tables, Tally tally, String type) {
    private static final double STEP_SECONDS = 30;
    private static final int MOST_STEPS = 480;
    private static final int FEWEST_STEPS = 4;
    private static final int STEPS_OF_A_CLIP = 20;
    private static final int TOP_CHANNELS = 3;

    Figure bars(Area area, boolean hasArea) {
        List<Channel> channels = context.header().channels();
        double[] rates = tally.rates(type);
        double limit = hasArea ? area.limit(rates) : Double.NaN;
        List<Chart.Bar> bars = IntStream.range(0, rates.length)
                .mapToObj(c -> new Chart.Bar(
                        channels.get(c).name(),
                        channels.get(c).electrode().orElse(""),
                        rates[c],
                        rates[c] > limit && area.admits(channels.get(c))))
                .toList();
        Optional<Marker> line = limit > 0 ? Optional.of(new Marker(limit, limit, area.limitName())) : Optional.empty();
        return new Figure(
                "Rate of " + Hfo.plural(type) + " by channel",
                "Events a minute of analysed time.",
                new Chart.Bars(Axis.fromZero("Rate", "1/min", rates), bars, Hfo.area(type), line));
    }

    /** A window is two steps long and centred on its own step. Steps shrink for a clip and grow for days. */
    Figure heatMap() {
        List<Channel> channels = context.header().channels();
        DoubleSummaryStatistics extent = IntStream.range(0, channels.size())
                .boxed()
                .flatMap(c -> context.spans(c).stream())
                .flatMapToDouble(span -> DoubleStream.of(span.onset(), span.end()))
                .summaryStatistics();
        double length = extent.getMax() - extent.getMin();
        double step = length < FEWEST_STEPS * STEP_SECONDS
                ? length / STEPS_OF_A_CLIP
                : STEP_SECONDS * Math.ceil(length / STEP_SECONDS / MOST_STEPS);
        int steps = (int) Math.ceil(length / step - 1e-6);
        double origin = extent.getMin();
        double[][] events = new double[channels.size()][steps];
        double[][] seconds = new double[channels.size()][steps];
        // Window w holds the times from (w − 0.5) to (w + 1.5) steps.
        ToIntFunction<Double> lastWindow = time -> (int) Math.floor((time - origin) / step + 0.5);
        forEachOfType(Standard.EVENTS, event -> {
            int last = lastWindow.applyAsInt(event.get(HfoTables.PEAK_TIME));
            IntStream.of(last - 1, last)
                    .filter(w -> w >= 0 && w < steps)
                    .forEach(w -> events[tally.channelOf(event)][w]++);
        });
        forEachOfType(HfoTables.EPOCHS, epoch -> {
            Span span = new Span(epoch.get(Standard.ONSET), epoch.get(Standard.ONSET) + epoch.get(Standard.DURATION));
            int last = epoch.get(Standard.STATUS).equals(Standard.GOOD)
                    ? Math.min(steps - 1, lastWindow.applyAsInt(span.end()))
                    : -1;
            for (int w = Math.max(0, lastWindow.applyAsInt(span.onset()) - 1); w <= last; w++) {
                seconds[tally.channelOf(epoch)][w] += span.overlap(
                                new Span(origin + (w - 0.5) * step, origin + (w + 1.5) * step))
                        .map(Span::duration)
                        .orElse(0.0);
            }
        });
        for (int c = 0; c < events.length; c++) {
            for (int w = 0; w < steps; w++) {
                events[c][w] = seconds[c][w] >= step / 4 ? 60 * events[c][w] / seconds[c][w] : Double.NaN;
            }
        }
        double unit = extent.getMax() > 4 * 3600 ? 3600 : extent.getMax() > 1200 ? 60 : 1;
        Axis time = new Axis(
                Axis.TIME, unit == 1 ? "s" : unit == 60 ? "min" : "h", origin / unit, (origin + steps * step) / unit);
        List<Marker> seizures = context.seizures().stream()
                .map(seizure -> new Marker(seizure.onset() / unit, seizure.end() / unit, "seizure"))
                .toList();
        return new Figure(
                "Rate of " + Hfo.plural(type) + " over time",
                "Windows of " + Numbers.duration(2 * step) + " in steps of " + Numbers.duration(step)
                        + ". Grey is time that was not analysed.",
                new Chart.HeatMap(
                        time,
                        channels.stream().map(Channel::name).toList(),
                        Axis.fromZero("Rate", "1/min", events),
                        events,
                        seizures));
    }

    /** Of each of the top channels, the event that rises furthest above its threshold. */
    List<Row> clearestEvents() {
        double[] rates = tally.rates(type);
        Map<Integer, Row> clearest = new HashMap<>();
        Comparator<Row> byClarity =
                Comparator.comparingDouble(event -> event.get(HfoTables.AMPLITUDE) / event.get(HfoTables.THRESHOLD));
        forEachOfType(
                Standard.EVENTS,
                event -> clearest.merge(tally.channelOf(event), event, BinaryOperator.maxBy(byClarity)));
        return clearest.entrySet().stream()
                .sorted(Comparator.comparingDouble((Map.Entry<Integer, Row> entry) -> -rates[entry.getKey()])
                        .thenComparing(Map.Entry::getKey))
                .limit(TOP_CHANNELS)
                .map(Map.Entry::getValue)
                .toList();
    }

    private void forEachOfType(Schema table, Consumer<Row> action) {
        tables.forEach(table.name(), row -> {
            if (row.get(Standard.TRIAL_TYPE).equals(type)) {
                action.accept(row);
            }
        });
    }
}
