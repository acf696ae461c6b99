package org.focalis.learning.internal.models;

import java.util.List;
import java.util.SplittableRandom;

/**
 * A classifier with its settings, before it has learnt anything.
 *
 * @param family the classifier's id
 * @param settings for people; empty if it has none to choose
 */
public record Candidate(String family, String settings, Learner learner) {
    public static final String FOREST = "forest";

    /** A family's first is its default, and an earlier one wins a tie. */
    public static final List<Candidate> ALL = List.of(
            new Candidate(
                    FOREST,
                    "",
                    (sample, effort, random) ->
                            Forest.grow(sample, effort, random).forest()),
            machine("rbf", 1),
            machine("rbf", 10),
            machine("linear", 1),
            machine("sigmoid", 1),
            neighbours(15),
            neighbours(5),
            neighbours(45),
            boosted(1),
            boosted(3),
            new Candidate("bayes", "", (sample, _, _) -> Bayes.fit(sample)));

    public static final List<String> FAMILIES =
            ALL.stream().map(Candidate::family).distinct().toList();

    @FunctionalInterface
    public interface Learner {
        Classifier fit(Sample sample, Effort effort, SplittableRandom random);
    }

    private static Candidate machine(String kernel, int cost) {
        return new Candidate(
                "svm",
                kernel + ", C " + cost,
                (sample, effort, random) -> Machine.fit(sample, kernel, cost, effort, random));
    }

    private static Candidate neighbours(int k) {
        return new Candidate("knn", "k " + k, (sample, effort, random) -> Neighbours.fit(sample, k, effort, random));
    }

    private static Candidate boosted(int depth) {
        return new Candidate(
                "adaboost", "depth " + depth, (sample, effort, random) -> Boosted.fit(sample, depth, effort, random));
    }

    public String name() {
        return settings.isEmpty() ? family : family + " (" + settings + ")";
    }
}
