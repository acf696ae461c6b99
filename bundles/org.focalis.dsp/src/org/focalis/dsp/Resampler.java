package org.focalis.dsp;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lowers a rate by any ratio with a Kaiser-windowed sinc. It is flat up to 0.3 of the new rate and 80 dB down from half
 * of it. The first sample keeps its time.
 */
public final class Resampler {
    /** Below this share of the new rate, a signal's images would pass the filter. */
    private static final double LEAST_STEP = 0.75;

    private static final double KAISER_BETA = 8.5;
    /** Where the ratio is not a simple fraction, a sample's time is rounded to this share of the new period. */
    private static final int FINEST_TIMING = 16384;

    /** As a share of the new rate. */
    private final double cutoff;

    /** Periods of the new rate on each side of a sample. */
    private final int periodsEachSide;

    private final double step;
    private final int reach;
    private final double[][] phases;

    /** The rate may also rise by a third, if the signal holds nothing above a quarter of the new one. */
    public Resampler(double fromRate, double toRate) {
        this(fromRate, toRate, 0.4, 14);
    }

    /** Flat up to 0.44 of the new rate, at more than three times the cost. */
    public static Resampler sharp(double fromRate, double toRate) {
        return new Resampler(fromRate, toRate, 0.47, 48);
    }

    private Resampler(double fromRate, double toRate, double cutoff, int periodsEachSide) {
        this.cutoff = cutoff;
        this.periodsEachSide = periodsEachSide;
        if (!(toRate > 0 && fromRate >= LEAST_STEP * toRate)) {
            throw new IllegalArgumentException("Cannot lower " + fromRate + " Hz to " + toRate + " Hz");
        }
        step = fromRate / toRate;
        reach = (int) Math.ceil(periodsEachSide * step);
        int most = (int) Math.ceil(FINEST_TIMING / step);
        int count = IntStream.range(1, most)
                .filter(n -> Math.abs(n * step - Math.rint(n * step)) < 1e-9)
                .findFirst()
                .orElse(most);
        phases = IntStream.range(0, count)
                .mapToObj(phase -> kernel((double) phase / count))
                .toArray(double[][]::new);
    }

    private double[] kernel(double delay) {
        // Zeros fill the last vector.
        double[] taps = new double[VectorSweep.STEP * Math.ceilDiv(2 * reach + 1, VectorSweep.STEP)];
        for (int i = 0; i < taps.length; i++) {
            double periods = (i - reach - delay) / step;
            double angle = 2 * Math.PI * cutoff * periods;
            double inside = 1 - Math.pow(periods / periodsEachSide, 2);
            taps[i] = inside <= 0
                    ? 0
                    : (angle == 0 ? 1 : Math.sin(angle) / angle) * besselI0(KAISER_BETA * Math.sqrt(inside));
        }
        double sum = Arrays.stream(taps).sum();
        return Arrays.stream(taps).map(tap -> tap / sum).toArray();
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-16 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }

    /** A value for each new period that starts within the signal. */
    public double[] apply(double[] values) {

        return apply(values, 0, (int) Math.ceil(values.length / step - 1e-6));
    }

    /** So many values, from the time of the sample {@code first} on. */
    public double[] apply(double[] values, int first, int count) {
        double[] resampled = new double[count];
        for (int n = 0; n < count; n++) {
            long position = Math.round(n * step * phases.length);
            double[] taps = phases[(int) (position % phases.length)];
            int from = first + (int) (position / phases.length) - reach;
            // No padded copy: an epoch of a micro-wire takes hundreds of megabytes.
            resampled[n] = from >= 0 && from + taps.length <= values.length
                    ? Sweep.dot(taps, values, from)
                    : IntStream.range(0, taps.length)
                            .mapToDouble(i -> taps[i] * Padding.at(values, from + i))
                            .sum();
        }
        return resampled;
    }
}
