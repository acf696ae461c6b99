package org.focalis.dsp;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lowers a rate by any ratio with a Kaiser-windowed sinc. It is flat up to 0.3 of the new rate and 80 dB down from half
 * of it. The first sample keeps its time.
 */
public final class Resampler {
    private static final double CUTOFF = 0.4;
    /** Periods of the new rate on each side of a sample. */
    private static final int REACH = 14;

    private static final double KAISER_BETA = 8.5;
    /** Where the ratio is not a simple fraction, a sample's time is rounded to this share of the new period. */
    private static final int FINEST_TIMING = 16384;

    private final double step;
    private final int reach;
    private final double[][] phases;

    public Resampler(double fromRate, double toRate) {
        if (!(toRate > 0 && fromRate >= toRate)) {
            throw new IllegalArgumentException("Cannot lower " + fromRate + " Hz to " + toRate + " Hz");
        }
        step = fromRate / toRate;
        reach = (int) Math.ceil(REACH * step);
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
        double[] taps = new double[2 * reach + 1];
        for (int i = 0; i < taps.length; i++) {
            double periods = (i - reach - delay) / step;
            double angle = 2 * Math.PI * CUTOFF * periods;
            double inside = 1 - Math.pow(periods / REACH, 2);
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

        double[] resampled = new double[(int) Math.ceil(values.length / step - 1e-6)];
        for (int n = 0; n < resampled.length; n++) {
            long position = Math.round(n * step * phases.length);
            double[] taps = phases[(int) (position % phases.length)];
            int from = (int) (position / phases.length) - reach;
            // No padded copy: an epoch of a micro-wire takes hundreds of megabytes.
            boolean inside = from >= 0 && from + taps.length <= values.length;
            double sum = 0;
            for (int i = 0; i < taps.length; i++) {
                sum += taps[i] * (inside ? values[from + i] : Padding.at(values, from + i));
            }
            resampled[n] = sum;
        }
        return resampled;
    }
}
