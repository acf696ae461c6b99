package org.focalis.learning.internal.analyses;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Band;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.analysis.Unit;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Captions;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.learning.internal.events.Event;
import org.focalis.learning.internal.events.EventSource;
import org.focalis.learning.internal.events.Extractor;
import org.focalis.learning.internal.events.FeatureTable;
import org.focalis.learning.internal.models.Classifier;
import org.focalis.learning.internal.models.SavedModel;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/** Scores the events and ranks the channels. The result keeps what it needs of the model, whose file may be replaced later. */
record ClassifyPlan(Context context, Supplier<SavedModel> saved) implements Plan {
    private static final String POSITIVE = "positive";
    private static final String NEGATIVE = "negative";
    private static final String UNSCORED = "unscored";
    private static final Column<String> DETECTED = Column.text("detected_type", "Detected as");
    private static final Column<Long> CLASSIFIED = Column.whole("classified", "Classified");
    private static final Column<Double> MEAN_SCORE = Column.real("mean_score", "Mean score", "", 6);
    private static final Column<Long> POSITIVES = Column.whole(Standard.COUNT.name(), "Positive");
    private static final Column<String> ACCOUNT = Column.text("description", "Description");
    private static final Schema EVENTS = Standard.EVENTS.plus(Standard.SCORE, DETECTED);
    private static final Schema CHANNELS =
            Standard.CHANNELS.plus(POSITIVES, Standard.RATE, Standard.RANK, CLASSIFIED, MEAN_SCORE);
    private static final Schema MODEL = Schema.of("model", ACCOUNT, FeatureTable.LOW, FeatureTable.HIGH);
    private static final int BINS = 10;

    @Override
    public List<Stage> stages() {
        return List.of(
                new Stage(
                        "reading the model",
                        List.of(MODEL),
                        _ -> new Stage.Work(
                                List.of(new Unit(List.of(), List.of())), (_, out) -> out.add(described(saved.get())))),
                new Stage("classifying", List.of(EVENTS, Standard.EPOCHS), _ -> work(saved.get())));
    }

    private static Row described(SavedModel model) {
        return MODEL.row()
                .with(FeatureTable.LOW, model.band().lowHz())
                .with(FeatureTable.HIGH, model.band().highHz())
                .with(
                        ACCOUNT,
                        "Positive means: like events " + model.positive() + ". The model, " + model.name()
                                + ", learnt that from " + Words.count(model.events(), "event")
                                + (model.type().equals(Event.ANY_TYPE) ? "" : " of the type " + model.type()) + " of "
                                + Words.count(model.patients(), model.simulated() ? "simulated patient" : "patient")
                                + ". " + String.join(" ", model.validation()));
    }

    private Stage.Work work(SavedModel model) {
        if (model.simulated()) {
            context.warn("The model learnt from simulated recordings. Its scores say nothing about a patient.");
        }
        model.cautions().forEach(caution -> context.warn("From the model's training: " + caution));
        EventSource source = EventChoice.source(context);
        if (source.searched().isEmpty()) {
            context.warn(
                    "The table does not say where events were looked for, so the rates take that to be the whole selection.");
        }
        // A FRandR is a ripple that is listed again.
        Predicate<Event> ofType = event -> model.type().equals(Event.ANY_TYPE)
                ? !event.type().equals(Event.FRANDR)
                : event.type().equals(model.type());
        if (!source.events().stream().allMatch(Event::isNoHfo)
                && Stream.concat(
                                source.events().stream(),
                                source.searched().stream().flatMap(List::stream))
                        .noneMatch(ofType)) {
            throw new InputException(
                    "the model is for "
                            + (model.type().equals(Event.ANY_TYPE)
                                    ? "other types of event"
                                    : "events of the type " + model.type())
                            + ", which this detector or table does not give",
                    "Use the detector and sampling rate that it was trained with");
        }
        ToDoubleFunction<double[]> scorer = model.scorer(context.settings().get(ClassifyAnalysis.MODEL));
        return new Measuring(context, new Extractor(model.band()))
                .work(
                        source.inCommonTime(ofType, context::warn),
                        ofType.and(event -> !event.rejected()),
                        _ -> eventTypes(),
                        measured -> {
                            Row row = measured.event()
                                    .as(UNSCORED)
                                    .row(EVENTS)
                                    .with(DETECTED, measured.event().type());
                            if (!Extractor.hasWaveform(measured.features())) {
                                return row;
                            }
                            double score = scorer.applyAsDouble(measured.features());
                            return row.with(Standard.SCORE, score)
                                    .with(Standard.TRIAL_TYPE, Classifier.isPositive(score) ? POSITIVE : NEGATIVE);
                        },
                        origin -> model.mismatches(origin).forEach(context::warn));
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        Map<String, Moments> scores = new HashMap<>();
        Map<String, Long> positives = new HashMap<>();
        tables.forEach(EVENTS.name(), event -> {
            event.find(Standard.SCORE)
                    .ifPresent(score ->
                            scores.merge(event.get(Standard.CHANNEL), Moments.NONE.plus(score), Moments::plus));
            positives.merge(
                    event.get(Standard.CHANNEL), event.get(Standard.TRIAL_TYPE).equals(POSITIVE) ? 1L : 0L, Long::sum);
        });
        Map<String, Map<String, Double>> seconds = Measuring.seconds(tables);
        List<Row> rows = context.header().channels().stream()
                .map(channel -> counted(
                        Measuring.channelRow(CHANNELS, channel, seconds.getOrDefault(channel.name(), Map.of())),
                        positives.getOrDefault(channel.name(), 0L),
                        scores.getOrDefault(channel.name(), Moments.NONE)))
                .toList();
        double[] ranks = Order.ranksFromLargest(rows.stream()
                .mapToDouble(row -> row.find(Standard.RATE).orElse(Double.NaN))
                .toArray());
        IntStream.range(0, ranks.length)
                .forEach(c -> summary.add(
                        Double.isNaN(ranks[c]) ? rows.get(c) : rows.get(c).with(Standard.RANK, (long) ranks[c])));
        summary.say("Positive: "
                + positives.values().stream().mapToLong(Long::longValue).sum() + " of "
                + Words.count(scores.values().stream().mapToLong(Moments::count).sum(), "event") + ".");
        summary.say(tables.rows(MODEL.name()).getFirst().get(ACCOUNT));
    }

    private static Row counted(Row channel, long positives, Moments scores) {
        return !channel.get(Standard.STATUS).equals(Standard.GOOD)
                ? channel
                : channel.with(POSITIVES, positives)
                        .with(Standard.RATE, 60.0 * positives / channel.get(Standard.ANALYSED_SECONDS))
                        .with(CLASSIFIED, scores.count())
                        .with(MEAN_SCORE, scores.mean());
    }

    @Override
    public List<String> eventTypes() {
        return List.of(POSITIVE, NEGATIVE);
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        Map<String, String> electrodes = recording.header().channels().stream()
                .collect(Collectors.toMap(
                        Channel::name, channel -> channel.electrode().orElse(""), (first, _) -> first));
        List<Chart.Bar> rates = tables.rows(CHANNELS.name()).stream()
                .map(row -> new Chart.Bar(
                        row.get(Standard.NAME),
                        electrodes.getOrDefault(row.get(Standard.NAME), ""),
                        row.find(Standard.RATE).orElse(Double.NaN),
                        false))
                .toList();
        double[] counts = new double[BINS];
        tables.forEach(
                EVENTS.name(),
                event -> event.find(Standard.SCORE)
                        .ifPresent(score -> counts[Math.clamp((long) Math.ceil(BINS * score) - 1, 0, BINS - 1)]++));
        List<Chart.Bar> bins = IntStream.range(0, BINS)
                .mapToObj(bin -> new Chart.Bar(
                        Numbers.fixed((double) bin / BINS, 1) + " to " + Numbers.fixed((bin + 1.0) / BINS, 1),
                        "",
                        counts[bin],
                        bin >= BINS / 2))
                .toList();
        return List.of(
                new Figure(
                        "Rate of positive events",
                        "Positive events a minute of the time in which they were looked for.",
                        new Chart.Bars(
                                Axis.fromZero(
                                        "Rate",
                                        "1/min",
                                        rates.stream()
                                                .mapToDouble(Chart.Bar::value)
                                                .toArray()),
                                rates,
                                "",
                                Optional.empty())),
                new Figure(
                        "Scores",
                        "The number of events by score. Many near 0.5 mean that the model is unsure.",
                        new Chart.Bars(Axis.fromZero("Events", "", counts), bins, "positive", Optional.empty())));
    }

    @Override
    public Optional<Figure> eventFigure(Row event, Tables tables, Recording recording) {
        Row model = tables.rows(MODEL.name()).getFirst();
        return new Measuring(
                        context, new Extractor(new Band(model.get(FeatureTable.LOW), model.get(FeatureTable.HIGH))))
                .figure(
                        event,
                        recording,
                        "Score: " + Captions.cell(event, Standard.SCORE) + ", " + event.get(Standard.TRIAL_TYPE) + ".");
    }
}
