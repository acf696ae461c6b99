package org.focalis.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RankPermutationTest {
    @Test
    void itEqualsScipysExactTestAndItsFalseDiscoveryRates() {
        double[] first = IntStream.range(0, 30).mapToDouble(i -> 2 * i + 20.5).toArray();
        assertEquals(
                9.705211374925419e-06,
                new RankPermutation()
                        .p(first, IntStream.range(0, 60).asDoubleStream().toArray()),
                1e-16);
        assertArrayEquals(
                new double[] {0.025, 0.05, Double.NaN, 0.05, 0.025, 0.5},
                FalseDiscovery.rates(new double[] {0.01, 0.04, Double.NaN, 0.03, 0.005, 0.5}),
                1e-15);
    }

    /** The bits of a number say which of ten ranks the first sample has. */
    @Property(tries = 40, seed = "1")
    void itCountsEveryPermutation(@ForAll @IntRange(min = 1, max = 1022) int split) {
        int size = Integer.bitCount(split);
        ToDoubleFunction<Integer> excess =
                bits -> Math.abs(Arrays.stream(ranks(bits)).sum() - 4.5 * size);
        List<Integer> all = IntStream.range(0, 1024)
                .filter(bits -> Integer.bitCount(bits) == size)
                .boxed()
                .toList();
        double expected = (double) all.stream()
                        .filter(bits -> excess.applyAsDouble(bits) >= excess.applyAsDouble(split))
                        .count()
                / all.size();
        assertEquals(expected, new RankPermutation().p(ranks(split), ranks(~split)), 1e-12);
    }

    private static double[] ranks(int bits) {
        return IntStream.range(0, 10)
                .filter(rank -> (bits >> rank & 1) == 1)
                .asDoubleStream()
                .toArray();
    }

    @Test
    void equalValuesAndMissingOnesShowNoDifference() {
        assertEquals(1, new RankPermutation().p(new double[20], new double[20]));
        assertEquals(Double.NaN, new RankPermutation().p(new double[] {Double.NaN}, new double[20]));
    }
}
