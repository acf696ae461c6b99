package org.focalis.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.focalis.core.Seeds;

/** The focal side's nonlinear dynamics: a sharp wave whose frequency wanders. Surrogates keep its spectrum but not its shape. */
final class Rhythm {
    private static final double HERTZ = 3.5;
    private static final int WANDERINGS = 5;
    /** Its harmonics have died out by 50 Hz, far below the HFO bands. */
    private static final double SHARPNESS = 2.5;

    private static final double MEAN = 0.27;
    private static final double FADE_SECONDS = 2;

    private final Scenario scenario;
    private final Anatomy anatomy;
    private final Script script;
    private final double[] hertz;
    private final double[] phases;

    Rhythm(Scenario scenario, Anatomy anatomy, Script script, long seed) {
        this.scenario = scenario;
        this.anatomy = anatomy;
        this.script = script;
        SplittableRandom random = Seeds.stream(seed, "rhythm", 0);
        this.hertz = random.doubles(WANDERINGS, 0.1, 0.6).toArray();
        this.phases = random.doubles(WANDERINGS, 0, 2 * Math.PI).toArray();
    }

    /** In µV. */
    double[] wave(long first, int count) {
        double[] wave = new double[count];
        if (scenario.rhythm() > 0 && !anatomy.zone().isEmpty()) {
            Arrays.setAll(wave, i -> at((double) (first + i) / scenario.rate()));
        }
        return wave;
    }

    private double at(double time) {
        double phase = 2 * Math.PI * HERTZ * time;
        for (int i = 0; i < WANDERINGS; i++) {
            phase += Math.sin(2 * Math.PI * hertz[i] * time + phases[i]);
        }
        // A step at a change of stage would ring in the HFO bands.
        double since = time % Script.EPOCH_SECONDS;
        double activity = script.activity(time);
        if (since < FADE_SECONDS) {
            activity += (script.activity(Math.max(0, time - since - 1)) - activity)
                    * (1 + Math.cos(Math.PI * since / FADE_SECONDS))
                    / 2;
        }
        return scenario.rhythm() * activity * (Math.exp(SHARPNESS * (Math.cos(phase) - 1)) - MEAN);
    }

    /** Neighbours have opposite signs, so that every bipolar channel shows it. */
    double gain(int contact) {
        return gain(contact, contact);
    }

    double gain(Anatomy.Wire wire) {
        return gain(wire.tip(), wire.number());
    }

    private double gain(int contact, int place) {
        return !anatomy.isOnFocalSide(contact)
                ? 0
                : (place % 2 == 0 ? 0.5 : -0.5) * (anatomy.zone().contains(contact) ? 2 : 1);
    }

    static double[] add(double[] wave, double gain, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] += gain * wave[i];
        }
        return values;
    }
}
