package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Settings;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.analysis.Unit;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.dsp.BandAmplitudes;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;

/** Proposes movements, epoch by epoch. */
final class OnsetsPlan implements Plan {
    private static final double EPOCH_SECONDS = 600;
    /** Read past an epoch's ends, so that a movement there is seen whole. */
    private static final double MARGIN_SECONDS = 60;
    /** A movement follows its cue by at most this. */
    private static final double REACTION_SECONDS = 3;

    private static final double ANTICIPATION_SECONDS = 0.5;
    private static final double LEAST_EMG_RATE = 100;
    private static final double SHOWN_SECONDS = 120;
    private static final Column<Double> HEIGHT = Column.real("height", "Height over rest", "×", 2);
    private static final Column<String> SIGNAL = Column.text("signal", "Taken as");
    private static final Schema EVENTS = Standard.EVENTS.plus(HEIGHT);
    private static final Schema CHANNELS = Standard.CHANNELS.plus(SIGNAL, Standard.COUNT, Standard.RATE);

    private final Context context;
    private final List<Integer> sources;
    private final NavigableMap<Double, Meaning.Movement> cues = new TreeMap<>();
    private final Map<Double, BandAmplitudes> filters = new ConcurrentHashMap<>();

    private record Epoch(int channel, Span core, Span read) {}

    OnsetsPlan(Context context, List<Integer> sources) {
        this.context = context;
        this.sources = sources;
        MarkNames names = new MarkNames(
                context.settings().find(MarkNames.MAPPING), context.header().annotations(), MarkNames.Purpose.TASKS);
        for (Annotation mark : context.header().annotations()) {
            if (names.of(mark.text()) instanceof Meaning.Movement movement) {
                cues.put(mark.onset(), movement);
            }
        }
        sources.stream()
                .map(this::channel)
                .filter(channel -> isMuscle(channel) && channel.rate() < LEAST_EMG_RATE)
                .findFirst()
                .ifPresent(slow -> {
                    throw new InputException(
                            slow.name() + " is sampled at " + Numbers.rounded(slow.rate(), 3) + " Hz, and EMG needs "
                                    + Numbers.exact(LEAST_EMG_RATE),
                            "Leave it out, or add --set signal=sensor if it holds an envelope");
                });
    }

    private Channel channel(int index) {
        return context.header().channels().get(index);
    }

    private boolean isMuscle(Channel channel) {
        String said = context.settings().get(OnsetsAnalysis.SIGNAL);
        return said.equals("auto")
                ? channel.kind() == ChannelKind.EMG
                        || MarkNames.plain(channel.name())
                                .matches(".*(bicep|tricep|flexor|extensor|tibialis|quadricep).*")
                : said.equals("emg");
    }

    private Bursts bursts(Channel channel) {
        Settings settings = context.settings();
        return new Bursts(
                settings.find(OnsetsAnalysis.THRESHOLD).orElse(isMuscle(channel) ? 3.0 : 15.0),
                settings.get(OnsetsAnalysis.SHORTEST),
                settings.get(OnsetsAnalysis.PAUSE));
    }

    /** What the other analyses will understand, if the label has a side or a muscle; else it keeps channels apart. */
    private static Meaning.Movement named(Channel channel) {
        List<String> telling = MarkNames.words(channel.name()).stream()
                .filter(word -> MarkNames.isBodyWord(word) || Side.of(word) != Side.UNKNOWN)
                .toList();
        return telling.isEmpty()
                ? new Meaning.Movement(Side.UNKNOWN, Meaning.Movement.ANY + " " + channel.name())
                : Meaning.Movement.of(telling);
    }

    private String name(Channel channel, double onset) {
        Meaning.Movement own = named(channel);
        return Optional.ofNullable(cues.floorEntry(onset + ANTICIPATION_SECONDS))
                .filter(cue -> cue.getKey() >= onset - REACTION_SECONDS)
                .map(Map.Entry::getValue)
                .filter(cue ->
                        own.side() == Side.UNKNOWN || cue.side().contralateral().isEmpty() || cue.side() == own.side())
                .orElse(own)
                .label();
    }

    @Override
    public List<String> eventTypes() {
        return Stream.concat(cues.values().stream(), sources.stream().map(c -> named(channel(c))))
                .sorted()
                .map(Meaning.Movement::label)
                .distinct()
                .toList();
    }

    private List<Epoch> epochs() {
        List<Epoch> epochs = new ArrayList<>();
        for (int c : sources) {
            for (Span span : context.spans(c)) {
                int count = span.duration() < 1 ? 0 : (int) Math.ceil(span.duration() / EPOCH_SECONDS);
                for (int i = 0; i < count; i++) {
                    Span core = new Span(
                            span.onset() + i * span.duration() / count,
                            span.onset() + (i + 1) * span.duration() / count);
                    epochs.add(new Epoch(
                            c, core, core.widened(MARGIN_SECONDS).overlap(span).orElseThrow()));
                }
            }
        }
        return epochs;
    }

    @Override
    public List<Stage> stages() {
        List<Epoch> epochs = epochs();
        return List.of(new Stage(
                "finding movements",
                List.of(EVENTS),
                _ -> new Stage.Work(
                        epochs.stream()
                                .map(epoch -> new Unit(List.of(epoch.channel), List.of(epoch.read)))
                                .toList(),
                        (input, out) -> find(input.read(0).getFirst(), epochs.get(input.index()).core, out))));
    }

    private record Trace(double onset, Bursts.Activity activity) {
        double time(int cell) {
            return onset + cell * Bursts.CELL_SECONDS;
        }
    }

    /** One for each stretch that has signal. */
    private List<Trace> traces(Signal signal) {
        boolean muscle = isMuscle(signal.channel());
        if (muscle) {
            Filtering.blankFlat(signal.values(), signal.rate());
        }
        return Samples.finiteRuns(signal.values()).stream()
                .filter(run -> run.length() >= signal.rate())
                .map(run -> {
                    double[] samples = Arrays.copyOfRange(signal.values(), run.start(), run.stop());
                    return new Trace(
                            signal.time(run.start()),
                            muscle
                                    ? Bursts.Activity.ofMuscle(
                                            samples,
                                            signal.rate(),
                                            filters.computeIfAbsent(
                                                    signal.rate(),
                                                    rate -> Bursts.filter(
                                                            rate,
                                                            context.settings().get(Bands.MAINS))))
                                    : Bursts.Activity.ofSensor(samples, signal.rate()));
                })
                .toList();
    }

    private void find(Signal signal, Span core, RowSink out) {
        for (Trace trace : traces(signal)) {
            for (Range burst : bursts(signal.channel()).find(trace.activity)) {
                double onset = trace.time(burst.start());
                if (core.contains(onset + 1e-6)) {
                    out.add(EVENTS.row()
                            .with(Standard.ONSET, onset)
                            .with(Standard.DURATION, burst.length() * Bursts.CELL_SECONDS)
                            .with(Standard.TRIAL_TYPE, name(signal.channel(), onset))
                            .with(Standard.CHANNEL, signal.channel().name())
                            .with(
                                    HEIGHT,
                                    trace.activity.values()[Samples.argMax(trace.activity.values(), burst)]
                                            / trace.activity.rest()));
                }
            }
        }
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        List<Row> events = tables.rows(EVENTS.name());
        for (int c = 0; c < context.header().channels().size(); c++) {
            Channel channel = channel(c);
            Row row = CHANNELS.row()
                    .with(Standard.NAME, channel.name())
                    .with(
                            Standard.STATUS,
                            channel.fault().orElse(sources.contains(c) ? Standard.GOOD : "no EMG or sensor"));
            double seconds = sources.contains(c) ? Spans.seconds(context.spans(c)) : 0;
            long count = Columns.where(events, Standard.CHANNEL, channel.name()).size();
            summary.add(
                    seconds == 0
                            ? row.with(Standard.ANALYSED_SECONDS, 0.0)
                            : row.with(Standard.ANALYSED_SECONDS, seconds)
                                    .with(SIGNAL, isMuscle(channel) ? "emg" : "sensor")
                                    .with(Standard.COUNT, count)
                                    .with(Standard.RATE, 60 * count / seconds));
        }
        summary.say(
                events.isEmpty()
                        ? "No movement stands out from the resting level. If there were some, lower the parameter threshold."
                        : "Proposed: " + Words.count(events.size(), "movement") + ", named "
                                + Words.list(new TreeMap<>(Columns.by(events, Standard.TRIAL_TYPE))
                                        .entrySet().stream()
                                                .map(type -> type.getKey() + " ("
                                                        + type.getValue().size() + ")")
                                                .toList())
                                + ". Correct them, and give events.tsv to the other movement analyses with --events.");
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        return sources.stream()
                .limit(8)
                .flatMap(c -> channelFigure(c, tables, recording).stream())
                .toList();
    }

    @Override
    public Optional<Figure> channelFigure(int channel, Tables tables, Recording recording) {
        List<Row> events = Columns.where(
                tables.rows(EVENTS.name()), Standard.CHANNEL, channel(channel).name());
        double from = events.isEmpty()
                ? context.times().getFirst().onset()
                : events.getFirst().get(Standard.ONSET) - 10;
        return picture(channel, new Span(from, from + SHOWN_SECONDS), events, recording, "The first movements on ");
    }

    @Override
    public Optional<Figure> eventFigure(Row event, Tables tables, Recording recording) {
        int channel = Pictures.channelNames(context).indexOf(event.get(Standard.CHANNEL));
        return picture(channel, span(event).widened(REACTION_SECONDS), List.of(event), recording, "A movement on ");
    }

    private static Span span(Row event) {
        return new Span(event.get(Standard.ONSET), event.get(Standard.ONSET) + event.get(Standard.DURATION));
    }

    /** From the epoch that was judged, so that the resting level is the one that decided. */
    private Optional<Figure> picture(int channel, Span wanted, List<Row> events, Recording recording, String title) {
        double anchor = events.isEmpty() ? wanted.onset() : events.getFirst().get(Standard.ONSET) + 1e-3;
        return epochs().stream()
                .filter(epoch -> epoch.channel == channel && epoch.core.end() > anchor)
                .limit(1)
                .flatMap(epoch -> recording.read(channel, epoch.read).stream())
                .flatMap(signal -> traces(signal).stream())
                .filter(trace -> trace.time(trace.activity.values().length) > anchor && trace.onset < wanted.end() - 1)
                .findFirst()
                .map(trace -> {
                    int[] cells = IntStream.range(0, trace.activity.values().length)
                            .filter(i -> wanted.contains(trace.time(i)))
                            .toArray();
                    double[] x = Arrays.stream(cells).mapToDouble(trace::time).toArray();
                    double[] y = Arrays.stream(cells)
                            .mapToDouble(i -> trace.activity.values()[i] / trace.activity.rest())
                            .toArray();
                    double threshold = bursts(channel(channel)).threshold();
                    Axis time = new Axis(Axis.TIME, "s", x[0], x[x.length - 1] + Bursts.CELL_SECONDS);
                    return new Figure(
                            title + channel(channel).name(),
                            "The activity in multiples of its resting level. Shaded stretches are the proposed movements.",
                            new Chart.Lines(
                                    time,
                                    Axis.fromZero("Activity", "× rest", y, new double[] {1.2 * threshold}),
                                    List.of(
                                            new Series("activity", Series.Style.LINE, x, y),
                                            new Series(
                                                    "threshold",
                                                    Series.Style.DASHED,
                                                    new double[] {time.min(), time.max()},
                                                    new double[] {threshold, threshold})),
                                    events.stream()
                                            .map(OnsetsPlan::span)
                                            .map(span -> new Marker(span.onset(), span.end(), ""))
                                            .toList()));
                });
    }
}
