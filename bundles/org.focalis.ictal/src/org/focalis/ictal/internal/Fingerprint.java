package org.focalis.ictal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.recording.Signal;

/** Fast activity and suppression of one channel over time, as {@code releng/reference/fingerprint.py} defines them. */
final class Fingerprint {
    private static final double KERNEL_SECONDS = 0.5;
    private static final double SUPPRESSED_SHARE = 0.9;

    final int grid;
    private final Wavelets wavelets;
    private final Templates templates;
    private final int width;
    private final int suppressionWidth;

    /**
     * @param fast MBFA, before it is scaled to the seizure's highest
     * @param suppression LFS
     */
    record Features(Templates.Box box, double[] fast, double[] suppression) {}

    /** @param grid times a second */
    Fingerprint(double cycles, int[] separations, int grid, double lowestTroughHz, double suppressionSeconds) {
        this.grid = grid;
        this.width = (int) Math.round(KERNEL_SECONDS * grid) | 1;
        this.suppressionWidth = (int) Math.round(suppressionSeconds * grid) | 1;
        this.wavelets = new Wavelets(cycles, grid);
        this.templates = new Templates(separations, width, (int) IntStream.range(0, Wavelets.SCALES)
                .filter(scale -> Wavelets.hertz(scale) < lowestTroughHz)
                .count());
    }

    /** By scale and then by time. */
    float[][] amplitudes(Signal signal, Span span) {
        return wavelets.amplitudes(signal, span);
    }

    /** @param rest the amplitudes of the baseline sections, then of the two for validation */
    Normal normal(List<float[][]> rest) {
        return new Normal(rest);
    }

    /** What a channel is like at rest. A validation section that is shorter than the seizure's is repeated. */
    final class Normal {
        final double[] baseline;
        final double[] suppressedBelow;
        private final float[][] first;
        private final float[][] second;

        private Normal(List<float[][]> rest) {
            this.first = rest.get(rest.size() - 2);
            this.second = rest.getLast();
            this.baseline = means(rest.subList(0, rest.size() - 2), 1);
            this.suppressedBelow = means(List.<float[][]>of(second), SUPPRESSED_SHARE);
        }

        int period() {
            return first[0].length;
        }

        Features features(float[][] amplitudes) {
            Templates.Box box = templates.find(amplitudes, baseline);
            int times = amplitudes[0].length;
            double[] change = new double[times];
            double[] usual = new double[times];
            int[] lows = new int[times];
            double[] weights =
                    Arrays.stream(baseline).map(mean -> 1 / (mean * mean)).toArray();
            for (int t = 0; t < times; t++) {
                int low = Math.max(0, box.trough()[t] - box.reach()[t]);
                int high = Math.min(amplitudes.length - 1, box.trough()[t] + box.reach()[t]);
                int at = t % period();
                for (int scale = low; scale <= high; scale++) {
                    double weight = weights[scale];
                    double moved = (double) amplitudes[scale][t] - first[scale][at];
                    double drifted = (double) first[scale][at] - second[scale][at];
                    change[t] += weight * moved * moved;
                    usual[t] += weight * drifted * drifted;
                }
                lows[t] = low;
            }
            double unit = Arrays.stream(smoothed(usual, width))
                    .map(Math::sqrt)
                    .average()
                    .orElseThrow();
            return new Features(
                    box,
                    Arrays.stream(smoothed(change, width))
                            .map(squares -> Math.sqrt(squares) / unit)
                            .toArray(),
                    smoothed(suppressed(amplitudes, lows), suppressionWidth));
        }

        /** The share of the scales below the box. */
        private double[] suppressed(float[][] amplitudes, int[] lows) {
            int[] counts = new int[lows.length];
            for (int scale = 0; scale < amplitudes.length; scale++) {
                float[] row = amplitudes[scale];
                int limit = Float.floatToRawIntBits((float) suppressedBelow[scale]);
                // Positive floats order as their bits do, and a sign bit needs no branch, which noise would defeat.
                for (int t = 0; t < counts.length; t++) {
                    counts[t] += ((Float.floatToRawIntBits(row[t]) - limit) & (scale - lows[t])) >>> 31;
                }
            }
            return IntStream.range(0, counts.length)
                    .mapToDouble(t -> (double) counts[t] / Math.max(1, lows[t]))
                    .toArray();
        }
    }

    private static double[] means(List<float[][]> sections, double factor) {
        double[] means = new double[sections.getFirst().length];
        for (float[][] section : sections) {
            for (int scale = 0; scale < means.length; scale++) {
                double sum = 0;
                for (float amplitude : section[scale]) {
                    sum += amplitude;
                }
                means[scale] += factor * sum / section[scale].length / sections.size();
            }
        }
        return means;
    }

    /** The centred mean, with the end values held beyond the ends. Each is summed anew, so that a huge value leaves no rounding behind. */
    private static double[] smoothed(double[] values, int width) {
        double[] means = new double[values.length];
        for (int t = 0; t < means.length; t++) {
            double sum = 0;
            for (int i = t - width / 2; i <= t + width / 2; i++) {
                sum += values[Math.max(0, Math.min(values.length - 1, i))];
            }
            means[t] = sum / width;
        }
        return means;
    }
}
