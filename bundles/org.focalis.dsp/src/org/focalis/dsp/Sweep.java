package org.focalis.dsp;

import java.util.ArrayList;
import java.util.List;

/** Passes over long arrays, in vector lanes where there are any. */
public final class Sweep {
    private Sweep() {}

    /** Of the differences from a centre: their sum, that of their sizes, and that of their squares. */
    public record Sums(double plain, double sizes, double squares) {}

    public static Sums sums(double[] values, Range range, double centre) {
        int whole = range.start() + inLanes(range.length());
        Sums most = whole > range.start() ? VectorSweep.sums(values, range.start(), whole, centre) : new Sums(0, 0, 0);
        double plain = most.plain;
        double sizes = most.sizes;
        double squares = most.squares;
        for (int i = whole; i < range.stop(); i++) {
            double difference = values[i] - centre;
            plain += difference;
            sizes += Math.abs(difference);
            squares += difference * difference;
        }
        return new Sums(plain, sizes, squares);
    }

    /** Each weight times the value at its place after {@code from}, summed. */
    public static double dot(double[] weights, double[] values, int from) {
        int whole = inLanes(weights.length);
        double sum = whole > 0 ? VectorSweep.dot(weights, values, from, whole) : 0;
        for (int i = whole; i < weights.length; i++) {
            sum += weights[i] * values[from + i];
        }
        return sum;
    }

    /** Each unbroken run of values that reach the limit. */
    public static List<Range> runsFrom(double[] values, double limit) {
        List<Range> runs = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            i = VectorModule.QUADS ? VectorSweep.skipBelow(values, i, limit) : i;
            while (i < values.length && !(values[i] >= limit)) {
                i++;
            }
            int start = i;
            while (i < values.length && values[i] >= limit) {
                i++;
            }
            if (i > start) {
                runs.add(new Range(start, i));
            }
        }
        return runs;
    }

    /** The centred root mean square over an odd number of samples, with the signal mirrored beyond the ends. */
    public static double[] movingRms(double[] values, int width) {
        int half = width / 2;
        int whole = inLanes(Math.max(0, values.length - 2 * half));
        double[] rms = new double[values.length];
        if (whole > 0) {
            VectorSweep.rms(values, width, whole, rms);
        }
        int last = values.length - 1;
        for (int rest = 0; rest < values.length - whole; rest++) {
            int i = rest < half ? rest : rest + whole;
            double sum = 0;
            for (int at = i - half; at <= i + half; at++) {
                double value =
                        values[at < 0 ? Math.min(last, -at - 1) : at > last ? Math.max(0, 2 * last + 1 - at) : at];
                sum += value * value;
            }
            rms[i] = Math.sqrt(sum / width);
        }
        return rms;
    }

    private static int inLanes(int count) {
        return VectorModule.QUADS ? count - count % VectorSweep.STEP : 0;
    }
}
