package org.focalis.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The area under the ROC curve of values that come in clusters (Obuchowski 1997, Biometrics 53:567). With one value in
 * each cluster, the variance is DeLong's.
 *
 * @param variance NaN unless each class is in two clusters or more
 * @param clusters of the class that is in fewer
 */
public record ClusteredAuc(double auc, double variance, int clusters) {
    /** @param cluster each value's, numbered from 0 */
    public static ClusteredAuc of(double[] scores, boolean[] positive, int[] cluster) {
        double[] yes = sorted(scores, positive, true);
        double[] no = sorted(scores, positive, false);
        double auc = Arrays.stream(yes).map(score -> shareBelow(no, score)).sum() / yes.length;
        int count = Arrays.stream(cluster).max().orElse(0) + 1;
        double[][] excess = new double[2][count];
        boolean[][] present = new boolean[2][count];
        for (int i = 0; i < scores.length; i++) {
            int side = positive[i] ? 1 : 0;
            present[side][cluster[i]] = true;
            excess[side][cluster[i]] += positive[i]
                    ? (shareBelow(no, scores[i]) - auc) / yes.length
                    : (1 - shareBelow(yes, scores[i]) - auc) / no.length;
        }
        int withNo = (int) IntStream.range(0, count).filter(c -> present[0][c]).count();
        int withYes = (int) IntStream.range(0, count).filter(c -> present[1][c]).count();
        int used = (int) IntStream.range(0, count)
                .filter(c -> present[0][c] || present[1][c])
                .count();
        double variance = products(excess[0], excess[0], withNo)
                + products(excess[1], excess[1], withYes)
                + 2 * products(excess[0], excess[1], used);
        return new ClusteredAuc(
                auc, Math.min(withNo, withYes) < 2 ? Double.NaN : Math.max(0, variance), Math.min(withNo, withYes));
    }

    /** Half the width of a 95 % interval, by Student's t. */
    public double margin() {
        return clusters < 2
                ? Double.NaN
                : new TDistribution(null, clusters - 1.0).inverseCumulativeProbability(0.975) * Math.sqrt(variance);
    }

    private static double products(double[] a, double[] b, int clusters) {
        return IntStream.range(0, a.length).mapToDouble(c -> a[c] * b[c]).sum() * clusters / (clusters - 1.0);
    }

    private static double[] sorted(double[] scores, boolean[] positive, boolean wanted) {
        return IntStream.range(0, scores.length)
                .filter(i -> positive[i] == wanted)
                .mapToDouble(i -> scores[i])
                .sorted()
                .toArray();
    }

    /** Ties count half. */
    private static double shareBelow(double[] sorted, double score) {
        return (Sorted.countBelow(sorted, score) + Sorted.countBelow(sorted, Math.nextUp(score)))
                / (2.0 * sorted.length);
    }
}
