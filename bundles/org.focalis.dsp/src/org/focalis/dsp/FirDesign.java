package org.focalis.dsp;

import java.util.List;
import java.util.Optional;

/** Equiripple band-pass filters that are checked against their specification. */
public final class FirDesign {
    /** Pass-band error over stop-band error: ±0.5 dB against 60 dB. */
    private static final double STOP_WEIGHT = 57.5;

    private static final double STOP_GAIN = 1e-3;
    private static final double PASS_ERROR = 0.06;
    private static final int ATTEMPTS = 30;

    private FirDesign() {}

    /** The shortest filter from {@code leastTaps} (odd) on whose pass band is within ±0.5 dB and stop bands 60 dB down. */
    public static FirFilter equiripple(int leastTaps, double lowHz, double highHz, double transitionHz, double rate) {
        IirDesign.checkEdges(lowHz - transitionHz, highHz + transitionHz, rate);
        List<Remez.Goal> goals = List.of(
                new Remez.Goal(0, (lowHz - transitionHz) / rate, 0, STOP_WEIGHT),
                new Remez.Goal(lowHz / rate, highHz / rate, 1, 1),
                new Remez.Goal((highHz + transitionHz) / rate, 0.5, 0, STOP_WEIGHT));
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Optional<FirFilter> filter =
                    Remez.design(leastTaps + 2 * attempt, goals).map(FirFilter::new);
            if (filter.isPresent() && meets(filter.get(), goals)) {
                return filter.get();
            }
        }
        throw new IllegalStateException(
                "No filter meets " + lowHz + " to " + highHz + " Hz at a rate of " + rate + " Hz");
    }

    private static boolean meets(FirFilter filter, List<Remez.Goal> goals) {
        int steps = 16 * filter.taps().length;
        for (int i = 0; i <= steps; i++) {
            double frequency = 0.5 * i / steps;
            double gain = filter.gain(frequency);
            boolean fits = gain <= 1 + PASS_ERROR;
            for (Remez.Goal goal : goals) {
                if (frequency >= goal.from() && frequency <= goal.to()) {
                    fits &= Math.abs(gain - goal.gain()) <= (goal.gain() == 0 ? STOP_GAIN : PASS_ERROR);
                }
            }
            if (!fits) {
                return false;
            }
        }
        return true;
    }
}
