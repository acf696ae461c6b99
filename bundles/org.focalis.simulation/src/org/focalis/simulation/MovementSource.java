package org.focalis.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.focalis.core.Band;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.dsp.IirDesign;

/**
 * Band-limited noise on one contact or muscle, whose size follows the movements.
 *
 * @param microvolts its root mean square at a level of 1
 * @param atRest its level outside the movements
 * @param change what a movement adds to that level
 * @param truth for the table of channels
 */
record MovementSource(
        String label,
        Band band,
        double microvolts,
        double atRest,
        ToDoubleFunction<MovementScript.Act> change,
        String truth) {
    private static final Band BETA = new Band(15, 27);
    private static final Band GAMMA = new Band(65, 150);
    private static final Band BROAD = new Band(25, 250);
    private static final Band MUSCLE = new Band(20, 400);
    private static final double RAMP_SECONDS = 0.1;
    /** The filter has forgotten its start after this. */
    private static final int SETTLING_SECONDS = 3;

    static List<MovementSource> of(MovementScenario scenario) {
        double effect = scenario.effect();
        List<MovementSource> sources = new ArrayList<>();
        for (boolean left : new boolean[] {true, false}) {
            String side = left ? "left" : "right";
            // A prime marks the left hemisphere, which moves the right side.
            String motor = left ? "MC" : "MC'";
            String supplementary = left ? "SM" : "SM'";
            ToDoubleFunction<MovementScript.Act> own = act -> act.left() == left ? effect * act.vigour() : 0;
            ToDoubleFunction<MovementScript.Act> any = act -> effect * act.vigour();
            ToDoubleFunction<MovementScript.Act> complex = act -> act.what().equals(MovementScript.COMPLEX) ? 1 : 0;
            ToDoubleFunction<MovementScript.Act> ictal = act -> act.what().equals(MovementScript.SEIZURE) ? 3 : 1;
            sources.add(new MovementSource(
                    "EMG " + side, MUSCLE, 5, 1, act -> act.left() == left ? 12 * act.vigour() : 0, ""));
            if (scenario.asleep()) {
                sources.add(new MovementSource(
                        motor + 2,
                        BROAD,
                        14,
                        0,
                        act -> own.applyAsDouble(act) * ictal.applyAsDouble(act),
                        "25-250 Hz up in " + side + " movements"));
                sources.add(new MovementSource(
                        supplementary + 2,
                        BROAD,
                        8,
                        0,
                        act -> any.applyAsDouble(act) * ictal.applyAsDouble(act),
                        "25-250 Hz up in all movements"));
            } else {
                sources.add(new MovementSource(
                        motor + 2,
                        BETA,
                        12,
                        1,
                        act -> -0.6 * own.applyAsDouble(act),
                        "15-27 Hz down in " + side + " movements"));
                sources.add(new MovementSource(
                        motor + 2,
                        GAMMA,
                        2,
                        0,
                        act -> own.applyAsDouble(act) * (1 + 0.25 * complex.applyAsDouble(act)),
                        "65-150 Hz up in " + side + " movements"));
                sources.add(new MovementSource(
                        supplementary + 2,
                        GAMMA,
                        1.4,
                        0,
                        act -> own.applyAsDouble(act) * complex.applyAsDouble(act),
                        "65-150 Hz up in " + side + " complex movements"));
            }
        }
        return sources;
    }

    /** @param onset seconds from the recording's start to the first value; the values are unbroken */
    void addTo(double[] values, long first, double onset, int rate, List<MovementScript.Act> acts, long seed) {
        double[] level = new double[values.length];
        Arrays.fill(level, atRest);
        boolean silent = atRest == 0;
        for (MovementScript.Act act : acts) {
            double size = change.applyAsDouble(act);
            Span ramped = act.span().widened(RAMP_SECONDS / 2);
            int to = size == 0 ? 0 : Math.clamp((long) Math.ceil((ramped.end() - onset) * rate), 0, values.length);
            for (int i = Math.clamp((long) ((ramped.onset() - onset) * rate), 0, values.length); i < to; i++) {
                double time = onset + (double) i / rate;
                level[i] +=
                        size * Math.clamp(Math.min(time - ramped.onset(), ramped.end() - time) / RAMP_SECONDS, 0, 1);
                silent = false;
            }
        }
        if (silent) {
            return;
        }
        long second = first / rate - SETTLING_SECONDS;
        int lead = (int) (first - second * rate);
        double[] white = new double[(Math.ceilDiv(lead + values.length, rate) + SETTLING_SECONDS) * rate];
        for (int from = 0; from < white.length; from += rate) {
            SplittableRandom random = Seeds.stream(seed, label + " " + band.lowHz(), second + from / rate);
            for (int i = from; i < from + rate; i++) {
                white[i] = random.nextGaussian();
            }
        }
        double[] noise = IirDesign.butterworth(4, band.lowHz(), Math.min(band.highHz(), 0.45 * rate), rate)
                .zeroPhase(white);
        double scale = microvolts * Math.sqrt(rate / 2.0 / (band.highHz() - band.lowHz()));
        for (int i = 0; i < values.length; i++) {
            values[i] += scale * Math.max(0, level[i]) * noise[lead + i];
        }
    }
}
