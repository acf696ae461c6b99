package org.focalis.learning.internal.analyses;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Unit;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.learning.internal.events.Event;
import org.focalis.learning.internal.events.EventSource;
import org.focalis.learning.internal.events.Extractor;
import org.focalis.learning.internal.events.Fact;
import org.focalis.learning.internal.events.Measured;
import org.focalis.learning.internal.events.Origin;

/** The stage that measures each event. It also keeps the detector's account of its time, for rates. */
record Measuring(Context context, Extractor extractor) {
    private static final int EVENTS_IN_A_UNIT = 200;

    /**
     * @param wanted the types of event to measure
     * @param accounts the types in whose time an epoch of the detector counts
     */
    Stage.Work work(
            EventSource source,
            Predicate<Event> wanted,
            Function<String, List<String>> accounts,
            Function<Measured, Row> row,
            Consumer<Origin> check) {
        Header header = context.header();
        Placing placing = new Placing(context, extractor);
        List<Placing.Placed> placed = placing.placed(source, wanted);
        Map<String, Map<Fact, Boolean>> facts = Fact.ofChannels(header, source.area());
        Function<Placing.Placed, Origin> origin =
                one -> Origin.of(one.event(), header.channels().get(one.channel()), extractor.band(), header);
        placed.stream().map(origin).distinct().forEach(check);
        List<Event> searched = placing.searched(source, wanted, placed).stream()
                .flatMap(epoch -> accounts.apply(epoch.type()).stream().map(epoch::as))
                .distinct()
                .toList();
        List<List<Placing.Placed>> batches =
                placed.stream().gather(Gatherers.windowFixed(EVENTS_IN_A_UNIT)).toList();
        List<Unit> units = Stream.concat(batches.stream(), Stream.of(List.<Placing.Placed>of()))
                .map(batch -> new Unit(
                        batch.stream().map(Placing.Placed::channel).distinct().toList(),
                        batch.stream().map(Placing.Placed::window).toList()))
                .toList();
        return new Stage.Work(units, (input, out) -> {
            if (input.index() == batches.size()) {
                searched.forEach(epoch -> out.add(epoch.row(Standard.EPOCHS).with(Standard.STATUS, Standard.GOOD)));
                return;
            }
            List<Placing.Placed> batch = batches.get(input.index());
            for (int i = 0; i < batch.size(); i++) {
                Event event = batch.get(i).event();
                double[] features = extractor.features(
                        input.read(i, List.of(batch.get(i).channel())).getFirst(), event);
                if (!Extractor.hasWaveform(features)) {
                    input.warn(
                            "Some events have no values, because they last under 4 samples or their signal is flat or missing.");
                }
                Event known = event.knowing(facts.getOrDefault(event.channel(), Map.of()));
                out.add(row.apply(new Measured(known, origin.apply(batch.get(i)), features)));
            }
        });
    }

    /** By channel and then by type, the seconds in which events were looked for. */
    static Map<String, Map<String, Double>> seconds(Tables tables) {
        Map<String, Map<String, Double>> seconds = new HashMap<>();
        tables.forEach(
                Standard.EPOCHS.name(),
                epoch -> seconds.computeIfAbsent(epoch.get(Standard.CHANNEL), _ -> new TreeMap<>())
                        .merge(epoch.get(Standard.TRIAL_TYPE), epoch.get(Standard.DURATION), Double::sum));
        return seconds;
    }

    /** The start of a channel's row. */
    static Row channelRow(Schema schema, Channel channel, Map<String, Double> seconds) {
        return schema.row()
                .with(Standard.NAME, channel.name())
                .with(Standard.STATUS, seconds.isEmpty() ? channel.fault().orElse("not searched") : Standard.GOOD)
                .with(
                        Standard.ANALYSED_SECONDS,
                        seconds.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .min()
                                .orElse(0));
    }

    Optional<Figure> figure(Row event, Recording recording, String caption) {
        List<Channel> channels = recording.header().channels();
        Span span = new Span(event.get(Standard.ONSET), event.get(Standard.ONSET) + event.get(Standard.DURATION));
        return IntStream.range(0, channels.size())
                .filter(c -> channels.get(c).name().equals(event.get(Standard.CHANNEL)))
                .boxed()
                .findFirst()
                .flatMap(c -> Extractor.window(channels.get(c), span)
                        .flatMap(window ->
                                extractor.filtered(recording.read(c, window).getFirst(), span)))
                .map(signal -> new Figure(
                        event.get(Standard.CHANNEL) + " at " + Numbers.rounded(span.onset(), 3) + " s: "
                                + event.get(Standard.TRIAL_TYPE).replace('_', ' '),
                        caption,
                        new Chart.Panels(List.of(
                                trace("As recorded", signal, signal.raw(), span),
                                trace("Band-passed", signal, signal.values(), span)))));
    }

    private static List<Chart.Panel> trace(String title, Extractor.Filtered signal, double[] values, Span event) {
        int around = (int) (0.2 * signal.rate());
        int from = Math.max(0, signal.event().start() - around);
        double[] shown = Arrays.copyOfRange(
                values, from, Math.min(values.length, signal.event().stop() + around));
        double[] times = IntStream.range(0, shown.length)
                .mapToDouble(i -> signal.onset() + (from + i) / signal.rate())
                .toArray();
        return List.of(new Chart.Panel(
                title,
                new Chart.Lines(
                        new Axis(Axis.TIME, "s", times[0], times[times.length - 1]),
                        Axis.around("Amplitude", Channel.MICROVOLT, shown),
                        List.of(new Series("", Series.Style.LINE, times, shown)),
                        List.of(new Marker(event.onset(), event.end(), "")))));
    }
}
