package org.focalis.dsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The exchange algorithm for symmetric filters of odd length (Parks and McClellan 1972, IEEE Trans Circuit Theory 19:189). */
final class Remez {
    private static final int GRID_POINTS_PER_RIPPLE = 16;
    private static final int MOST_EXCHANGES = 250;

    /** The gain wanted between two frequencies, in cycles a sample. */
    record Goal(double from, double to, double gain, double weight) {}

    private record Point(double cosine, double gain, double weight) {}

    /** A polynomial in the cosine of frequency, in barycentric form. */
    private record Response(double[] nodes, double[] weights, double[] values) {
        double at(double cosine) {
            double above = 0;
            double below = 0;
            for (int i = 0; i < nodes.length; i++) {
                if (cosine == nodes[i]) {
                    return values[i];
                }
                double term = weights[i] / (cosine - nodes[i]);
                above += term * values[i];
                below += term;
            }
            return above / below;
        }
    }

    private Remez() {}

    /** Empty if the exchange does not settle. */
    static Optional<double[]> design(int taps, List<Goal> goals) {
        int terms = taps / 2 + 1;
        List<Point> grid = grid(goals, 0.5 / (GRID_POINTS_PER_RIPPLE * terms));
        int[] extrema = IntStream.rangeClosed(0, terms)
                .map(i -> (int) ((long) i * (grid.size() - 1) / terms))
                .toArray();
        for (int exchange = 0; exchange < MOST_EXCHANGES && extrema.length == terms + 1; exchange++) {
            Response response =
                    levelled(Arrays.stream(extrema).mapToObj(grid::get).toList());
            double[] error = grid.stream()
                    .mapToDouble(point -> point.weight * (point.gain - response.at(point.cosine)))
                    .toArray();
            int[] next = alternatingPeaks(error, terms + 1);
            if (Arrays.equals(next, extrema)) {
                return Optional.of(impulseResponse(response, taps));
            }
            extrema = next;
        }
        return Optional.empty();
    }

    private static List<Point> grid(List<Goal> goals, double step) {
        List<Point> grid = new ArrayList<>();
        for (Goal goal : goals) {
            int steps = Math.max(1, (int) ((goal.to - goal.from) / step));
            for (int i = 0; i <= steps; i++) {
                grid.add(new Point(
                        Math.cos(2 * Math.PI * (i == steps ? goal.to : goal.from + i * step)), goal.gain, goal.weight));
            }
        }
        return grid;
    }

    /** The response whose weighted error has one size and alternating signs at these points. */
    private static Response levelled(List<Point> points) {
        double[] nodes = points.stream().mapToDouble(Point::cosine).toArray();
        double[] weights = new double[nodes.length];
        double above = 0;
        double below = 0;
        for (int i = 0; i < nodes.length; i++) {
            // Summed as logarithms: the plain product of hundreds of differences leaves the range of a double.
            double logarithm = 0;
            for (int j = 0; j < nodes.length; j++) {
                logarithm += j == i ? 0 : Math.log(2 * Math.abs(nodes[i] - nodes[j]));
            }
            weights[i] = sign(i) * Math.exp(-logarithm);
            above += weights[i] * points.get(i).gain;
            below += Math.abs(weights[i]) / points.get(i).weight;
        }
        double level = above / below;
        double[] values = new double[nodes.length];
        Arrays.setAll(values, i -> points.get(i).gain - sign(i) * level / points.get(i).weight);
        return new Response(nodes, weights, values);
    }

    private static int sign(int index) {
        return index % 2 == 0 ? 1 : -1;
    }

    /** The largest error of each run of one sign, thinned to {@code wanted} so that the signs still alternate. */
    private static int[] alternatingPeaks(double[] error, int wanted) {
        List<Integer> peaks = new ArrayList<>(List.of(0));
        for (int i = 1; i < error.length; i++) {
            if ((error[i] > 0) != (error[peaks.getLast()] > 0)) {
                peaks.add(i);
            } else if (Math.abs(error[i]) > Math.abs(error[peaks.getLast()])) {
                peaks.set(peaks.size() - 1, i);
            }
        }
        Comparator<Integer> bySize = Comparator.comparingDouble(place -> Math.abs(error[peaks.get(place)]));
        while (peaks.size() > wanted) {
            int last = peaks.size() - 1;
            IntStream candidates = last == wanted ? IntStream.of(0, last) : IntStream.rangeClosed(0, last);
            int weakest = candidates.boxed().min(bySize).orElseThrow();
            peaks.remove(/* index */ weakest);
            if (weakest > 0 && weakest < last) {
                peaks.remove(/* index */ bySize.compare(weakest - 1, weakest) < 0 ? weakest - 1 : weakest);
            }
        }
        return peaks.stream().mapToInt(Integer::intValue).toArray();
    }

    private static double[] impulseResponse(Response response, int taps) {
        int half = taps / 2;
        double[] gains = IntStream.rangeClosed(0, half)
                .mapToDouble(k -> response.at(Math.cos(2 * Math.PI * k / taps)))
                .toArray();
        double[] impulse = new double[taps];
        for (int n = 0; n <= half; n++) {
            double sum = gains[0];
            for (int k = 1; k <= half; k++) {
                sum += 2 * gains[k] * Math.cos(2 * Math.PI * k * n / taps);
            }
            impulse[half + n] = sum / taps;
            impulse[half - n] = sum / taps;
        }
        return impulse;
    }
}
