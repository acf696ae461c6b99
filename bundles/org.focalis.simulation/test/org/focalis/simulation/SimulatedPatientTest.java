package org.focalis.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.dsp.Welch;
import org.focalis.testkit.ReaderContract;
import org.junit.jupiter.api.Test;

class SimulatedPatientTest {
    private static SimulatedPatient patient(long seed, String hfoSize) {
        return new SimulatedPatient(
                Scenario.of(Map.of(
                        "duration", "70", "electrodes", "2", "contacts", "5", "rate", "1200", "hfo_size", hfoSize)),
                seed);
    }

    private static double[] samples(SimulatedPatient patient, int channel) {
        return patient.read(new int[] {channel}, 0, 84_000)[0];
    }

    @Test
    void theSamplesDependOnTheSeedAndNotOnHowTheyAreRead() {
        ReaderContract.check(patient(1, "1"));
        assertArrayEquals(samples(patient(1, "1"), 0), samples(patient(1, "1"), 0));
        assertFalse(Arrays.equals(samples(patient(1, "1"), 0), samples(patient(2, "1"), 0)));
    }

    /** Doubling the HFOs changes the signal by the HFOs themselves, which must be where and as large as the truth says. */
    @Test
    void theTruthListsWhatWasPlanted() {
        SimulatedPatient patient = patient(1, "1");
        SimulatedPatient doubled = patient(1, "2");
        List<String> labels =
                patient.header().channels().stream().map(Channel::name).toList();
        for (Row channel : patient.truth().channels().toList()) {
            int first = labels.indexOf(channel.get(Standard.NAME).split("-")[0]);
            double[][] parts = {
                samples(doubled, first),
                samples(doubled, first + 1),
                samples(patient, first),
                samples(patient, first + 1)
            };
            IntToDoubleFunction planted = i -> Math.abs(parts[0][i] - parts[1][i] - parts[2][i] + parts[3][i]);
            List<Span> hfos = patient.truth()
                    .events()
                    .filter(event -> event.get(Standard.CHANNEL).equals(channel.get(Standard.NAME))
                            && event.get(Standard.TRIAL_TYPE).endsWith("ripple"))
                    .map(event -> new Span(
                            event.get(Standard.ONSET), event.get(Standard.ONSET) + event.get(Standard.DURATION)))
                    .toList();
            assertTrue(IntStream.range(0, 84_000)
                    .allMatch(i -> planted.applyAsDouble(i) < 1e-3
                            || hfos.stream().anyMatch(span -> span.contains(i / 1200.0))));
            hfos.forEach(span -> assertTrue(IntStream.range((int) (span.onset() * 1200), (int) (span.end() * 1200))
                            .mapToDouble(planted)
                            .max()
                            .orElseThrow()
                    > 2));
            String role = channel.get(Truth.ROLE);
            assertTrue(
                    role.equals(Truth.ZONE) ? hfos.size() > 5 : hfos.size() <= (role.equals(Truth.NORMAL) ? 3 : 0),
                    channel + " has " + hfos.size());
        }
    }

    /** Against the same patient without seizures, over the 4 s in which every early pattern is at its height. */
    @Test
    void aSeizureChangesEachChannelAsTheTruthSays() {
        Function<String, SimulatedPatient> having = seizures -> new SimulatedPatient(
                Scenario.of(Map.of("duration", "80", "electrodes", "2", "rate", "256", "seizures", seizures)), 1);
        SimulatedPatient patient = having.apply("1");
        assertEquals(
                List.of(new Annotation(20, 35, "seizure")), patient.header().annotations());
        List<String> labels =
                patient.header().channels().stream().map(Channel::name).toList();
        for (Row channel : patient.truth().channels().toList()) {
            int first = labels.indexOf(channel.get(Standard.NAME).split("-")[0]);
            double[][] spectra = Stream.of(patient, having.apply("0"))
                    .map(source -> source.read(new int[] {first, first + 1}, 25 * 256, 4 * 256))
                    .map(pair -> Welch.density(
                            IntStream.range(0, pair[0].length)
                                    .mapToDouble(i -> pair[0][i] - pair[1][i])
                                    .toArray(),
                            256,
                            256))
                    .toArray(double[][]::new);
            String role = channel.get(Truth.ROLE);
            assertEquals(
                    role.matches("zone|suppression only"),
                    Arrays.stream(spectra[0], 1, 9).sum()
                            < 0.4 * Arrays.stream(spectra[1], 1, 9).sum(),
                    channel.toString());
            assertEquals(
                    role.matches("zone|fast activity only"),
                    Arrays.stream(spectra[0], 40, 75).sum()
                            > 80 + Arrays.stream(spectra[1], 40, 75).sum(),
                    channel.toString());
        }
    }
}
