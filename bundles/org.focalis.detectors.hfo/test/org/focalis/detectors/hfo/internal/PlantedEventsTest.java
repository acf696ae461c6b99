package org.focalis.detectors.hfo.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.focalis.core.io.Numbers;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bursts planted in seeded noise: at any rate, at an epoch's edge, and beside dead signal. */
class PlantedEventsTest {
    private static double[] signal(double rate, double seconds, double... burstTimes) {
        Random random = new Random(0);
        double[] values = new double[(int) (seconds * rate)];
        double slow = 0;
        for (int i = 0; i < values.length; i++) {
            slow = slow * (1 - 30 / rate) + 50 * random.nextGaussian() / Math.sqrt(rate);
            values[i] = slow + random.nextGaussian() * Math.sqrt(rate / 2000);
            for (double time : burstTimes) {
                double offset = i / rate - time;
                values[i] += Math.abs(offset) < 0.05
                        ? 25 * Math.pow(Math.cos(Math.PI * offset / 0.1), 2) * Math.sin(2 * Math.PI * 140 * offset)
                        : 0;
            }
        }
        return values;
    }

    private static String account(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.schema().equals(HfoTables.EPOCHS))
                .map(row -> row.get(Standard.STATUS) + " " + Numbers.exact(row.get(Standard.DURATION)))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @ValueSource(doubles = {500, 999.412, 1024, 1500, 2048, 4096, 32_768})
    void everyDetectorFindsARippleAtItsTimeAndFrequency(double rate) {
        double[] values = signal(rate, 20, 7.25, 13.5);
        for (Detector detector :
                List.of(Detectors.STOCKWELL, Detectors.STE, Detectors.MORPHOLOGY, Detectors.HILBERT, Detectors.MNI)) {
            List<Row> found = Detectors.events(
                            Detectors.rows(detector, values, rate, 300),
                            detector.types(Rates.analysed(rate)).getFirst())
                    .stream()
                    .filter(event -> event.get(HfoTables.AMPLITUDE) > 15)
                    .toList();
            assertArrayEquals(
                    new double[] {7.25, 13.5},
                    found.stream()
                            .mapToDouble(event -> event.get(HfoTables.PEAK_TIME))
                            .toArray(),
                    0.015,
                    detector.toString());
            found.forEach(event -> assertEquals(140, event.get(HfoTables.PEAK_FREQUENCY), 8));
        }
    }

    @Test
    void fastRipplesNeed1500HzAndAnythingNeeds500() {
        assertEquals(List.of(Hfo.RIPPLE), Detectors.MORPHOLOGY.types(1499));
        assertEquals(3, Detectors.MORPHOLOGY.types(1500).size());
        assertEquals(List.of(), Detectors.STOCKWELL.types(499));
    }

    @ParameterizedTest
    @ValueSource(doubles = {9.97, 9.999, 10, 10.002, 10.03})
    void anEventAtAnEpochsEdgeIsFoundOnceAndWhole(double time) {
        for (Detector detector : List.of(Detectors.STE, Detectors.HILBERT, Detectors.STOCKWELL, Detectors.MNI)) {
            List<Row> events = Detectors.events(Detectors.rows(detector, signal(2000, 24, time), 2000, 10), Hfo.ANY);
            assertEquals(1, events.size(), detector.toString());
            assertEquals(time, (events.getFirst().get(Standard.ONSET) + Detectors.end(events.getFirst())) / 2, 0.008);
        }
    }

    @Test
    void deadSignalIsNeitherAnalysedNorCounted() {
        double[] values = signal(2000, 30, 2, 25);
        Arrays.fill(values, 28_000, 40_000, 0);
        Arrays.fill(values, 41_000, 41_010, Double.NaN);
        List<Row> rows = Detectors.rows(Detectors.STE, values, 2000, 300);
        assertEquals("good 14, flat 6, too short 0.5, missing 0.005, good 9.495", account(rows));
        assertEquals(2, Detectors.events(rows, Hfo.ANY).size());
    }

    @Test
    void aSignalWithoutQuietSamplesHasNoBaselineAndNoEvents() {
        double[] loud =
                Arrays.stream(signal(2000, 3)).map(value -> 1000 * value).toArray();
        List<Row> rows = Detectors.rows(Detectors.MORPHOLOGY, loud, 2000, 300);
        assertEquals("no baseline 3, no baseline 3, no baseline 3", account(rows));
        assertEquals(3, rows.size());
    }

    @Test
    void mniRefitsWithoutItsDetectionsWhereNoPieceIsBaseline() {
        double[] values = signal(2000, 20, 3, 5, 7, 9, 11, 13);
        double quiet = threshold(Detectors.mni(1), signal(2000, 20));
        assertEquals(quiet, threshold(Detectors.mni(1), values), 0.02 * quiet);
        assertTrue(threshold(Detectors.MNI, values) > 2 * quiet);
    }

    private static double threshold(Detector detector, double[] values) {
        return Detectors.rows(detector, values, 2000, 60).getLast().get(HfoTables.THRESHOLD);
    }

    @Test
    void anHfoIsMarkedOnlyBesideASpike() {
        double[] values = signal(2000, 30, 5, 12, 20);
        for (double time : new double[] {5.03, 12.5}) {
            Arrays.setAll(values, i -> values[i] - 150 * Math.exp(-Math.pow((i / 2000.0 - time) / 0.015, 2)));
        }
        assertEquals(
                List.of(true, false, false),
                Detectors.events(Detectors.rows(Detectors.STE, values, 2000, 300), Hfo.ANY).stream()
                        .map(event -> event.get(HfoTables.WITH_SPIKE))
                        .toList());
    }

    @Test
    void intervalsAgreeBeyondChanceOnlyOnTheSameChannels() {
        double[] first = {9, 5, 2, 0, 0, 0, 0, 0, 0, Double.NaN};
        Row same = Reliability.compared(first, new double[] {18, 10, 4, 0, 0, 0, 0, 0, 0, 50}, new SplittableRandom(0));
        Row other = Reliability.compared(first, new double[] {3, 0, 0, 0, 0, 0, 0, 0, 4, 0}, new SplittableRandom(0));
        assertEquals(1, same.get(Reliability.PRODUCT), 1e-9);
        assertEquals(1.0 / (9 * 8 * 7), same.get(Reliability.P), 0.005);
        assertEquals(27 / (5 * Math.sqrt(110)), other.get(Reliability.PRODUCT), 1e-4);
        assertTrue(other.get(Reliability.P) > 0.1);
    }
}
