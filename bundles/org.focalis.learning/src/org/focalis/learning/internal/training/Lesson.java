package org.focalis.learning.internal.training;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.focalis.learning.internal.models.Candidate;
import org.focalis.learning.internal.models.Classifier;
import org.focalis.learning.internal.models.Effort;
import org.focalis.learning.internal.models.Forest;
import org.focalis.learning.internal.models.Sample;
import org.focalis.learning.internal.models.Scaling;
import org.focalis.stats.Moments;

/**
 * What is learnt from all events.
 *
 * @param outOfBag the forest's error after each tree; empty if no forest was asked for
 * @param importance of the kept features by patient; NaN for a patient with too few events of a class
 */
record Lesson(Choice choice, Classifier classifier, double[] outOfBag, List<double[]> importance) {
    static Lesson of(Cohort cohort, Candidate best, Options options, Workers workers) {
        Lesson whole = workers.map("training the model", 1, (_, checkCancelled) -> {
                    Effort effort = options.effort(checkCancelled);
                    Choice choice = Choice.of(cohort, cohort.all(), options, effort, options.random("features", 0));
                    Sample sample = cohort.sample(cohort.all(), choice.kept());
                    Optional<Forest.Grown> forest = options.candidates().stream()
                            .filter(candidate -> candidate.family().equals(Candidate.FOREST))
                            .findFirst()
                            .map(_ -> Forest.grow(sample, effort, options.random("forest", 0)));
                    return new Lesson(
                            choice,
                            best.family().equals(Candidate.FOREST)
                                    ? forest.orElseThrow().forest()
                                    : best.learner().fit(sample, effort, options.random("model", 0)),
                            forest.map(Forest.Grown::outOfBagErrors).orElse(new double[0]),
                            List.of());
                })
                .getFirst();
        List<Scaling> kept = whole.choice.kept();
        return new Lesson(
                whole.choice,
                whole.classifier,
                whole.outOfBag,
                workers.map(
                        "importance by patient",
                        cohort.patients().size(),
                        (patient, checkCancelled) -> cohort.smallerClass(cohort.of(patient)) < Splits.LEAST_TO_LEARN
                                ? kept.stream().mapToDouble(_ -> Double.NaN).toArray()
                                : Choice.importance(
                                        cohort.sample(cohort.of(patient), kept),
                                        options.effort(checkCancelled),
                                        options.random("importance", patient))));
    }

    /** The mean over the patients of each outcome class. */
    Map<String, double[]> importanceBy(List<Optional<String>> outcomes) {
        Map<String, double[]> means = new TreeMap<>();
        outcomes.stream()
                .flatMap(Optional::stream)
                .distinct()
                .forEach(outcome -> means.put(
                        outcome,
                        IntStream.range(0, choice.kept().size())
                                .mapToDouble(feature -> Moments.of(IntStream.range(0, outcomes.size())
                                                .filter(p -> outcomes.get(p).equals(Optional.of(outcome)))
                                                .mapToDouble(p -> importance.get(p)[feature])
                                                .toArray())
                                        .mean())
                                .toArray()));
        return means;
    }
}
