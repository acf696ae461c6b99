package org.focalis.acquisition;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Trial;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.engine.Catalog;
import org.focalis.engine.Contribution;

/** Runs detectors on each few seconds of a stream. Time that it falls behind on is skipped, and no rate counts it. */
public final class LiveRates {

    private static final String SPIKE_DETECTOR = "spikes.envelope";
    private static final double STEP_SECONDS = 10;
    private static final double MARGIN_SECONDS = 1;
    private static final int STEPS_KEPT = 30;

    /** Events a minute over the last 5 minutes, by channel; a channel that could not be analysed is absent. */
    public record Rates(Map<String, Double> hfos, Map<String, Double> spikes, double analysedSeconds) {}

    private record Tally(long events, double seconds) {
        Tally plus(Tally other) {
            return new Tally(events + other.events, seconds + other.seconds);
        }
    }

    private final Function<Span, Optional<Recording>> view;
    private final Consumer<String> warn;
    private final Watch hfos;
    private final Watch spikes;
    private double done;
    private volatile Rates rates = new Rates(Map.of(), Map.of(), 0);

    LiveRates(Catalog catalog, String hfoDetector, Function<Span, Optional<Recording>> view, Consumer<String> warn) {
        this.view = view;
        this.warn = warn;
        this.hfos = new Watch(catalog.analysis(hfoDetector));
        this.spikes = new Watch(catalog.analysis(SPIKE_DETECTOR));
    }

    Rates rates() {
        return rates;
    }

    /** Analyses the steps that are complete. For one thread. */
    void catchUp(double end, boolean ended) {
        while (done + (ended ? MARGIN_SECONDS : STEP_SECONDS + MARGIN_SECONDS) <= end) {
            Span own = new Span(done, Math.min(done + STEP_SECONDS, end));
            done += STEP_SECONDS;
            Optional<Recording> piece = view.apply(own.widened(MARGIN_SECONDS));
            double held = piece.stream()
                    .flatMap(recording -> recording.header().segments().stream())
                    .flatMap(segment -> segment.overlap(own).stream())
                    .mapToDouble(Span::duration)
                    .sum();
            if (piece.isPresent()) {
                hfos.add(piece.get(), own);
                spikes.add(piece.get(), own);
            }
            rates = new Rates(hfos.rates(), spikes.rates(), rates.analysedSeconds + held);
        }
    }

    private final class Watch {
        private final Contribution<Analysis> detector;
        private final Deque<Map<String, Tally>> steps = new ArrayDeque<>();

        Watch(Contribution<Analysis> detector) {
            this.detector = detector;
        }

        void add(Recording piece, Span own) {
            Map<String, Tally> step = new HashMap<>();
            try {
                Declaration declaration = detector.instance().declaration();
                Tables tables = new Trial(
                                detector.instance(),
                                piece,
                                declaration.parameters().stream()
                                                .anyMatch(parameter ->
                                                        parameter.name().equals("spikes"))
                                        ? Map.of("spikes", "false")
                                        : Map.of())
                        .tables();
                count(tables, piece, own, step);
            } catch (RuntimeException | LinkageError e) {
                warn.accept("No live rate from " + detector.id() + ": "
                        + (e instanceof InputException ? e.getMessage() : e + "."));
            }
            steps.add(step);
            if (steps.size() > STEPS_KEPT) {
                steps.remove();
            }
        }

        /** Of a detector with several types, the first alone counts, since its others may be the same events again. */
        private void count(Tables tables, Recording piece, Span own, Map<String, Tally> step) {
            List<Row> epochs = tables.schema(Standard.EPOCHS.name())
                    .map(schema -> tables.rows(schema.name()))
                    .orElse(List.of());
            Predicate<Row> counted = row -> epochs.isEmpty()
                    || row.get(Standard.TRIAL_TYPE).equals(epochs.getFirst().get(Standard.TRIAL_TYPE));
            BiConsumer<String, Span> analysed = (channel, span) -> span.overlap(own)
                    .ifPresent(time -> step.merge(channel, new Tally(0, time.duration()), Tally::plus));
            epochs.stream()
                    .filter(counted)
                    .filter(row -> row.get(Standard.STATUS).equals(Standard.GOOD))
                    .forEach(row -> analysed.accept(
                            row.get(Standard.CHANNEL),
                            new Span(row.get(Standard.ONSET), row.get(Standard.ONSET) + row.get(Standard.DURATION))));
            if (tables.schema(Standard.EPOCHS.name()).isEmpty()) {
                piece.header().channels().stream()
                        .filter(channel -> channel.fault().isEmpty())
                        .forEach(channel ->
                                piece.header().segments().forEach(span -> analysed.accept(channel.name(), span)));
            }
            tables.rows(Standard.EVENTS.name()).stream()
                    .filter(counted)
                    .filter(row -> own.contains(row.get(Standard.ONSET)))
                    .forEach(row -> step.computeIfPresent(
                            row.get(Standard.CHANNEL), (_, tally) -> tally.plus(new Tally(1, 0))));
            piece.header().channels().stream()
                    .filter(channel -> Set.of(ChannelKind.ECG, ChannelKind.EMG, ChannelKind.EOG, ChannelKind.TRIGGER)
                            .contains(channel.kind()))
                    .forEach(channel -> step.remove(channel.name()));
        }

        Map<String, Double> rates() {
            return steps.stream()
                    .flatMap(step -> step.entrySet().stream())
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Tally::plus))
                    .entrySet()
                    .stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, entry -> 60 * entry.getValue().events / entry.getValue().seconds));
        }
    }
}
