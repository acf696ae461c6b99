package org.focalis.movement.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Settings;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.analysis.Unit;
import org.focalis.core.analysis.UnitInput;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Location;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.dsp.BandAmplitudes;

/** Trains a decoder without each run and tests it on that run, and then trains the one to keep on all. */
final class TrainingPlan implements Plan {
    static final Column<String> STEP = Column.text("step", "Step");
    static final Column<Double> SCORE = Columns.percent("score", "Equal-error accuracy");
    /** The rows without a fold are those of the saved decoder. */
    static final Schema SELECTED =
            Schema.of("selected", Accuracies.FOLD, STEP, Standard.CHANNEL, Columns.HEMISPHERE, Columns.BAND, SCORE);

    private static final double MOST_VALUES = 4e7;
    private static final Column<Long> USES = Column.whole("features", "Features chosen");
    private static final Schema CHANNELS = Standard.CHANNELS.plus(Columns.HEMISPHERE, USES);

    private final Context context;
    private final Marks marks;
    private final List<BandAmplitudes.Pass> bands;
    private final Decoder.Preparation preparation;
    private final Examples examples;
    private final Scheme scheme;
    private final boolean byRun;
    private final boolean shuffled;
    private final Map<String, Channel> channels;

    TrainingPlan(Context context) {
        Settings settings = context.settings();
        this.context = context;
        this.channels =
                context.header().channels().stream().collect(Collectors.toMap(Channel::name, channel -> channel));
        this.marks = Marks.require(context, MarkNames.Purpose.TASKS);
        this.bands = Bands.of(context, Bands.THIRTY);
        this.preparation = new Decoder.Preparation(
                settings.get(DecodeAnalysis.WINDOW),
                settings.get(DecodeAnalysis.FILTERS).equals("causal"),
                settings.get(Bands.MAINS));
        SortedMap<Meaning.Movement, List<Span>> movements = marks.byMovement(context, Examples.LEAST_TRIALS);
        Examples drawn = Examples.draw(context, marks, movements, preparation);
        this.scheme = new Scheme(drawn.hasRest(), movements.keySet());
        if (scheme.steps().isEmpty()) {
            throw new InputException(
                    "there is one kind of movement and too little rest, so nothing to tell apart",
                    "Select more time, add a run of rest, or map more marks with the parameter marks");
        } else if ((double) drawn.windows().size() * channels.size() * bands.size() > MOST_VALUES) {
            throw new InputException(
                    drawn.windows().size() + " windows on " + channels.size()
                            + " channels give more than 40 million values",
                    "Select fewer channels, or set a longer window");
        } else if (!drawn.hasRest()) {
            context.warn("There is too little rest, so the tests and cascades tell only the movements apart.");
        }
        this.byRun = drawn.canLeaveOneOut();
        if (!byRun) {
            context.warn(
                    (drawn.folds().size() == 1 ? "There is one run only" : "Some state lies almost wholly in one run")
                            + ", so five consecutive blocks of each state's trials are left out in turn. That tends to overstate the accuracy on a new run.");
        }
        this.shuffled = settings.get(DecodeAnalysis.SHUFFLE);
        Examples folded = byRun ? drawn : drawn.inBlocks();
        this.examples = shuffled ? folded.shuffled(context.seed()) : folded;
        Places.warnUnlessSided(context);
        List<String> foreign = context.header().channels().stream()
                .filter(channel -> !channel.kind().intracranial() && channel.kind() != ChannelKind.SCALP)
                .map(Channel::name)
                .toList();
        if (!foreign.isEmpty()) {
            context.warn("These channels are no EEG, and may give the movement away: " + Words.list(foreign) + ".");
        }
    }

    @Override
    public List<Stage> stages() {
        List<Span> windows = examples.windows();
        Schema table = Features.table(bands);
        List<Schema> learnt = Stream.concat(
                        Stream.of(Accuracies.DECISIONS, SELECTED, CHANNELS),
                        Stream.of(DecoderFile.TABLE).filter(_ -> !shuffled))
                .toList();
        return List.of(
                preparation
                        .filtering(context)
                        .stage(
                                List.of(table),
                                windows,
                                (c, envelopes, out) -> Features.write(
                                        table,
                                        context.header().channels().get(c).name(),
                                        envelopes,
                                        windows,
                                        out)),
                new Stage("training", learnt, tables -> {
                    Training training = training(new Features(tables, bands, windows.size()), windows.size());
                    List<Integer> folds = examples.folds();
                    return new Stage.Work(
                            Collections.nCopies(folds.size() + 1, new Unit(List.of(), List.of())), (input, out) -> {
                                if (input.index() < folds.size()) {
                                    test(training, folds.get(input.index()), input, out);
                                } else {
                                    keep(training, input, out);
                                }
                            });
                }));
    }

    private Training training(Features features, int windows) {
        if (features.sources().isEmpty()) {
            throw new InputException(
                    "no channel has signal in nine of ten windows", "Choose other channels or another time");
        }
        long broken =
                IntStream.range(0, windows).filter(w -> !features.isWhole(w)).count();
        if (broken > 0) {
            context.warn("Left out, since a channel lacks their signal: " + broken + " of "
                    + Words.count(windows, "window") + ".");
        }
        Map<String, Location.Hemisphere> hemispheres = new HashMap<>();
        features.sources()
                .forEach(source ->
                        Places.hemisphere(channel(source)).ifPresent(side -> hemispheres.put(source.channel(), side)));
        return new Training(
                features,
                hemispheres,
                context.settings().get(DecodeAnalysis.FEATURES),
                context.settings().get(DecodeAnalysis.HIDDEN));
    }

    private Channel channel(Decoder.Source source) {
        return Objects.requireNonNull(channels.get(source.channel()));
    }

    /** @param leftOut a fold, or −1 for none */
    private Decoder train(Training training, int leftOut, UnitInput input, RowSink out) {
        List<Examples.Example> owners = examples.all().stream()
                .flatMap(example -> example.windows().stream().map(_ -> example))
                .toList();
        Map<String, Decoder.Trained> trained = new HashMap<>();
        for (Scheme.Step step : scheme.steps()) {
            input.checkCancelled();
            int[] labels = IntStream.range(0, owners.size())
                    .map(w -> owners.get(w).fold() == leftOut
                                    || !training.features().isWhole(w)
                            ? -1
                            : step.indexOf(owners.get(w).state()))
                    .toArray();
            Decoder.Trained learnt =
                    training.train(step, labels, Seeds.stream(context.seed(), "network " + step.id(), leftOut));
            trained.put(step.id(), learnt);
            Row row = leftOut < 0 ? SELECTED.row() : SELECTED.row().with(Accuracies.FOLD, leftOut + 1L);
            learnt.features()
                    .forEach(feature -> out.add(row.with(STEP, step.id())
                            .with(Standard.CHANNEL, feature.source().channel())
                            .with(Columns.HEMISPHERE, Places.hemisphereWord(channel(feature.source())))
                            .with(
                                    Columns.BAND,
                                    Bands.name(bands.get(feature.source().band())))
                            .with(SCORE, 100 * feature.score())));
        }
        return new Decoder(
                scheme,
                preparation,
                trained,
                new Decoder.Origin(context.header().simulated(), examples.fingerprints(marks)));
    }

    private void test(Training training, int fold, UnitInput input, RowSink out) {
        Decoder decoder = train(training, fold, input, out);
        int window = 0;
        for (int number = 0; number < examples.all().size(); number++) {
            Examples.Example example = examples.all().get(number);
            SortedMap<Double, Decoder.Sample> samples = new TreeMap<>();
            for (Span span : example.windows()) {
                if (example.fold() == fold && training.features().isWhole(window)) {
                    samples.put(span.onset(), training.features().sample(window));
                }
                window++;
            }
            Accuracies.decide(decoder, number, example, samples, out);
        }
    }

    private void keep(Training training, UnitInput input, RowSink out) {
        Decoder decoder = train(training, -1, input, out);
        if (!shuffled) {
            DecoderFile.write(decoder, out);
        }
        Set<String> offered = training.features().sources().stream()
                .map(Decoder.Source::channel)
                .collect(Collectors.toSet());
        List<String> names = Pictures.channelNames(context);
        for (int c = 0; c < names.size(); c++) {
            String name = names.get(c);
            Row row = Columns.channel(CHANNELS, context, c, examples.windows(), offered.contains(name));
            out.add(
                    offered.contains(name)
                            ? row.with(
                                    USES,
                                    decoder.sources().stream()
                                            .filter(source -> source.channel().equals(name))
                                            .count())
                            : row);
        }
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        if (shuffled) {
            summary.say("The labels are shuffled, so every accuracy should be at chance.");
        }
        Accuracies.summarise(scheme, tables, summary);
        summary.say("Accuracies are those of windows of " + Numbers.duration(preparation.windowSeconds())
                + ", with each of " + Words.count(examples.folds().size(), byRun ? "run" : "block")
                + " left out in turn.");
        summary.say(marks.sentence());
        if (!shuffled) {
            summary.say("decoder.tsv is trained on all trials. Apply it to another recording with --set decoder=PATH.");
        }
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        return Stream.concat(
                        DecodeFigures.accuracies(tables).stream(),
                        DecodeFigures.selected(tables, Pictures.channelNames(context), Bands.names(bands)).stream())
                .toList();
    }
}
