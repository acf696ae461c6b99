package org.focalis.stats;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The permutation test of two samples' rank sums, with every permutation counted. Drawn permutations cannot give the
 * small p that thousands of tests need. An instance keeps the distributions that it has made, and is safe for several threads.
 */
public final class RankPermutation {
    /** With more pairs of values the normal approximation is used, whose tails err on the safe side. */
    private static final int MOST_PAIRS = 40_000;

    private final Map<Sizes, double[]> tails = new ConcurrentHashMap<>();

    private record Sizes(int smaller, int larger) {}

    /** Two-sided. NaN is no value, and the result is NaN if a sample has none. A tie counts against the difference. */
    public double p(double[] first, double[] second) {
        double[] a = Order.known(first);
        double[] b = Order.known(second);
        if (a.length == 0 || b.length == 0 || (long) a.length * b.length > MOST_PAIRS) {
            return MannWhitney.of(a, b).p();
        }
        int above = 0;
        int below = 0;
        for (double one : a) {
            for (double other : b) {
                above += one >= other ? 1 : 0;
                below += one <= other ? 1 : 0;
            }
        }
        double[] tail = tails.computeIfAbsent(
                new Sizes(Math.min(a.length, b.length), Math.max(a.length, b.length)), RankPermutation::lowerTail);
        int u = Math.min(above, below);
        return u < tail.length ? Math.min(1, 2 * tail[u]) : 1;
    }

    /** The orders with U inversions are counted by the coefficients of the Gaussian binomial. In doubles its recursion is unstable. */
    private static double[] lowerTail(Sizes sizes) {
        BigInteger[] ways = new BigInteger[sizes.smaller * sizes.larger / 2 + 1];
        Arrays.fill(ways, BigInteger.ZERO);
        ways[0] = BigInteger.ONE;
        double all = 1;
        for (int i = 1; i <= sizes.smaller; i++) {
            for (int u = ways.length - 1; u >= sizes.larger + i; u--) {
                ways[u] = ways[u].subtract(ways[u - sizes.larger - i]);
            }
            for (int u = i; u < ways.length; u++) {
                ways[u] = ways[u].add(ways[u - i]);
            }
            all *= (double) (sizes.larger + i) / i;
        }
        double[] tail = new double[ways.length];
        for (int u = 0; u < tail.length; u++) {
            tail[u] = (u == 0 ? 0 : tail[u - 1]) + ways[u].doubleValue() / all;
        }
        return tail;
    }
}
