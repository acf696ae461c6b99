package org.focalis.learning.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;
import org.focalis.learning.internal.models.Candidate;
import org.focalis.learning.internal.models.Effort;
import org.focalis.learning.internal.models.Sample;
import org.focalis.learning.internal.models.Scaling;

/** Runs the validation schemes. A fold chooses and scales its features from its own training events. */
record Validator(Cohort cohort, Options options, Workers workers, Consumer<String> warn) {
    private static final int LEAST_PATIENTS = 3;
    private static final int ENOUGH_PATIENTS = 10;

    Validation run() {
        int patients = cohort.patients().size();
        String wanted = options.get(Options.VALIDATION);
        String scheme =
                !wanted.equals(Options.AUTO) ? wanted : patients < LEAST_PATIENTS ? Options.WITHIN : Options.ACROSS;
        Splits splits = new Splits(cohort, options);
        if (scheme.equals(Options.WITHIN)) {
            return within(splits);
        } else if (patients < LEAST_PATIENTS) {
            throw new InputException(
                    "leaving one patient out needs at least " + LEAST_PATIENTS + " patients with labels, and there "
                            + (patients == 1 ? "is 1" : "are " + patients),
                    "Give more, or use --set validation=within");
        }
        List<Splits.Fold> folds = splits.ofPatients();
        if (patients < ENOUGH_PATIENTS) {
            warn.accept("With only " + patients + " patients, the figures for a new one are uncertain.");
        }
        Optional<Validation> within = scheme.equals(Options.ACROSS) ? Optional.empty() : Optional.of(within(splits));
        List<Trial> across = trials(
                Scheme.PATIENTS,
                folds,
                bestOfEachFamily(options.candidates().stream()
                        .map(candidate -> new Validation.Tuned(candidate, 0))
                        .toList()));
        return new Validation(
                within.map(Validation::tuning).orElse(List.of()),
                Stream.concat(within.stream().flatMap(done -> done.trials().stream()), across.stream())
                        .toList(),
                best(across.stream()
                        .map(trial -> new Validation.Tuned(
                                trial.candidate(), trial.pooled().auc()))));
    }

    private Validation within(Splits splits) {
        List<Integer> fit = patientsWho(
                IntStream.range(0, cohort.patients().size()).boxed().toList(),
                p -> cohort.smallerClass(cohort.of(p)) >= Gathering.LEAST_OF_A_CLASS,
                "Not validated within the patient, for want of " + Gathering.LEAST_OF_A_CLASS
                        + " events of each class: ");
        if (fit.isEmpty()) {
            throw new InputException(
                    "no patient has " + Gathering.LEAST_OF_A_CLASS
                            + " events of each class, which validation within a patient needs",
                    "Give more events, or " + LEAST_PATIENTS + " patients or more with --set validation=across");
        }
        List<Candidate> all = options.candidates();
        List<Validation.Tuned> tuning = all.size() == 1 ? List.of() : tuning(splits, fit, all);
        List<Candidate> chosen = tuning.isEmpty() ? all : bestOfEachFamily(tuning);
        List<Trial> trials = new ArrayList<>(
                trials(Scheme.EVENTS, fit.stream().map(splits::fifthOfEvents).toList(), chosen));
        List<Integer> spread = patientsWho(
                fit,
                p -> !splits.ofChannels(p).isEmpty(),
                "No channels could be held out, because a class lies on too few of them: ");
        if (!spread.isEmpty()) {
            trials.addAll(trials(
                    Scheme.CHANNELS,
                    spread.stream().flatMap(p -> splits.ofChannels(p).stream()).toList(),
                    chosen));
        }
        return new Validation(tuning, trials, tuning.isEmpty() ? all.getFirst() : best(tuning.stream()));
    }

    private List<Integer> patientsWho(List<Integer> among, Predicate<Integer> test, String otherwise) {
        List<Integer> passed = among.stream().filter(test).toList();
        if (passed.size() < among.size()) {
            warn.accept(otherwise
                    + Words.list(among.stream()
                            .filter(p -> !passed.contains(p))
                            .map(cohort.patients()::get)
                            .toList()) + ".");
        }
        return passed;
    }

    private List<Validation.Tuned> tuning(Splits splits, List<Integer> patients, List<Candidate> candidates) {
        double[][] scores = scores(
                "choosing settings",
                patients.stream().flatMap(p -> splits.forChoosing(p).stream()).toList(),
                candidates);
        return IntStream.range(0, candidates.size())
                .mapToObj(c -> new Validation.Tuned(
                        candidates.get(c),
                        patients.stream()
                                .mapToDouble(p -> Performance.of(
                                                cohort, Trial.tested(cohort.of(p), scores[c]), scores[c], _ -> 0)
                                        .auc())
                                .average()
                                .orElseThrow()))
                .toList();
    }

    private static Candidate best(Stream<Validation.Tuned> tuned) {
        return tuned.reduce((best, next) -> next.auc() > best.auc() ? next : best)
                .orElseThrow()
                .candidate();
    }

    private static List<Candidate> bestOfEachFamily(List<Validation.Tuned> tuned) {
        return tuned.stream()
                .map(one -> one.candidate().family())
                .distinct()
                .map(family -> best(
                        tuned.stream().filter(one -> one.candidate().family().equals(family))))
                .toList();
    }

    private List<Trial> trials(Scheme scheme, List<Splits.Fold> folds, List<Candidate> candidates) {
        double[][] scores = scores("holding out " + scheme.id(), folds, candidates);
        return IntStream.range(0, candidates.size())
                .mapToObj(c -> Trial.of(cohort, scheme, candidates.get(c), scores[c]))
                .toList();
    }

    /** By candidate and event. No event is tested in two of the folds, so their tasks never write to one place. */
    private double[][] scores(String task, List<Splits.Fold> folds, List<Candidate> candidates) {
        double[][] scores = new double[candidates.size()][cohort.events().size()];
        Arrays.stream(scores).forEach(own -> Arrays.fill(own, Double.NaN));
        workers.map(task, folds.size(), (number, checkCancelled) -> {
            Splits.Fold fold = folds.get(number);
            Effort effort = options.effort(checkCancelled);
            List<Scaling> features = Choice.of(cohort, fold.training(), options, effort, options.random(task, number))
                    .kept();
            Sample training = cohort.sample(fold.training(), features);
            double[][] test = cohort.sample(fold.test(), features).rows();
            for (int c = 0; c < candidates.size(); c++) {
                ToDoubleFunction<double[]> scorer = candidates
                        .get(c)
                        .learner()
                        .fit(
                                training,
                                effort,
                                options.random(task + candidates.get(c).name(), number))
                        .scorer();
                for (int i = 0; i < test.length; i++) {
                    checkCancelled.run();
                    scores[c][fold.test()[i]] = scorer.applyAsDouble(test[i]);
                }
            }
            return fold;
        });
        return scores;
    }
}
