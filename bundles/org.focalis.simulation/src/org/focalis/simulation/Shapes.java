package org.focalis.simulation;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Waveforms of height 1, as functions of the seconds since their onset. */
final class Shapes {
    static final double SPIKE_SECONDS = 0.6;
    /** From a spike's onset to its peak. */
    static final double SPIKE_PEAK_SECONDS = 0.06;

    static final double POP_SECONDS = 1;

    private Shapes() {}

    static double bell(double offset, double width) {
        return Math.exp(-0.5 * offset * offset / (width * width));
    }

    /** A tone under a raised cosine. */
    static DoubleUnaryOperator burst(double hertz, double seconds, double phase) {
        return t -> Math.pow(Math.sin(Math.PI * t / seconds), 2) * Math.sin(2 * Math.PI * hertz * t + phase);
    }

    /** A steep rise, a slower fall and a slow wave. The steeper the rise, the more it rings in a band-pass filter. */
    static DoubleUnaryOperator spike(double riseSeconds) {
        return t -> {
            double offset = t - SPIKE_PEAK_SECONDS;
            return -bell(offset, offset < 0 ? riseSeconds : 0.014) + 0.35 * bell(offset - 0.2, 0.05);
        };
    }

    /** A cable's step, which the amplifier's high-pass returns to zero. */
    static DoubleUnaryOperator pop() {
        return t -> (1 - Math.exp(-t / 0.001)) * Math.exp(-t / 0.08);
    }

    /** Broadband activity under a raised cosine. */
    static DoubleUnaryOperator muscle(double seconds, double highestHz, SplittableRandom random) {
        double[] hertz = random.doubles(120, 20, highestHz).toArray();
        double[] phases = random.doubles(hertz.length, 0, 2 * Math.PI).toArray();
        return t -> {
            double sum = 0;
            for (int i = 0; i < hertz.length; i++) {
                sum += Math.sin(2 * Math.PI * hertz[i] * t + phases[i]);
            }
            return Math.pow(Math.sin(Math.PI * t / seconds), 2) * sum / Math.sqrt(hertz.length);
        };
    }
}
