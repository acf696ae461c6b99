package org.focalis.learning.internal.training;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.focalis.core.io.Numbers;
import org.focalis.learning.internal.models.Classifier;
import org.focalis.stats.ClusteredAuc;

/** How well scores tell the classes. A share of no events is NaN. */
record Performance(long truePositives, long falseNegatives, long falsePositives, long trueNegatives, ClusteredAuc roc) {
    /** @param unit numbers what each event depends on, such as its patient */
    static Performance of(Cohort cohort, int[] events, double[] scores, IntUnaryOperator unit) {
        long[][] counts = new long[2][2];
        Arrays.stream(events)
                .forEach(i -> counts[cohort.positive()[i] ? 1 : 0][Classifier.isPositive(scores[i]) ? 1 : 0]++);
        return new Performance(
                counts[1][1],
                counts[1][0],
                counts[0][1],
                counts[0][0],
                ClusteredAuc.of(
                        Arrays.stream(events).mapToDouble(i -> scores[i]).toArray(),
                        cohort.classes(events),
                        Arrays.stream(events).map(unit).toArray()));
    }

    long positives() {
        return truePositives + falseNegatives;
    }

    long negatives() {
        return trueNegatives + falsePositives;
    }

    long events() {
        return positives() + negatives();
    }

    double accuracy() {
        return (double) (truePositives + trueNegatives) / events();
    }

    /** Of always answering with the larger class. */
    double majorityAccuracy() {
        return (double) Math.max(positives(), negatives()) / events();
    }

    double sensitivity() {
        return (double) truePositives / positives();
    }

    double specificity() {
        return (double) trueNegatives / negatives();
    }

    double balancedAccuracy() {
        return (sensitivity() + specificity()) / 2;
    }

    double precision() {
        return (double) truePositives / (truePositives + falsePositives);
    }

    double f1() {
        return 2.0 * truePositives / (2 * truePositives + falsePositives + falseNegatives);
    }

    double auc() {
        return roc.auc();
    }

    double aucLow() {
        return Math.max(0, auc() - roc.margin());
    }

    double aucHigh() {
        return Math.min(1, auc() + roc.margin());
    }

    boolean beatsChance() {
        return aucLow() > 0.5;
    }

    String aucText() {
        return Numbers.fixed(auc(), 2)
                + (Double.isNaN(aucLow())
                        ? " (no interval)"
                        : " (95 % interval " + Numbers.fixed(aucLow(), 2) + " to " + Numbers.fixed(aucHigh(), 2) + ")");
    }
}
