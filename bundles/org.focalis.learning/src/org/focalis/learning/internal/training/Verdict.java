package org.focalis.learning.internal.training;

import java.util.ArrayList;
import java.util.List;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.learning.internal.events.Origin;
import org.focalis.learning.internal.models.SavedModel;

/** What a training says of itself, in its report and in its model. */
record Verdict(Cohort cohort, Options options, Validation validation) {
    List<String> findings() {
        List<String> sentences = new ArrayList<>();
        if (options.get(Options.SHUFFLE)) {
            sentences.add("The labels were shuffled as a control, so every AUC should be near 0.5. No model is saved.");
        }
        sentences.add("Of " + Words.count(cohort.events().size(), "event") + " of "
                + Words.count(cohort.patients().size(), "patient") + ", " + positives() + " are positive: those "
                + cohort.labels().meaning() + " (labels: " + cohort.labels().id() + ").");
        List<Trial> across = validation.of(Scheme.PATIENTS);
        sentences.add("The classifier is " + validation.best().name()
                + (across.size() > 1
                        ? ", the best of " + across.size()
                                + " across patients. Being chosen by its own figures flatters it a little."
                        : across.isEmpty() && !validation.tuning().isEmpty()
                                ? ", chosen by cross-validation without the test events."
                                : "."));
        validation
                .ofBest()
                .forEach(trial -> sentences.add(headline(trial) + " Sensitivity is "
                        + percent(trial.pooled().sensitivity()) + ", specificity "
                        + percent(trial.pooled().specificity()) + " and accuracy "
                        + percent(trial.pooled().accuracy()) + "; always answering with the larger class gives "
                        + percent(trial.pooled().majorityAccuracy()) + "."));
        sentences.addAll(cautions());
        return sentences;
    }

    private int positives() {
        return cohort.ofClass(cohort.all(), true).length;
    }

    private String headline(Trial trial) {
        return trial.scheme().title() + ", the AUC "
                + (trial.candidate().equals(validation.best())
                        ? ""
                        : "of " + trial.candidate().name() + " ") + "is "
                + trial.pooled().aucText() + ".";
    }

    private static String percent(double share) {
        return Numbers.fixed(100 * share, 1) + " %";
    }

    private List<String> cautions() {
        Trial strictest = validation.ofBest().getLast();
        List<String> cautions = new ArrayList<>();
        if (!strictest.pooled().beatsChance()) {
            cautions.add(strictest.scheme().title() + ", the classifier is not shown to be better than chance.");
        }
        if (strictest.scheme() != Scheme.PATIENTS) {
            cautions.add(
                    "It was not tested on a patient that it had not seen, so the figures say nothing of a new one.");
        }
        if (strictest.scheme() == Scheme.EVENTS) {
            cautions.add("No channels were held out, so it may have learnt to know the channels and not the tissue.");
        }
        if (cohort.labels().usesArea()) {
            cautions.add(
                    "Labels from the HFO area teach the detector's own opinion, so agreement with them is no evidence about the tissue.");
        }
        return cautions;
    }

    SavedModel model(Lesson lesson) {
        return new SavedModel(
                SavedModel.FORMAT_VERSION,
                SavedModel.CONTENT,
                cohort.labels().id(),
                cohort.labels().meaning(),
                options.type(),
                cohort.distinct(Origin::detector),
                cohort.distinct(Origin::wholeRate),
                cohort.distinct(Origin::derivation),
                cohort.events().getFirst().origin().band(),
                cohort.simulated(),
                cohort.patients().size(),
                cohort.events().size(),
                positives(),
                validation.best().name(),
                validation.ofBest().stream().map(this::headline).toList(),
                cautions(),
                lesson.choice().kept(),
                lesson.classifier());
    }
}
