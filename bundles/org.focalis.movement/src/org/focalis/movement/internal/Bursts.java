package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.focalis.dsp.BandAmplitudes;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/**
 * Finds movements in a muscle's or a sensor's activity.
 *
 * @param threshold in multiples of the resting level
 * @param shortest seconds
 * @param pause seconds; bursts that lie closer are one
 */
record Bursts(double threshold, double shortest, double pause) {
    static final double CELL_SECONDS = 0.01;
    static final double LOWEST_HZ = 20;

    private static final double HIGHEST_HZ = 450;
    private static final int SMOOTHED_CELLS = 5;
    /** A burst's edges lie at this share of its height, since the mains notches ring around a strong one. */
    private static final double MUSCLE_EDGE = 0.25;

    private static final double SENSOR_EDGE = 0.1;
    /** Of a sensor's range, for one that has no noise. */
    private static final double FINEST = 0.002;

    /** A value for each cell, the level at rest, and the share of its height at which a burst ends. */
    record Activity(double[] values, double rest, double edge) {
        /** The mean amplitude above 20 Hz. A muscle is taken to rest for a quarter of the time or more. */
        static Activity ofMuscle(double[] samples, double rate, BandAmplitudes filter) {
            float[] cells = filter.means(samples, 0, cells(samples, rate), CELL_SECONDS)[0];
            double[] values = Samples.movingMean(
                    IntStream.range(0, cells.length).mapToDouble(i -> cells[i]).toArray(), SMOOTHED_CELLS);
            return new Activity(values, Order.quantile(values, 0.25), MUSCLE_EDGE);
        }

        /** The distance from its median. A sensor is taken to rest for more than half of the time. */
        static Activity ofSensor(double[] samples, double rate) {
            double[] means = new double[cells(samples, rate)];
            Arrays.setAll(means, i -> {
                int from = (int) (i * CELL_SECONDS * rate);
                return Moments.of(
                                samples,
                                from,
                                Math.clamp((long) ((i + 1) * CELL_SECONDS * rate), from + 1, samples.length))
                        .mean();
            });
            double median = Order.quantile(means, 0.5);
            double[] values =
                    Arrays.stream(means).map(mean -> Math.abs(mean - median)).toArray();
            double noise = Order.quantile(values, 0.5);
            return new Activity(
                    values, noise > 1e-9 * Order.largest(values) ? noise : FINEST * Order.largest(values), SENSOR_EDGE);
        }

        private static int cells(double[] samples, double rate) {
            return (int) (samples.length / rate / CELL_SECONDS);
        }
    }

    static BandAmplitudes filter(double rate, String mains) {
        return new BandAmplitudes(
                List.of(new BandAmplitudes.Pass(LOWEST_HZ, Math.min(HIGHEST_HZ, 0.45 * rate))),
                Bands.notches(mains),
                rate,
                false);
    }

    /** In cells. Short bursts, such as a heartbeat's, are dropped before the others are joined. */
    List<Range> find(Activity activity) {
        double[] values = activity.values;
        double low = activity.rest * (1 + threshold) / 2;
        List<Range> bursts = new ArrayList<>();
        for (Range run : Range.where(0, values.length, i -> values[i] > low)) {
            double height = Order.quantile(Arrays.copyOfRange(values, run.start(), run.stop()), 0.75);
            double edge = activity.edge * height;
            long high = IntStream.range(run.start(), run.stop())
                    .filter(i -> values[i] > Math.max(edge, threshold * activity.rest))
                    .count();
            if (high * CELL_SECONDS >= shortest) {
                List<Range> above = Range.where(run.start(), run.stop(), i -> values[i] > edge);
                bursts.add(new Range(above.getFirst().start(), above.getLast().stop()));
            }
        }
        return Range.merged(bursts, pause / CELL_SECONDS);
    }
}
