package org.focalis.detectors.artefacts.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.analysis.Unit;
import org.focalis.core.analysis.UnitInput;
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
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.stats.Order;

/** {@code quality.artefacts}. */
public final class ArtefactAnalysis implements Analysis {
    private static final double BLOCK_SECONDS = 30;

    /** Blocks overlap by twice this, so that nothing is missed at their ends. */
    private static final double MARGIN_SECONDS = 1;

    private static final int SAMPLES_IN_A_UNIT = 2_000_000;
    private static final Column<Double> LOST = Column.real("artefact_seconds", "Artefacts", "s", 6);
    private static final Column<Double> SHARE = Column.real("artefact_percent", "Share", "%", 4);
    private static final Schema CHANNELS = Standard.CHANNELS.plus(Standard.COUNT, LOST, SHARE);
    private static final Declaration DECLARATION = Declaration.of(
            "Artefacts",
            "Marks, for each channel: flat and clipped stretches, bursts of mains at 50 or 60 Hz, steps of a cable, a steady pulse on one channel, bursts of muscle, and sharp transients at the same instant on most channels."
                    + " Within a marked seizure only flat and clipped stretches count. Muscle needs a sampling rate of 950 Hz, and is not marked within 45 s of a seizure.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        return new Search(context);
    }

    private record Layout(double rate, List<Span> spans) {}

    private record Search(Context context) implements Plan {
        private List<Channel> channels() {
            return context.header().channels();
        }

        private List<Unit> units() {
            List<Unit> units = new ArrayList<>();
            IntStream.range(0, channels().size())
                    .boxed()
                    .collect(Collectors.groupingBy(
                            c -> new Layout(channels().get(c).rate(), context.spans(c)),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .forEach((layout, members) -> {
                        List<List<Integer>> batches = members.stream()
                                .gather(Gatherers.windowFixed(
                                        (int) Math.max(1, SAMPLES_IN_A_UNIT / (BLOCK_SECONDS * layout.rate))))
                                .map(List::copyOf)
                                .toList();
                        for (Span span : layout.spans) {
                            long blocks = Math.max(1, Math.round(span.duration() / BLOCK_SECONDS));
                            double length = span.duration() / blocks;
                            LongStream.range(0, blocks)
                                    .mapToObj(i ->
                                            List.of(new Span(span.onset() + i * length, span.onset() + (i + 1) * length)
                                                    .widened(MARGIN_SECONDS)
                                                    .overlap(span)
                                                    .orElseThrow()))
                                    .forEach(block -> batches.forEach(batch -> units.add(new Unit(batch, block))));
                        }
                    });
            return units;
        }

        @Override
        public List<Stage> stages() {
            List<Channel> live = IntStream.range(0, channels().size())
                    .filter(c -> !context.spans(c).isEmpty())
                    .mapToObj(channels()::get)
                    .toList();
            return List.of(
                    new Stage("screening", List.of(Verdicts.SUSPECTS), _ -> new Stage.Work(units(), Search::screen)),
                    new Stage(
                            "comparing channels",
                            List.of(Verdicts.EVENTS),
                            earlier -> new Stage.Work(
                                    List.of(new Unit(List.of(), List.of())),
                                    (_, out) -> new Verdicts(context, live, earlier).write(out))));
        }

        private static void screen(UnitInput input, RowSink out) {
            for (Signal signal : input.read(0)) {
                for (Range run : Samples.finiteRuns(signal.values())) {
                    Screening.of(
                                    run.length() == signal.values().length
                                            ? signal
                                            : new Signal(
                                                    signal.channel(),
                                                    signal.time(run.start()),
                                                    Arrays.copyOfRange(signal.values(), run.start(), run.stop())))
                            .forEach(suspect -> out.add(Verdicts.row(
                                    Verdicts.SUSPECTS, signal.channel().name(), suspect)));
                }
            }
        }

        @Override
        public void summarise(Tables tables, Summary summary) {
            Map<String, List<Span>> marks = new HashMap<>();
            Map<String, Long> types = new TreeMap<>();
            tables.forEach(Standard.EVENTS.name(), row -> {
                marks.computeIfAbsent(row.get(Standard.CHANNEL), _ -> new ArrayList<>())
                        .add(new Span(row.get(Standard.ONSET), row.get(Standard.ONSET) + row.get(Standard.DURATION)));
                types.merge(row.get(Standard.TRIAL_TYPE), 1L, Long::sum);
            });
            double allSeconds = 0;
            double allLost = 0;
            for (int c = 0; c < channels().size(); c++) {
                Channel channel = channels().get(c);
                List<Span> spans = context.spans(c);
                List<Span> own = marks.getOrDefault(channel.name(), List.of());
                double seconds = spans.stream().mapToDouble(Span::duration).sum();
                double lost = own.stream()
                        .flatMap(mark -> spans.stream().flatMap(span -> span.overlap(mark).stream()))
                        .mapToDouble(Span::duration)
                        .sum();
                Row row = CHANNELS.row()
                        .with(Standard.NAME, channel.name())
                        .with(
                                Standard.STATUS,
                                seconds > 0 ? Standard.GOOD : channel.fault().orElse("no signal"))
                        .with(Standard.ANALYSED_SECONDS, seconds);
                summary.add(
                        seconds > 0
                                ? row.with(Standard.COUNT, (long) own.size())
                                        .with(LOST, lost)
                                        .with(SHARE, 100 * lost / seconds)
                                : row);
                allSeconds += seconds;
                allLost += lost;
            }
            summary.say(
                    types.isEmpty()
                            ? "No artefact was found."
                            : "Artefacts take " + Numbers.significant(100 * allLost / allSeconds, 2)
                                    + " % of the channels' time, on " + Words.count(marks.size(), "channel") + ": "
                                    + Words.list(types.entrySet().stream()
                                            .map(type -> type.getValue() + " " + type.getKey())
                                            .toList())
                                    + ".");
        }

        @Override
        public List<Figure> figures(Tables tables, Recording recording) {
            List<Row> rows = tables.rows(CHANNELS.name());
            double[] shares = rows.stream()
                    .mapToDouble(row -> row.find(SHARE).orElse(Double.NaN))
                    .toArray();
            List<Chart.Bar> bars = IntStream.range(0, shares.length)
                    .mapToObj(c -> new Chart.Bar(
                            channels().get(c).name(),
                            channels().get(c).electrode().orElse(""),
                            shares[c],
                            false))
                    .toList();
            return Order.largest(shares) > 0
                    ? List.of(new Figure(
                            "Artefacts by channel",
                            "The share of each channel's time that is marked.",
                            new Chart.Bars(Axis.fromZero("Time", "%", shares), bars, "", Optional.empty())))
                    : List.of();
        }
    }
}
