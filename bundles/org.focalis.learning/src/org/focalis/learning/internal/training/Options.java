package org.focalis.learning.internal.training;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.focalis.core.Seeds;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.learning.internal.events.Event;
import org.focalis.learning.internal.events.Feature;
import org.focalis.learning.internal.models.Candidate;
import org.focalis.learning.internal.models.Effort;

/** The checked settings of a training. */
public record Options(Settings settings, long seed) {
    static final String AUTO = "auto";
    static final String WITHIN = "within";
    static final String ACROSS = "across";

    static final Parameter<String> LABELS = Parameter.choice(
            "labels",
            Stream.concat(Stream.of(AUTO), Arrays.stream(Labels.values()).map(Labels::id))
                    .toList(),
            "What makes an event positive; auto takes the source that labels most events, and never the area.");
    static final Parameter<String> TYPE = Parameter.of(
                    "type", new Domain.Text(), "Learn from events of this trial_type alone.")
            .byDefault(Event.ANY_TYPE);
    static final Parameter<String> CLASSIFIER = Parameter.choice(
            "classifier",
            Stream.concat(Stream.of("all"), Candidate.FAMILIES.stream()).toList(),
            "The classifier to validate; of all, the best is saved.");
    static final Parameter<String> VALIDATION = Parameter.choice(
            "validation",
            List.of(AUTO, WITHIN, ACROSS, "both"),
            "Within each patient, or across patients; auto is across from 3 patients on.");
    static final Parameter<Integer> FEATURES = Parameter.whole(
                    "features", 1, Feature.ALL.size(), "How many features to keep.")
            .byDefault(12);
    static final Parameter<Boolean> PEAK_FEATURES = Parameter.of(
                    "peak_features", new Domain.Flag(), "Whether the four features of peaks may be chosen.")
            .byDefault(true);
    static final Parameter<Double> CORRELATION = Parameter.real(
                    "correlation",
                    0.5,
                    1,
                    "Of two features whose correlation is stronger than this, the weaker is dropped.")
            .byDefault(0.95);
    static final Parameter<Integer> FOLDS = Parameter.whole(
                    "folds", 2, 20, "Folds of the cross-validation that chooses within a patient.")
            .byDefault(10);
    static final Parameter<Integer> TREES = Parameter.whole(
                    "trees", 5, 1000, "Trees of a forest, and rounds of AdaBoost.")
            .byDefault(100);
    static final Parameter<Integer> SAMPLE = Parameter.whole(
                    "sample",
                    100,
                    100_000,
                    "The most events for one tree, and for the SVM, the neighbours and AdaBoost.")
            .byDefault(10_000);
    static final Parameter<Path> OUTCOMES = Parameter.of(
            "outcomes",
            new Domain.InputFile(),
            "A table with the columns patient and outcome, for feature importance by outcome.");
    static final Parameter<Boolean> SHUFFLE = Parameter.of(
                    "shuffle",
                    new Domain.Flag(),
                    "Shuffle the labels as a control, which must give chance. No model is saved.")
            .byDefault(false);

    public static final Declaration DECLARATION = Declaration.of(
                    "Training of an HFO classifier",
                    "In each fold, and from its training events alone, features are tested between the classes (rank-sum, Student's or Welch's test, after Lilliefors' and an F test), near-duplicates are dropped,"
                            + " the rest are ranked by a forest's decrease in Gini impurity, and the best are scaled. Every classifier weighs both classes equally."
                            + " Within a patient, cross-validation on 80 % of the events chooses the classifier and its settings, and the other 20 % test it; whole channels are also held out."
                            + " Across patients, each is left out in turn. The interval of an AUC treats what was held out as the independent unit. The saved model learns from all events.")
            .citing("Breiman 2001, Mach Learn 45:5", "Obuchowski 1997, Biometrics 53:567")
            .taking(
                    LABELS,
                    TYPE,
                    CLASSIFIER,
                    VALIDATION,
                    FEATURES,
                    PEAK_FEATURES,
                    CORRELATION,
                    FOLDS,
                    TREES,
                    SAMPLE,
                    OUTCOMES,
                    SHUFFLE);

    <T> T get(Parameter<T> parameter) {
        return settings.get(parameter);
    }

    String type() {
        return get(TYPE).toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    List<Candidate> candidates() {
        return Candidate.ALL.stream()
                .filter(candidate -> !Candidate.FAMILIES.contains(get(CLASSIFIER))
                        || candidate.family().equals(get(CLASSIFIER)))
                .toList();
    }

    Effort effort(Runnable checkCancelled) {
        return new Effort(get(TREES), get(SAMPLE), checkCancelled);
    }

    SplittableRandom random(String purpose, long position) {
        return Seeds.stream(seed, purpose, position);
    }
}
