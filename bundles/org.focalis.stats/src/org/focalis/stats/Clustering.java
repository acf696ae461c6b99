package org.focalis.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well1024a;

/**
 * Points in groups, by k-means.
 *
 * @param labels from 0
 * @param index of Caliński and Harabasz (1974): the spread between groups over that within them
 */
public record Clustering(int groups, int[] labels, double index) {
    private static final int MOST_ROUNDS = 100;

    private record Point(int place, double[] values) implements Clusterable {
        @Override
        public double[] getPoint() {
            return values;
        }
    }

    /** The best of several starts. There must be more distinct points than groups. */
    public static Clustering of(double[][] points, int groups, int starts, long seed) {
        List<Point> all = IntStream.range(0, points.length)
                .mapToObj(i -> new Point(i, points[i]))
                .toList();
        KMeansPlusPlusClusterer<Point> means =
                new KMeansPlusPlusClusterer<>(groups, MOST_ROUNDS, new EuclideanDistance(), new Well1024a(seed));
        double total = squares(all);
        return Stream.generate(() -> means.cluster(all))
                .limit(starts)
                .map(clusters -> {
                    int[] labels = new int[points.length];
                    double within = 0;
                    for (int group = 0; group < clusters.size(); group++) {
                        CentroidCluster<Point> cluster = clusters.get(group);
                        within += squares(cluster.getPoints());
                        for (Point point : cluster.getPoints()) {
                            labels[point.place] = group;
                        }
                    }
                    return new Clustering(
                            groups, labels, (total - within) / (groups - 1) / (within / (points.length - groups)));
                })
                .max(Comparator.comparingDouble(Clustering::index))
                .orElseThrow();
    }

    private static double squares(List<Point> points) {
        double squares = 0;
        for (int d = 0; !points.isEmpty() && d < points.getFirst().values.length; d++) {
            double sum = 0;
            for (Point point : points) {
                sum += point.values[d];
                squares += point.values[d] * point.values[d];
            }
            squares -= sum * sum / points.size();
        }
        return Math.max(0, squares);
    }
}
