package org.focalis.detectors.artefacts.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Signal;
import org.focalis.core.recording.Timeline;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** Faults are added to a real sleep recording with spikes and HFOs. */
class ScreeningTest {
    private static List<Suspect> screened(DoubleBinaryOperator fault) {
        double[] real = SharedData.column("hfo/burnos2014/example.csv");
        double[] values = IntStream.range(0, real.length)
                .mapToDouble(i -> fault.applyAsDouble(i / 2000.0, real[i]))
                .toArray();
        return Screening.of(new Signal(
                        new Channel("A1", Channel.MICROVOLT, Timeline.continuous(2000, values.length)), 0, values))
                .stream()
                .filter(suspect -> !suspect.type().equals(Suspect.TRANSIENT))
                .toList();
    }

    private static void assertFound(String type, double onset, DoubleBinaryOperator fault) {
        List<Suspect> found = screened(fault);
        assertTrue(
                found.stream()
                        .anyMatch(suspect -> suspect.type().equals(type)
                                && Math.abs(suspect.span().onset() - onset) < 0.6),
                found.toString());
    }

    @Test
    void theRecordingItselfIsClean() {
        assertEquals(List.of(), screened((_, value) -> value));
    }

    @Test
    void eachFaultIsFoundWhereItWasPut() {
        assertFound(Suspect.FLAT, 5, (time, value) -> time > 5 && time < 8 ? 12 : value);
        assertFound(
                Suspect.CLIPPED,
                5.1,
                (time, value) -> time > 5 && time < 5.5
                        ? Math.min(3000, value + 6000 * Math.sin(2 * Math.PI * (time - 5)))
                        : value);
        assertFound(
                Suspect.MAINS,
                10,
                (time, value) -> value + (time > 10 && time < 13 ? 300 * Math.sin(2 * Math.PI * 60 * time) : 0));
        assertFound(Suspect.STEP, 7, (time, value) -> value + (time > 7 ? 2000 * Math.exp((7 - time) / 0.3) : 0));
        assertFound(Suspect.PULSE, 0, (time, value) -> value + 600 * Math.sin(2 * Math.PI * 1.2 * time));
    }

    /** White noise under a raised cosine, from 10 s on. */
    private static DoubleBinaryOperator noise(double seconds, double microvolts) {
        SplittableRandom random = new SplittableRandom(1);
        return (time, value) -> value
                + (time > 10 && time < 10 + seconds
                        ? microvolts * Math.pow(Math.sin(Math.PI * (time - 10) / seconds), 2) * random.nextGaussian()
                        : 0);
    }

    private static boolean hasMuscle(DoubleBinaryOperator change) {
        return screened(change).stream().anyMatch(suspect -> suspect.type().equals(Suspect.MUSCLE));
    }

    @Test
    void muscleIsBroadAndLastsAndNoRhythmPassesForIt() {
        assertFound(Suspect.MUSCLE, 10, noise(1, 20));
        assertFalse(hasMuscle(noise(0.1, 20)));
        for (double hertz : new double[] {60, 110, 180, 270, 360}) {
            assertFalse(
                    hasMuscle((time, value) ->
                            value + (time > 10 && time < 15 ? 100 * Math.sin(2 * Math.PI * hertz * time) : 0)),
                    hertz + " Hz");
        }
        assertFalse(hasMuscle((time, value) -> value * (time < 15 ? 0.2 : 1)));
    }

    @Test
    void theHfosOfAnotherPatientAreNoMuscle() {
        assertEquals(List.of(), Muscle.bursts(SharedData.column("hfo/zurich-50s/AHR3-4.csv"), 2000));
    }
}
