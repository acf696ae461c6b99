package org.focalis.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of SciPy 1.17, statsmodels 0.15 and scikit-learn 1.9. */
class ClassComparisonTest {
    private static double[] bell(int count, DoubleUnaryOperator change) {
        return IntStream.rangeClosed(1, count)
                .mapToDouble(
                        j -> Math.sqrt(-2 * Math.log(j * 0.618034 % 1)) * Math.cos(2 * Math.PI * (j * 0.414214 % 1)))
                .map(change)
                .toArray();
    }

    private static void assertTest(String test, double p, DoubleUnaryOperator change) {
        TwoSamples found = TwoSamples.compare(bell(40, x -> x), bell(30, change));
        assertEquals(test, found.test());
        assertEquals(p, found.p(), 1e-8 * p);
    }

    @Test
    void theSamplesShapesChooseTheTest() {
        assertTest("student", 0.106220631963, x -> x + 0.5);
        assertTest("welch", 0.165086778887, x -> 3 * x + 1);
        assertTest("rank-sum", 8.33610054187e-06, Math::exp);
    }

    @ParameterizedTest
    @CsvSource({"10, 0.2620", "30, 0.1588", "100, 0.0890", "1000, 0.0296"})
    void lillieforsRejectsNearTheTabulatedDistance(int count, double critical) {
        assertFalse(TwoSamples.isTooFar(0.95 * critical, count));
        assertTrue(TwoSamples.isTooFar(1.03 * critical, count));
    }

    @Test
    void withoutClustersTheVarianceIsDeLongs() {
        double[] scores = bell(60, x -> x);
        boolean[] positive = new boolean[60];
        for (int i = 0; i < 60; i++) {
            positive[i] = i % 3 == 0;
            scores[i] = Math.rint(scores[i] + (positive[i] ? 1 : 0)) + 0.0;
        }
        ClusteredAuc found =
                ClusteredAuc.of(scores, positive, IntStream.range(0, 60).toArray());
        assertEquals(0.744375, found.auc(), 1e-10);
        assertEquals(0.00481437774123, found.variance(), 1e-12);
    }

    @Test
    void theIntervalCoversChanceWhenAClustersValuesAreAlike() {
        SplittableRandom random = new SplittableRandom(0);
        int[] cluster = IntStream.range(0, 400).map(i -> i / 20).toArray();
        boolean[] positive = new boolean[400];
        Arrays.fill(positive, 0, 200, true);
        long covered = IntStream.range(0, 300)
                .filter(_ -> {
                    double[] levels = DoubleStream.generate(random::nextGaussian)
                            .limit(20)
                            .toArray();
                    ClusteredAuc found = ClusteredAuc.of(
                            Arrays.stream(cluster)
                                    .mapToDouble(c -> levels[c] + random.nextGaussian())
                                    .toArray(),
                            positive,
                            cluster);
                    return Math.abs(found.auc() - 0.5) <= found.margin();
                })
                .count();
        assertEquals(0.95, covered / 300.0, 0.035);
    }
}
