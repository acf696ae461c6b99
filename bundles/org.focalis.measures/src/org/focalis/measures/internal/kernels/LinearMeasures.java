package org.focalis.measures.internal.kernels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.focalis.dsp.Fft;
import org.focalis.stats.Moments;

/** The measures of a window's periodogram and autocorrelation. */
public final class LinearMeasures {
    /** Of δ, θ, α, β and γ, in hertz. */
    private static final double[] EDGES = {0.5, 4, 8, 13, 30, 48};

    private LinearMeasures() {}

    /** The five bands' shares, the second and fourth moments in Hz² and Hz⁴, and the decay time in seconds. */
    public static double[] of(double[] values, double rate) {
        int length = values.length;
        double mean = Moments.of(values, 0, length).mean();
        double[] centred = Arrays.stream(values).map(value -> value - mean).toArray();
        double[] spectrum = Fft.of(length).spectrum(centred, 0);
        double[] measures = new double[EDGES.length + 2];
        double total = 0;
        for (int k = 0, band = -1; k <= length / 2; k++) {
            double hertz = k * rate / length;
            double power = spectrum[2 * k] * spectrum[2 * k] + spectrum[2 * k + 1] * spectrum[2 * k + 1];
            while (band + 1 < EDGES.length && hertz >= EDGES[band + 1]) {
                band++;
            }
            if (band >= 0 && band < EDGES.length - 1) {
                measures[band] += power;
            }
            measures[5] += power * hertz * hertz;
            measures[6] += power * hertz * hertz * hertz * hertz;
            total += power;
        }
        for (int i = 0; i < 7; i++) {
            measures[i] /= total;
        }
        measures[7] = decay(centred) / rate;
        return measures;
    }

    /** The first lag at which the autocorrelation is under 1/e. */
    private static int decay(double[] centred) {
        double limit = product(centred, 0) / Math.E;
        return IntStream.range(1, centred.length)
                .filter(lag -> product(centred, lag) < limit)
                .findFirst()
                .orElse(0);
    }

    private static double product(double[] values, int lag) {
        double sum = 0;
        for (int i = lag; i < values.length; i++) {
            sum += values[i] * values[i - lag];
        }
        return sum;
    }
}
