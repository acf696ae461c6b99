package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Run;
import org.focalis.stats.Order;

/** The trials that a decoder is trained or tested on: the movements and as much rest, each cut into windows. */
record Examples(List<Example> all, List<Span> runs) {
    static final int LEAST_TRIALS = 5;

    /** A file with more pauses than this has dropouts, not runs. */
    private static final int MOST_SEGMENTS = 20;

    private static final int BLOCKS = 5;
    private static final int LEAST_IN_TRAINING = 3;

    /** @param fold the part that is left out with it, from 0 */
    record Example(Meaning state, List<Span> windows, int fold) {
        double onset() {
            return windows.getFirst().onset();
        }
    }

    /** Each is in the fold of its run. Rest is left out if there is too little. */
    static Examples draw(
            Context context,
            Marks marks,
            Map<Meaning.Movement, List<Span>> movements,
            Decoder.Preparation preparation) {
        List<Span> runs = runs(context.header());
        List<Example> examples = new ArrayList<>();
        movements.forEach((movement, trials) ->
                trials.forEach(trial -> examples.add(example(movement, trial, runs, preparation))));
        double window = preparation.windowSeconds();
        int[] wanted = new int[runs.size()];
        examples.forEach(example -> wanted[example.fold] += example.windows.size());
        double usual = window
                * Math.floor(Order.quantile(
                        examples.stream()
                                .mapToDouble(example -> example.windows.size())
                                .toArray(),
                        0.5));
        Function<Rest, List<Example>> offered =
                rest -> rest.slots(window * Math.max(1, Math.floor(rest.fitting(usual) / window + 1e-6))).stream()
                        .map(slot -> example(Meaning.Role.REST, slot, runs, preparation))
                        .toList();
        Predicate<Rest> enough = rest -> {
            int[] found = new int[runs.size()];
            offered.apply(rest).forEach(example -> found[example.fold] += example.windows.size());
            return IntStream.range(0, found.length).allMatch(run -> 2 * found[run] >= wanted[run]);
        };
        List<Example> resting = Rest.find(
                        context,
                        marks,
                        Spans.recorded(context),
                        context.settings().get(DecodeAnalysis.DISTANCE),
                        enough)
                .map(offered)
                .map(slots -> matching(slots, wanted.clone()))
                .filter(slots -> slots.size() >= LEAST_TRIALS)
                .orElse(List.of());
        examples.addAll(resting);
        examples.sort(Comparator.comparingDouble(Example::onset));
        return new Examples(examples, runs);
    }

    private static List<Span> runs(Header header) {
        return !header.runs().isEmpty()
                ? header.runs().stream().map(Run::span).toList()
                : header.segments().size() <= MOST_SEGMENTS
                        ? header.segments()
                        : List.of(new Span(0, header.duration()));
    }

    private static int run(List<Span> runs, Span trial) {
        return (int) Math.max(
                0,
                runs.stream()
                                .filter(run -> run.onset() <= trial.onset() + trial.duration() / 2)
                                .count()
                        - 1);
    }

    private static Example example(Meaning state, Span trial, List<Span> runs, Decoder.Preparation preparation) {
        double onset = trial.onset() + preparation.delay();
        Span lagging = new Span(onset, onset + Math.max(trial.duration(), preparation.windowSeconds()));
        return new Example(state, Spans.tiles(lagging, preparation.windowSeconds(), 0), run(runs, trial));
    }

    /** As many windows as each run's movements have; what a run lacks comes from the others. */
    private static List<Example> matching(List<Example> slots, int[] wanted) {
        List<Example> taken = new ArrayList<>();
        List<Example> spare = new ArrayList<>();
        for (Example slot : slots) {
            (wanted[slot.fold] > 0 ? taken : spare).add(slot);
            wanted[slot.fold] = Math.max(0, wanted[slot.fold] - slot.windows.size());
        }
        int lacking = Arrays.stream(wanted).sum();
        for (int i = 0; i < spare.size() && lacking > 0; i++) {
            taken.add(spare.get(i));
            lacking -= spare.get(i).windows.size();
        }
        return taken;
    }

    /** Tells a run again by its marks alone. */
    List<String> fingerprints(Marks marks) {
        return marks.trials().stream()
                .collect(Collectors.groupingBy(trial -> run(runs, trial.span()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(trials -> "marks_"
                        + Integer.toHexString(trials.stream()
                                .map(trial -> trial.movement().label()
                                        + Numbers.fixed(
                                                trial.span().onset()
                                                        - trials.getFirst()
                                                                .span()
                                                                .onset()
                                                        + 1e-5,
                                                1))
                                .toList()
                                .hashCode()))
                .toList();
    }

    boolean hasRest() {
        return all.stream().anyMatch(example -> example.state == Meaning.Role.REST);
    }

    List<Integer> folds() {
        return all.stream().map(Example::fold).distinct().sorted().toList();
    }

    List<Span> windows() {
        return all.stream().flatMap(example -> example.windows.stream()).toList();
    }

    private Collection<List<Example>> byState() {
        return all.stream()
                .collect(Collectors.groupingBy(Example::state, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Whether each state can be learnt without any one fold. */
    boolean canLeaveOneOut() {
        return byState().stream()
                .allMatch(own -> folds().stream()
                        .allMatch(fold -> own.stream()
                                        .filter(example -> example.fold != fold)
                                        .count()
                                >= LEAST_IN_TRAINING));
    }

    /** Each state's trials in five consecutive blocks, so that neighbours in time stay together. */
    Examples inBlocks() {
        return new Examples(
                byState().stream()
                        .flatMap(own -> IntStream.range(0, own.size())
                                .mapToObj(i ->
                                        new Example(own.get(i).state, own.get(i).windows, i * BLOCKS / own.size())))
                        .sorted(Comparator.comparingDouble(Example::onset))
                        .toList(),
                runs);
    }

    /** The states change places among the trials of each fold. */
    Examples shuffled(long seed) {
        Map<Integer, List<Meaning>> states = all.stream()
                .collect(Collectors.groupingBy(
                        Example::fold, Collectors.mapping(Example::state, Collectors.toCollection(ArrayList::new))));
        states.forEach((fold, own) -> Collections.shuffle(own, Seeds.stream(seed, "labels", fold)));
        List<Example> mixed = new ArrayList<>();
        for (Example example : all) {
            mixed.add(new Example(
                    Objects.requireNonNull(states.get(example.fold)).removeLast(), example.windows, example.fold));
        }
        return new Examples(mixed, runs);
    }
}
