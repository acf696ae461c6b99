package org.focalis.learning.internal.training;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.focalis.learning.internal.models.Candidate;

/**
 * One classifier under one scheme.
 *
 * @param scores for each of the cohort's events, from the fold that held it out; NaN if none did
 */
record Trial(Scheme scheme, Candidate candidate, double[] scores, Performance pooled) {
    static Trial of(Cohort cohort, Scheme scheme, Candidate candidate, double[] scores) {
        IntUnaryOperator unit =
                scheme == Scheme.PATIENTS ? i -> cohort.patient()[i] : unitWithinAPatient(cohort, scheme);
        return new Trial(scheme, candidate, scores, Performance.of(cohort, tested(cohort.all(), scores), scores, unit));
    }

    private static IntUnaryOperator unitWithinAPatient(Cohort cohort, Scheme scheme) {
        return scheme == Scheme.EVENTS ? i -> i : i -> cohort.channel()[i];
    }

    static int[] tested(int[] events, double[] scores) {
        return Arrays.stream(events).filter(i -> !Double.isNaN(scores[i])).toArray();
    }

    Performance of(Cohort cohort, int patient) {
        return Performance.of(cohort, tested(cohort.of(patient), scores), scores, unitWithinAPatient(cohort, scheme));
    }
}
