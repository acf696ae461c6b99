package org.focalis.ictal.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the box: where a map best fits two bands with a trough between them (Grinenko et al. 2018).
 *
 * <p>A kernel is its left edge fading out plus its right edge fading in, and each edge is piecewise linear. So after two running sums
 * over time and two over the scales, a correlation takes a dozen terms instead of up to 1300.
 */
final class Templates {
    /** From low to high frequency. */
    private static final double[][] EDGES = {{-1, 1, 0, 1, -1}, {0, 0.5, 0, 1, 0}};

    private final int[] separations;
    private final int width;
    private final int lowest;
    private final List<List<Term>> kernels;

    /** @param offset scales from the kernel's middle */
    private record Term(int edge, int offset, double weight) {}

    /** For each time: the middle scale, and how many the box reaches to either side. */
    record Box(int[] trough, int[] reach) {}

    /**
     * @param width of a kernel in times, odd
     * @param lowest scale of a trough
     */
    Templates(int[] separations, int width, int lowest) {
        this.separations = separations.clone();
        this.width = width;
        this.lowest = lowest;
        this.kernels = Arrays.stream(separations)
                .mapToObj(separation -> terms(separation, width))
                .toList();
    }

    private static List<Term> terms(int separation, int width) {
        List<Term> terms = new ArrayList<>();
        for (int edge = 0; edge < EDGES.length; edge++) {
            for (int row = -1; row <= 4 * separation + 1; row++) {
                double bend = value(edge, row - 1, separation)
                        - 2 * value(edge, row, separation)
                        + value(edge, row + 1, separation);
                if (Math.abs(bend) > 1e-9) {
                    terms.add(new Term(edge, row - 2 * separation, bend / (4 * separation + 1) / width));
                }
            }
        }
        return terms;
    }

    private static double value(int edge, int row, int separation) {
        if (row < 0 || row > 4 * separation) {
            return 0;
        }
        int key = Math.min(3, row / separation);
        return EDGES[edge][key] + (EDGES[edge][key + 1] - EDGES[edge][key]) * (row - key * separation) / separation;
    }

    /** @param baseline by scale; the map is the amplitude's relative change from it, and zero beyond its ends */
    Box find(float[][] amplitudes, double[] baseline) {
        int times = amplitudes[0].length;
        int room = 2 * Arrays.stream(separations).max().orElseThrow() + 1;
        int first = lowest - room;
        double[][][] sums = new double[EDGES.length][amplitudes.length + room - first][times];
        for (int row = 1; row + 1 < sums[0].length; row++) {
            int scale = first + row;
            if (scale >= 0 && scale < amplitudes.length) {
                fade(amplitudes[scale], baseline[scale], sums[0][row + 1], sums[1][row + 1]);
            }
            for (double[][] edge : sums) {
                add(edge[row], 2, edge[row + 1]);
                add(edge[row - 1], -1, edge[row + 1]);
            }
        }
        Box box = new Box(new int[times], new int[times]);
        double[] best = new double[times];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        double[][] fits = new double[kernels.size()][times];
        double[] total = new double[times];
        for (int scale = lowest; scale < amplitudes.length; scale++) {
            Arrays.fill(total, 0);
            for (int k = 0; k < fits.length; k++) {
                Arrays.fill(fits[k], 0);
                for (Term term : kernels.get(k)) {
                    add(sums[term.edge][scale - first + term.offset], term.weight, fits[k]);
                }
                add(fits[k], 1, total);
            }
            keepBetter(scale, fits, total, best, box);
        }
        return box;
    }

    private void keepBetter(int scale, double[][] fits, double[] total, double[] best, Box box) {
        for (int t = 0; t < total.length; t++) {
            if (total[t] > best[t]) {
                int kernel = 0;
                for (int k = 1; k < fits.length; k++) {
                    kernel = fits[k][t] > fits[kernel][t] ? k : kernel;
                }
                best[t] = total[t];
                box.trough[t] = scale;
                box.reach[t] = 2 * separations[kernel];
            }
        }
    }

    /** The change within a kernel's width, summed under a falling ramp and under a rising one. */
    private void fade(float[] amplitudes, double baseline, double[] falling, double[] rising) {
        int half = width / 2;
        double gain = 1 / baseline;
        double slope = 1.0 / (width - 1);
        double sum = 0;
        double ramp = 0;
        for (int t = -half; t < amplitudes.length; t++) {
            double entering = t + half < amplitudes.length ? amplitudes[t + half] * gain - 1 : 0;
            sum -= t > half ? amplitudes[t - half - 1] * gain - 1 : 0;
            ramp += entering - slope * sum;
            sum += entering;
            if (t >= 0) {
                rising[t] = ramp;
                falling[t] = sum - ramp;
            }
        }
    }

    private static void add(double[] values, double weight, double[] to) {
        for (int t = 0; t < to.length; t++) {
            to[t] += weight * values[t];
        }
    }
}
