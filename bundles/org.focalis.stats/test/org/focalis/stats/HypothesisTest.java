package org.focalis.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Expected values are SciPy 1.17's; the ANOVA's come from nested least-squares fits and its F distribution. */
class HypothesisTest {
    private static final double[] FIRST = {1.1, 2, 2, 3.5, 4, 7, 7, 9, 12};
    private static final double[] SECOND = {0.5, 1, 2, 2, 3, 3.5, 6, Double.NaN};

    private static Moments cell(double... values) {
        return Moments.of(values);
    }

    @Test
    void theRankSumTestCorrectsForTies() {
        MannWhitney test = MannWhitney.of(FIRST, SECOND);
        assertEquals(0.753968253968254, test.auc(), 1e-14);
        assertEquals(0.09785044840456891, test.p(), 1e-12);
        assertEquals(1, MannWhitney.of(new double[] {1, 1}, new double[] {1}).p());
    }

    @Test
    void theAnovaTakesColumnsOfUnequalSize() {
        Anova anova =
                Anova.of(new Moments[][] {{cell(1, 2, 4), cell(3, 5, 6, 9)}, {cell(2, 2.5, 5), cell(8, 9, 13, 11)}});
        assertArrayEquals(
                new double[] {
                    6.927197802197802,
                    0.025077778947922683,
                    21.80769230769231,
                    0.0008809799262911169,
                    2.6593406593406614,
                    0.13399641041460073
                },
                Stream.of(anova.rows(), anova.columns(), anova.interaction())
                        .flatMapToDouble(effect -> DoubleStream.of(effect.f(), effect.p()))
                        .toArray(),
                1e-10);
    }

    @Test
    void oneMeanStandsOutAndTheAucHasItsSpread() {
        assertEquals(
                0.002292576023476802,
                Means.chanceOfExcess(new double[] {0.1, 0.12, 0.5, 0.2, 0}, new double[] {0.1, 0.1, 0.05, 0.1, 0.1}),
                1e-12);
        assertEquals(0.1208, Bootstrap.aucSd(FIRST, SECOND, 10_000, new SplittableRandom(0)), 0.004);
    }

    @Test
    void theIntervalOfACorrelatedSeriesHoldsItsMeanAboutNineteenTimesInTwenty() {
        SplittableRandom random = new SplittableRandom(0);
        long missed = IntStream.range(0, 400)
                .filter(_ -> Bootstrap.meanOfSeries(
                                        DoubleStream.iterate(
                                                        random.nextGaussian(),
                                                        last -> 0.5 * last + random.nextGaussian())
                                                .limit(400)
                                                .toArray(),
                                        random)
                                .sign()
                        != 0)
                .count();
        assertEquals(0.05, missed / 400.0, 0.03);
    }

    @Test
    void clustersFindSeparateGroups() {
        Clustering found = Clustering.of(new double[][] {{0}, {10}, {2}, {12}}, 2, 5, 0);
        assertEquals(found.labels()[0], found.labels()[2]);
        assertEquals(1 - found.labels()[0], found.labels()[1]);
        assertEquals(100 / (4.0 / 2), found.index(), 1e-9);
    }
}
