package org.focalis.learning.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.learning.internal.models.Sample;

/** Divides a cohort's events into those to learn from and those to test on. */
record Splits(Cohort cohort, Options options) {
    static final int LEAST_TO_LEARN = 10;

    private static final int FIFTHS = 5;
    /** Of each class; choosing among settings needs no more. */
    private static final int MOST_FOR_CHOOSING = 1000;

    record Fold(int[] training, int[] test) {}

    private static Fold fold(int[] events, IntPredicate tested) {
        return new Fold(
                Arrays.stream(events).filter(tested.negate()).toArray(),
                Arrays.stream(events).filter(tested).toArray());
    }

    private static List<Fold> dealt(int[] events, int[] groupsInOrder, IntUnaryOperator group, int folds) {
        Map<Integer, Integer> foldOf = new HashMap<>();
        Arrays.stream(groupsInOrder).forEach(one -> foldOf.put(one, foldOf.size() % folds));
        return IntStream.range(0, Math.min(folds, foldOf.size()))
                .mapToObj(fold -> fold(events, i -> foldOf.getOrDefault(group.applyAsInt(i), -1) == fold))
                .toList();
    }

    /** One class after the other, each in a random order. */
    private int[] byClass(int[] events, int most, SplittableRandom random) {
        return Stream.of(true, false)
                .flatMapToInt(side -> Arrays.stream(Sample.shuffled(cohort.ofClass(events, side), random))
                        .limit(most))
                .toArray();
    }

    Fold fifthOfEvents(int patient) {
        int[] events = cohort.of(patient);
        return dealt(events, byClass(events, events.length, options.random("events", patient)), i -> i, FIFTHS)
                .getFirst();
    }

    /** Within the events that {@link #fifthOfEvents} learns from. */
    List<Fold> forChoosing(int patient) {
        int[] events = byClass(fifthOfEvents(patient).training, MOST_FOR_CHOOSING, options.random("choosing", patient));
        return dealt(events, events, i -> i, options.get(Options.FOLDS));
    }

    /** None if a class lies on too few channels. */
    List<Fold> ofChannels(int patient) {
        int[] events = cohort.of(patient);
        Map<Integer, Integer> lead = new TreeMap<>();
        Arrays.stream(events)
                .forEach(i -> lead.merge(cohort.channel()[i], cohort.positive()[i] ? 1 : -1, Integer::sum));
        // Dealing them from the most positive to the most negative spreads each class's large channels over the folds.
        int[] order = lead.entrySet().stream()
                .sorted(Comparator.comparingInt(channel -> -channel.getValue()))
                .mapToInt(Map.Entry::getKey)
                .toArray();
        List<Fold> folds = dealt(events, order, i -> cohort.channel()[i], FIFTHS);
        return folds.stream().allMatch(fold -> cohort.smallerClass(fold.training) >= LEAST_TO_LEARN)
                ? folds
                : List.of();
    }

    List<Fold> ofPatients() {
        List<Fold> folds = new ArrayList<>();
        for (int p = 0; p < cohort.patients().size(); p++) {
            int left = p;
            folds.add(fold(cohort.all(), i -> cohort.patient()[i] == left));
            if (cohort.smallerClass(folds.getLast().training) < LEAST_TO_LEARN) {
                throw new InputException(
                        "without " + cohort.patients().get(p) + ", a class has fewer than " + LEAST_TO_LEARN
                                + " events to learn from",
                        "Add patients with events of that class, or use --set validation=within");
            }
        }
        return folds;
    }
}
