package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;

/**
 * A recording's marks, by what they mean.
 *
 * @param trials the movements to analyse, in order: those in the selected signal and outside seizures
 * @param moving every movement's time, selected or not
 * @param others the marks that have no meaning here
 * @param seizureMovements seconds at which movement starts in a seizure
 * @param taken which name was taken for what
 */
record Marks(
        List<Trial> trials,
        List<Span> moving,
        List<Span> rests,
        List<Span> others,
        List<Double> seizureMovements,
        Map<String, Meaning> taken,
        MarkNames names) {
    static final Parameter<Double> DURATION = Parameter.real(
                    "duration", 0.1, 60, "Length of a movement whose mark has no offset.")
            .in("s")
            .byDefault(2.0);

    /** Some formats give an instant the length of one sample. */
    private static final double INSTANT_SECONDS = 0.05;
    /** How far a mark without an offset reaches for the mark that ends it. */
    private static final double REACH_SECONDS = 60;
    /** Longer marks of no meaning are states, such as sleep stages, and not events. */
    private static final double STATE_SECONDS = 20;

    private static final Pattern ARTEFACT = Pattern.compile("(?i)art[ei]fa[ck]t|^bad(\\b|_)");

    record Trial(Span span, Meaning.Movement movement) {}

    private record Mark(Annotation annotation, Meaning meaning) {
        boolean endsOthers() {
            return meaning != Meaning.Role.OTHER && meaning != Meaning.Role.IGNORE;
        }
    }

    /** @throws InputException if there is no movement to analyse */
    static Marks require(Context context, MarkNames.Purpose purpose) {
        Marks marks = read(context, purpose);
        if (marks.moving.isEmpty()) {
            throw marks.names.noMovement();
        } else if (marks.trials.isEmpty()) {
            throw new InputException(
                    "none of the " + Words.count(marks.moving.size(), "marked movement")
                            + " lies in the selected signal, clear of seizures and marked artefacts",
                    "Select another time, or check that the marks count from this recording's start");
        }
        return marks;
    }

    static Marks read(Context context, MarkNames.Purpose purpose) {
        List<Annotation> annotations = context.header().annotations();
        MarkNames names = new MarkNames(context.settings().find(MarkNames.MAPPING), annotations, purpose);
        Map<String, Meaning> meanings = new TreeMap<>();
        List<Mark> marks = annotations.stream()
                .map(mark -> new Mark(mark, meanings.computeIfAbsent(mark.text().strip(), names::of)))
                .toList();
        List<Mark> telling = marks.stream().filter(Mark::endsOthers).toList();
        double assumed = context.settings().get(DURATION);
        List<Trial> all = new ArrayList<>();
        List<Span> rests = new ArrayList<>();
        int open = 0;
        for (int i = 0; i < telling.size(); i++) {
            Annotation mark = telling.get(i).annotation;
            Optional<Mark> next = telling.subList(i, telling.size()).stream()
                    .filter(later -> later.annotation.onset() > mark.onset() + INSTANT_SECONDS)
                    .findFirst()
                    .filter(later -> later.annotation.onset() <= mark.onset() + REACH_SECONDS);
            double room =
                    next.map(later -> later.annotation.onset() - mark.onset()).orElse(REACH_SECONDS);
            boolean timed = mark.duration() >= INSTANT_SECONDS;
            if (telling.get(i).meaning instanceof Meaning.Movement movement) {
                boolean ended =
                        next.filter(later -> later.meaning == Meaning.Role.END).isPresent();
                open += timed || ended ? 0 : 1;
                all.add(new Trial(
                        lasting(mark, timed ? mark.duration() : ended ? room : Math.min(room, assumed)), movement));
            } else if (telling.get(i).meaning == Meaning.Role.REST) {
                rests.add(lasting(mark, timed ? mark.duration() : room));
            }
        }
        if (open > 0) {
            context.warn("No offset is marked for " + Words.count(open, "movement") + ", so each is taken to last "
                    + Numbers.exact(assumed) + " s, or until the next mark. The parameter duration changes that.");
        }
        List<Span> artefacts = marks.stream()
                .filter(mark -> mark.meaning == Meaning.Role.OTHER
                        && ARTEFACT.matcher(mark.annotation.text()).find())
                .map(mark -> lasting(mark.annotation, mark.annotation.duration()))
                .toList();
        Stream<Span> events = marks.stream()
                .filter(mark -> mark.meaning == Meaning.Role.OTHER && mark.annotation.duration() < STATE_SECONDS)
                .map(mark -> lasting(
                        mark.annotation,
                        mark.annotation.duration() >= INSTANT_SECONDS ? mark.annotation.duration() : assumed));
        meanings.values().removeIf(meaning -> !(meaning instanceof Meaning.Movement || meaning == Meaning.Role.REST));
        return new Marks(
                // Scorers mark sleep movements as artefacts too.
                usable(context, all, purpose == MarkNames.Purpose.SLEEP ? List.of() : Spans.union(artefacts)),
                all.stream().map(Trial::span).toList(),
                Spans.without(Spans.union(rests), artefacts),
                Stream.concat(artefacts.stream(), events).toList(),
                marks.stream()
                        .filter(mark -> mark.meaning == Meaning.Role.SEIZURE)
                        .map(mark -> mark.annotation.onset())
                        .toList(),
                meanings,
                names);
    }

    private static Span lasting(Annotation mark, double seconds) {
        return new Span(mark.onset(), mark.onset() + seconds);
    }

    /** A movement that is marked twice, as by its cue and by its EMG, would count as two independent trials. */
    private static List<Trial> usable(Context context, List<Trial> all, List<Span> artefacts) {
        List<Span> recorded = Spans.recorded(context);
        List<Trial> selected = all.stream()
                .filter(trial -> 2 * Spans.seconds(Spans.within(recorded, trial.span)) >= trial.span.duration())
                .toList();
        List<Trial> calm = selected.stream()
                .filter(trial -> Spans.within(context.seizures(), trial.span).isEmpty()
                        && Spans.within(artefacts, trial.span).isEmpty())
                .toList();
        Map<Meaning.Movement, Double> ends = new HashMap<>();
        List<Trial> single = new ArrayList<>();
        for (Trial trial : calm) {
            if (trial.span.onset() + INSTANT_SECONDS >= ends.getOrDefault(trial.movement, Double.NEGATIVE_INFINITY)) {
                single.add(trial);
                ends.put(trial.movement, trial.span.end());
            }
        }
        if (!selected.isEmpty() && selected.size() < all.size()) {
            context.warn("Left out, since they lie outside the selected signal: "
                    + Words.count(all.size() - selected.size(), "movement") + ".");
        }
        if (calm.size() < selected.size()) {
            context.warn("Left out, since they touch a seizure or a marked artefact: "
                    + Words.count(selected.size() - calm.size(), "movement") + ".");
        }
        if (single.size() < calm.size()) {
            context.warn("Left out, since they overlap an earlier one of the same kind: "
                    + Words.count(calm.size() - single.size(), "movement")
                    + ". If a table of events is to replace the file's marks, add --ignore-annotations.");
        }
        return single;
    }

    /** The trials of each kind of movement that has enough of them. */
    SortedMap<Meaning.Movement, List<Span>> byMovement(Context context, int least) {
        SortedMap<Meaning.Movement, List<Span>> groups = trials.stream()
                .collect(Collectors.groupingBy(
                        Trial::movement, TreeMap::new, Collectors.mapping(Trial::span, Collectors.toList())));
        String few = Words.list(groups.entrySet().stream()
                .filter(entry -> entry.getValue().size() < least)
                .map(entry -> entry.getKey().label() + " (" + entry.getValue().size() + ")")
                .toList());
        groups.values().removeIf(spans -> spans.size() < least);
        if (groups.isEmpty()) {
            throw new InputException(
                    "there are too few trials of " + few,
                    "Give " + least + " or more of one movement, from several runs if need be");
        } else if (!few.isEmpty()) {
            context.warn("Left out, with fewer than " + least + " trials: " + few + ".");
        }
        return groups;
    }

    /** For the findings, so that a wrong reading of the names shows. */
    String sentence() {
        return Words.count(trials.size(), "movement") + " from the marks "
                + Words.list(taken.entrySet().stream()
                        .map(entry -> {
                            String meaning =
                                    entry.getValue() instanceof Meaning.Movement movement ? movement.label() : "rest";
                            return Words.quoted(entry.getKey())
                                    + (MarkNames.plain(entry.getKey()).endsWith(meaning) ? "" : " as " + meaning);
                        })
                        .toList())
                + ".";
    }
}
