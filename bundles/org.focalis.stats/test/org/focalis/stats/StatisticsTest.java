package org.focalis.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    @Test
    void binomialTailsEqualScipys() {
        assertEquals(0.000415635018845, Counts.binomialTail(8, 20, 0.1), 1e-14);
        assertEquals(0.0960792032, Counts.binomialTail(1, 5, 0.02), 1e-12);
        assertEquals(0.0284439668205, Counts.binomialTail(60, 100, 0.5), 1e-12);
    }

    @Test
    void equalRatesRarelyShowAnExcessEvenOverUnequalTimes() {
        Random random = new Random(0);
        double[] exposures =
                IntStream.range(0, 30).mapToDouble(i -> i < 15 ? 1 : 3).toArray();
        int alarms = 0;
        for (int trial = 0; trial < 2000; trial++) {
            long[] counts = new long[30];
            random.ints(200, 0, 60).forEach(slot -> counts[slot < 15 ? slot : 15 + (slot - 15) / 3]++);
            alarms += Counts.chanceOfExcess(counts, exposures) < 0.05 ? 1 : 0;
        }
        assertTrue(alarms > 10 && alarms < 110, alarms + " alarms");
    }

    @Test
    void quantilesAndRanksSkipMissingValues() {
        double[] values = {1, Double.NaN, 7, 7, 3};
        assertEquals(new Moments(4, 4.5, 27), Moments.of(values, 0, 5));
        assertEquals(2.5, Order.quantile(values, 0.25), 1e-12);
        assertArrayEquals(new double[] {4, Double.NaN, 1, 1, 3}, Order.ranksFromLargest(values));
        assertArrayEquals(new double[] {Double.NaN}, Order.ranksFromLargest(new double[] {Double.NaN}));
    }

    @Property(seed = "1", tries = 100)
    void momentsOfBlocksAreThoseOfTheWhole(@ForAll @IntRange(max = 101) int cut) {
        double[] values =
                IntStream.rangeClosed(0, 100).mapToDouble(i -> 1e9 + i).toArray();
        Moments joined = Moments.of(values, 0, cut).plus(Moments.of(values, cut, 101));
        assertEquals(1e9 + 50, joined.mean(), 1e-6);
        assertEquals(Math.sqrt(850), joined.populationSd(), 1e-6);
    }

    /** From scipy.stats.gamma.fit with its location at 0, and spearmanr. */
    @Test
    void gammaFitAndRankCorrelationEqualSciPy() {
        double[] values = {0.8, 1.9, 2.2, 0.4, 3.1, 1.2, 1.5, 5.0};
        GammaFit fit = GammaFit.of(
                        Moments.of(values).mean(),
                        Arrays.stream(values).map(Math::log).average().orElseThrow())
                .orElseThrow();
        assertArrayEquals(
                new double[] {2.17681457, 0.92451605, 15.84806837},
                new double[] {fit.shape(), fit.scale(), fit.quantile(0.999999)},
                1e-6);
        assertEquals(Optional.empty(), GammaFit.of(2, Math.log(2)));
        assertEquals(
                0.763157895,
                Correlation.of(new double[] {3, 1, 1, 0, 7}, new double[] {2, 2, 5, 0, 9})
                        .spearman(),
                1e-9);
        assertEquals(
                Double.NaN,
                Correlation.of(new double[] {1, 1, 1}, new double[] {1, 2, 3}).spearman());
    }
}
