package org.focalis.movement.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Order;

/** Applies a saved decoder to all the selected time, and tests it on the marks, if there are any. */
final class ApplicationPlan implements Plan {
    /** The median, over the decoder's features, of the amplitude divided by its mean in training. */
    private static final Column<Double> LEVEL = Column.real("level", "Amplitude over training's", "×", 3);

    static final Schema STATES = Schema.of("states", Standard.ONSET, Standard.DURATION, Columns.STATE, LEVEL);

    private static final int WINDOWS_A_UNIT = 280;
    private static final int TRIALS_A_UNIT = 60;
    private static final double UNLIKE = 1.4;

    private final Context context;
    private final Decoder decoder;
    private final String cascade;
    private final Map<String, Integer> channels = new LinkedHashMap<>();
    private final List<Decoder.Source> sources;
    private final Marks marks;
    private final List<Examples.Example> examples;

    ApplicationPlan(Context context, Decoder decoder) {
        this.context = context;
        this.decoder = decoder;
        this.sources = decoder.sources();
        List<String> cascades = decoder.scheme().cascades();
        this.cascade = context.settings()
                .find(DecodeAnalysis.CASCADE)
                .map(text -> text.toUpperCase(Locale.ROOT))
                .orElse(cascades.getFirst());
        if (!cascades.contains(cascade)) {
            throw new InputException(
                    "the decoder has no cascade " + Words.quoted(cascade),
                    "Give one of " + String.join(", ", cascades));
        }
        findChannels();
        if (decoder.origin().simulated() && !context.header().simulated()) {
            context.warn("The decoder was trained on simulated data.");
        }
        this.marks = Marks.read(context, MarkNames.Purpose.TASKS);
        Map<Meaning.Movement, List<Span>> movements =
                marks.trials().isEmpty() ? new TreeMap<>() : marks.byMovement(context, 1);
        List<String> unknown = movements.keySet().stream()
                .filter(movement -> !decoder.scheme().states().contains(movement))
                .map(Meaning.Movement::label)
                .toList();
        movements.keySet().retainAll(decoder.scheme().states());
        if (!unknown.isEmpty()) {
            context.warn("The decoder does not know " + Words.list(unknown) + ", and takes them for one of "
                    + Words.list(labels()) + ".");
        }
        Optional<Examples> drawn = Optional.of(movements)
                .filter(known -> !known.isEmpty())
                .map(known -> Examples.draw(context, marks, known, decoder.preparation()));
        this.examples = drawn.stream()
                .flatMap(one -> one.all().stream())
                .filter(example -> decoder.scheme().states().contains(example.state()))
                .toList();
        if (drawn.filter(one -> !Collections.disjoint(
                        one.fingerprints(marks), decoder.origin().runs()))
                .isPresent()) {
            context.warn(
                    "A run has the same marks as one that the decoder was trained on. If it is that run, the accuracy is overstated.");
        }
    }

    private List<String> labels() {
        return decoder.scheme().states().stream().map(Scheme::label).toList();
    }

    private void findChannels() {
        List<String> names = Pictures.channelNames(context);
        Set<String> lacking = new LinkedHashSet<>();
        for (Decoder.Source source : sources) {
            int index = names.indexOf(source.channel());
            if (index < 0 || context.spans(index).isEmpty()) {
                lacking.add(source.channel());
            } else if (Bands.below(
                                    Bands.THIRTY,
                                    context.header().channels().get(index).rate())
                            .size()
                    <= source.band()) {
                throw new InputException(
                        source.channel() + " is sampled too slowly for the decoder's band of "
                                + Bands.name(Bands.THIRTY.get(source.band())),
                        "Train a decoder on a recording of this rate");
            }
            channels.put(source.channel(), index);
        }
        if (!lacking.isEmpty()) {
            throw new InputException(
                    "the decoder needs " + Words.list(lacking) + ", which the selection lacks or has no signal on",
                    "Use the montage and channels of its training, or train it again without them");
        }
    }

    /** @param trials the numbers of the examples to test; none if the windows are for the table of states */
    private record Batch(List<Span> windows, List<Integer> trials, Filtering.Reading reading) {}

    @Override
    public List<Stage> stages() {
        return List.of(new Stage("decoding", List.of(STATES, Accuracies.DECISIONS), _ -> {
            Filtering filtering = decoder.preparation().filtering(context);
            BiFunction<List<Span>, List<Integer>, Batch> batch = (windows, trials) ->
                    new Batch(windows, trials, filtering.reading(List.copyOf(channels.values()), windows));
            double seconds = decoder.preparation().windowSeconds();
            List<Batch> batches = Stream.concat(
                            Spans.recorded(context).stream()
                                    .flatMap(span -> Spans.tiles(
                                            new Span(
                                                    span.onset(),
                                                    span.onset()
                                                            + seconds * Math.floor(span.duration() / seconds + 1e-6)),
                                            seconds,
                                            0)
                                            .stream())
                                    .gather(Gatherers.windowFixed(WINDOWS_A_UNIT))
                                    .map(windows -> batch.apply(windows, List.of())),
                            IntStream.range(0, examples.size())
                                    .boxed()
                                    .gather(Gatherers.windowFixed(TRIALS_A_UNIT))
                                    .map(trials -> batch.apply(
                                            trials.stream()
                                                    .flatMap(number -> examples.get(number).windows().stream())
                                                    .toList(),
                                            trials)))
                    .toList();
            return new Stage.Work(
                    batches.stream().map(one -> one.reading.unit()).toList(),
                    (input, out) -> decode(
                            batches.get(input.index()),
                            filtering.read(batches.get(input.index()).reading, input),
                            out));
        }));
    }

    private void decode(Batch batch, Map<Integer, Envelopes> envelopes, RowSink out) {
        for (Span window : batch.trials.isEmpty() ? batch.windows : List.<Span>of()) {
            Row row = STATES.row().with(Standard.ONSET, window.onset()).with(Standard.DURATION, window.duration());
            out.add(sample(envelopes, window)
                    .map(sample -> row.with(
                                    Columns.STATE,
                                    Scheme.label(decoder.scheme()
                                            .decide(
                                                    cascade,
                                                    decoder.scores(
                                                            context.settings().get(DecodeAnalysis.MODEL), sample))))
                            .with(LEVEL, level(sample)))
                    .orElse(row));
        }
        for (int number : batch.trials) {
            SortedMap<Double, Decoder.Sample> samples = new TreeMap<>();
            examples.get(number)
                    .windows()
                    .forEach(window ->
                            sample(envelopes, window).ifPresent(sample -> samples.put(window.onset(), sample)));
            Accuracies.decide(decoder, number, examples.get(number), samples, out);
        }
    }

    /** Empty unless every feature has a value. */
    private Optional<Decoder.Sample> sample(Map<Integer, Envelopes> envelopes, Span window) {
        Map<Decoder.Source, Double> amplitudes = sources.stream()
                .collect(Collectors.toMap(
                        source -> source,
                        source -> Objects.requireNonNull(envelopes.get(channels.get(source.channel())))
                                .mean(source.band(), window)));
        return amplitudes.containsValue(Double.NaN)
                ? Optional.empty()
                : Optional.of(source -> amplitudes.getOrDefault(source, Double.NaN));
    }

    private double level(Decoder.Sample sample) {
        return Order.quantile(
                decoder.of(decoder.scheme().steps().getFirst()).features().stream()
                        .mapToDouble(feature -> sample.amplitude(feature.source()) / feature.mean())
                        .toArray(),
                0.5);
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        Map<String, Long> counts = new HashMap<>();
        DoubleStream.Builder levels = DoubleStream.builder();
        tables.forEach(STATES.name(), row -> {
            counts.merge(row.get(Columns.STATE), 1L, Long::sum);
            row.find(LEVEL).ifPresent(levels::add);
        });
        double seconds = decoder.preparation().windowSeconds();
        summary.say("The saved decoder (" + cascade + ", " + context.settings().get(DecodeAnalysis.MODEL) + ", "
                + (decoder.preparation().causal() ? "causal" : "zero-phase")
                + " filters, windows of " + Numbers.duration(seconds) + ") finds "
                + Words.list(labels().stream()
                        .map(state -> Numbers.duration(seconds * counts.getOrDefault(state, 0L)) + " of " + state)
                        .toList())
                + (counts.containsKey(Row.MISSING)
                        ? "; " + Numbers.duration(seconds * counts.getOrDefault(Row.MISSING, 0L)) + " lack signal."
                        : "."));
        double level = Order.quantile(levels.build().toArray(), 0.5);
        if (level > UNLIKE || level < 1 / UNLIKE) {
            context.warn(
                    "The amplitudes are " + Numbers.significant(level, 2)
                            + " times those of the training. If the montage, the gain or the patient differs, the states are not to be trusted.");
        }
        summary.say(
                examples.isEmpty()
                        ? "No movement that it knows is marked, so its accuracy here is not known."
                        : "It is tested on " + marks.sentence());
        Accuracies.summarise(decoder.scheme(), tables, summary);
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        return Stream.concat(
                        Stream.of(DecodeFigures.states(
                                tables, labels(), context, decoder.preparation().windowSeconds(), marks.trials())),
                        DecodeFigures.accuracies(tables).stream())
                .toList();
    }
}
