package org.focalis.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Against SciPy's binomtest, pearsonr, spearmanr and t. */
class InferenceTest {
    private static double[] interval(long successes, long trials) {
        Proportion share = new Proportion(successes, trials);
        return new double[] {share.low(), share.high()};
    }

    @Test
    void intervalsAreExact() {
        assertArrayEquals(new double[] {0.18405157, 0.90101172}, interval(4, 7), 1e-7);
        assertArrayEquals(new double[] {0.75294736, 1}, interval(13, 13), 1e-7);
        assertArrayEquals(new double[] {0, 0.52182375}, interval(0, 5), 1e-7);
        assertArrayEquals(new double[] {Double.NaN, Double.NaN}, interval(0, 0));
    }

    @Test
    void correlationsSkipWhatEitherLacks() {
        Correlation alike = Correlation.of(new double[] {9, 1, 1, Double.NaN, 4, 0}, new double[] {7, 2, 0, 5, 1, 3});
        assertArrayEquals(
                new double[] {5, 0.75549736, 0.20519567},
                new double[] {alike.count(), alike.pearson(), alike.spearman()},
                1e-7);
    }

    @Test
    void noiseSeldomHasAnOutlier() {
        assertEquals(0.0093404575, Outliers.tail(3, 7.4), 1e-7);
        Random random = new Random(1);
        for (int size : new int[] {8, 100}) {
            assertTrue(Stream.generate(() -> DoubleStream.generate(random::nextGaussian)
                                    .limit(size)
                                    .toArray())
                            .limit(1000)
                            .filter(noise -> Outliers.chanceOfLargest(noise) < 0.01)
                            .count()
                    <= 15);
        }
        assertEquals(0, Outliers.chanceOfLargest(new double[] {0, 0, 0, 5}));
        assertEquals(1, Outliers.chanceOfLargest(new double[] {2, 2, 2}));
    }
}
