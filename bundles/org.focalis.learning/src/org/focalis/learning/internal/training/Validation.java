package org.focalis.learning.internal.training;

import java.util.List;
import org.focalis.learning.internal.models.Candidate;

/**
 * What held-out events say of each classifier.
 *
 * @param tuning the cross-validation that chose the settings within patients; empty if there was no choice
 * @param trials by scheme, the strictest last
 */
record Validation(List<Tuned> tuning, List<Trial> trials, Candidate best) {
    /** @param auc the mean over the patients */
    record Tuned(Candidate candidate, double auc) {}

    /** Of the best classifier's family. */
    List<Trial> ofBest() {
        return trials.stream()
                .filter(trial -> trial.candidate().family().equals(best.family()))
                .toList();
    }

    List<Trial> of(Scheme scheme) {
        return trials.stream().filter(trial -> trial.scheme() == scheme).toList();
    }
}
