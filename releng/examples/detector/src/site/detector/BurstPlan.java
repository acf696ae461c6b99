package site.detector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.analysis.Unit;
import org.focalis.core.analysis.UnitInput;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** Cuts the work into units, which Focalis runs on its threads, and sums up their events. */
record BurstPlan(Context context) implements Plan {
    private static final String TYPE = "burst";
    private static final double UNIT_SECONDS = 60;
    private static final Schema CHANNELS = Standard.CHANNELS.plus(Standard.COUNT, Standard.RATE);

    @Override
    public List<Stage> stages() {
        List<Unit> units = new ArrayList<>();
        for (int channel = 0; channel < context.header().channels().size(); channel++) {
            for (Span span : context.spans(channel)) {
                for (double onset = span.onset(); onset < span.end() - 0.1; onset += UNIT_SECONDS) {
                    units.add(new Unit(
                            List.of(channel), List.of(new Span(onset, Math.min(span.end(), onset + UNIT_SECONDS)))));
                }
            }
        }
        return List.of(
                new Stage("finding bursts", List.of(Standard.EVENTS), earlier -> new Stage.Work(units, this::detect)));
    }

    private void detect(UnitInput input, RowSink out) {
        Signal signal = input.read(0).get(0);
        for (Span burst : BurstFinder.find(signal, context.settings().get(Bursts.FACTOR))) {
            out.add(Standard.EVENTS
                    .row()
                    .with(Standard.ONSET, burst.onset())
                    .with(Standard.DURATION, burst.duration())
                    .with(Standard.TRIAL_TYPE, TYPE)
                    .with(Standard.CHANNEL, signal.channel().name()));
        }
    }

    /** It runs again after a review, on the events that stand. */
    @Override
    public void summarise(Tables tables, Summary summary) {
        Map<String, Long> counts = new HashMap<>();
        tables.forEach(Standard.EVENTS.name(), event -> counts.merge(event.get(Standard.CHANNEL), 1L, Long::sum));
        for (int c = 0; c < context.header().channels().size(); c++) {
            Channel channel = context.header().channels().get(c);
            double seconds =
                    context.spans(c).stream().mapToDouble(Span::duration).sum();
            long count = counts.getOrDefault(channel.name(), 0L);
            Row row = CHANNELS.row().with(Standard.NAME, channel.name()).with(Standard.ANALYSED_SECONDS, seconds);
            // A channel without signal has no rate, which is not a rate of zero.
            summary.add(
                    seconds > 0
                            ? row.with(Standard.STATUS, Standard.GOOD)
                                    .with(Standard.COUNT, count)
                                    .with(Standard.RATE, 60 * count / seconds)
                            : row.with(Standard.STATUS, channel.fault().orElse("no signal")));
        }
        summary.say("Bursts found: "
                + counts.values().stream().mapToLong(Long::longValue).sum() + ".");
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        List<Chart.Bar> bars = tables.rows(CHANNELS.name()).stream()
                .map(row -> new Chart.Bar(
                        row.get(Standard.NAME), "", row.find(Standard.RATE).orElse(Double.NaN), false))
                .toList();
        Axis axis = Axis.fromZero(
                "Rate", "1/min", bars.stream().mapToDouble(Chart.Bar::value).toArray());
        return List.of(
                new Figure("Bursts by channel", "Events a minute.", new Chart.Bars(axis, bars, "", Optional.empty())));
    }

    @Override
    public List<String> eventTypes() {
        return List.of(TYPE);
    }
}
