package org.focalis.ictal.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.result.Standard;
import org.junit.jupiter.api.Test;

class EpileptogenicityTest {
    private static final Analysis ANALYSIS = new EpileptogenicityAnalysis();
    private static final int RATE = 256;

    /** A sine at 8 Hz and one at 40 Hz, whose energy ratio steps from 1/16 to {@code ratio}. */
    private static double[] stepping(double time, double ratio) {
        return IntStream.range(0, 140 * RATE)
                .mapToDouble(i -> Math.sin(2 * Math.PI * 8 * i / RATE)
                        + (i < time * RATE ? 0.25 : Math.sqrt(ratio)) * Math.sin(2 * Math.PI * 40 * i / RATE))
                .toArray();
    }

    @Test
    void theIndexIsTheRatioOverTheDelay() {
        Ward ward = Ward.of(
                RATE,
                List.of(stepping(100, 16), stepping(103, 16), stepping(100, 4), stepping(999, 1), stepping(132, 16)),
                100);
        ward.run(ANALYSIS, Map.of());
        List<Double> detections = ward.column("seizures", EpileptogenicityPlan.DETECTION);
        assertEquals(99.6, detections.getFirst(), 0.2);
        assertTrue(ward.column("channels", Standard.ANALYSED_SECONDS).getFirst() <= 135);
        assertEquals(3, detections.get(1) - detections.getFirst(), 1e-6);
        assertArrayEquals(
                new double[] {1, 0.25, 0.25, 0, 0},
                ward.column("channels", Standard.SCORE).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                0.015);
        assertEquals(List.of(true, false, false, false, false), ward.column("channels", Standard.IN_AREA));

        ward.run(ANALYSIS, Map.of("detections", "a2=101; A1=none:1, A3 = 101"));
        assertArrayEquals(
                new double[] {0, 1},
                ward.column("channels", Standard.SCORE).stream()
                        .limit(2)
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                1e-9);
        assertEquals(4, ward.column("seizures", EpileptogenicityPlan.RATIO).get(2), 1e-6);
        ward.assertSaid("Set by the user: 3 detection times");
        ward.assertRefuses(ANALYSIS, Map.of("detections", "A1=101,5"), "'5' is not understood");
        ward.assertRefuses(ANALYSIS, Map.of("detections", "A9=101"), "no selected channel");
        ward.assertRefuses(ANALYSIS, Map.of("detections", "A1=2"), "no analysed seizure");
    }

    @Test
    void aBurstBeforeTheSeizureHidesNoLaterRise() {
        double[] times = IntStream.range(0, 240).mapToDouble(i -> i / 4.0).toArray();
        EnergyRatio ratio = new EnergyRatio(
                times,
                Arrays.stream(times)
                        .map(time -> time > 32 || (time > 10 && time < 11) ? 30 : 1)
                        .toArray());
        assertEquals(32, ratio.detection(30, 1, 20));
    }

    @Test
    void aChannelThatJoinsLateEarnsNoVoteEvenIfItIsTheHighest() {
        Ward ward = Ward.of(
                RATE,
                IntStream.rangeClosed(1, 8)
                        .mapToObj(c -> Ward.signal(RATE, 120, c, c == 1 ? 92 : 999, 3))
                        .toList(),
                80);
        for (Analysis analysis : List.of(ANALYSIS, new FingerprintAnalysis())) {
            ward.run(analysis, Map.of());
            assertEquals(1, ward.column("channels", Standard.RANK).getFirst());
            assertTrue(ward.column("channels", Trials.P).getFirst() > 0.01);
            assertEquals(false, ward.column("channels", Trials.ABOVE_REST).getFirst());
            ward.assertSaid("late spread: A1");
        }
    }

    @Test
    void aChannelThatSpikesAtRestTooIsNotAboveIt() {
        List<double[]> signals = IntStream.rangeClosed(1, 6)
                .mapToObj(c -> Ward.signal(RATE, 120, c, c == 1 ? 80 : 999, 3))
                .toList();
        IntStream.iterate(100, i -> i < 120 * RATE, i -> i + 2 * RATE + 17).forEach(i -> signals.get(1)[i] += 500);
        Ward ward = Ward.of(RATE, signals, 80);
        for (Analysis analysis : List.of(ANALYSIS, new FingerprintAnalysis())) {
            ward.run(analysis, Map.of());
            assertEquals(
                    List.of(true, false),
                    ward.column("channels", Trials.ABOVE_REST).subList(0, 2));
        }
    }

    @Test
    void bothMethodsWarnOfAShortClipInTheSameWords() {
        Ward ward = Ward.of(500, List.of(Ward.signal(500, 22, 1, 999, 0)), 10.2);
        List.of(ANALYSIS, new FingerprintAnalysis()).forEach(analysis -> ward.plan(analysis, Map.of()));
        assertEquals(4, ward.said.size(), ward.said::toString);
        assertEquals(ward.said.subList(0, 2), ward.said.subList(2, 4));
    }

    @Test
    void withoutASeizureTheChancesAreNotTooSmallEvenIfTheStateHasChanged() {
        List<double[]> signals = IntStream.rangeClosed(1, 60)
                .mapToObj(c -> Ward.signal(RATE, 420, 7919L * c, 999, 0))
                .toList();
        signals.stream()
                .limit(10)
                .forEach(values ->
                        IntStream.range(300 * RATE, values.length).forEach(i -> values[i] += 10 * Math.sin(i)));
        Ward ward = Ward.of(RATE, signals, 380);
        ward.run(ANALYSIS, Map.of());
        assertTrue(
                ward.column("channels", Trials.P).stream().filter(p -> p < 0.05).count() <= 5);
    }

    @Test
    void onlyAChannelThatDiffersFromTheOthersStandsOutBeyondChance() {
        for (int involved : new int[] {0, 1, 12}) {
            Ward ward = Ward.of(
                    RATE,
                    IntStream.rangeClosed(1, 12)
                            .mapToObj(c -> Ward.signal(RATE, 200, c, c <= involved ? 160 : 999, 3))
                            .toList(),
                    160);
            ward.run(ANALYSIS, Map.of());
            assertEquals(
                    involved == 1 ? 1 : 0,
                    ward.column("channels", Trials.P).stream()
                            .filter(p -> p < 0.01 / 12)
                            .count());
        }
    }
}
