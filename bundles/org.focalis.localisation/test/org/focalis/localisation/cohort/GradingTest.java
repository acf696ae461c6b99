package org.focalis.localisation.cohort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.focalis.core.result.Row;
import org.junit.jupiter.api.Test;

class GradingTest {
    /** One seizure; each pair is a channel's logarithms of MBFA and LFS, and the first channel is the zone. */
    private static Grading.Case patient(double[]... logs) {
        List<String> channels =
                IntStream.range(0, logs.length).mapToObj(String::valueOf).toList();
        return new Grading.Case("", new Peaks(channels, List.<double[][]>of(logs)), Set.of("0"), Set.of("0"));
    }

    @Test
    void channelsAboveOrLevelWithTheZoneAreFalsePositives() {
        Row row = patient(
                        new double[] {-1, -1}, new double[] {-9, 0, 0, -1}, new double[] {-2, 0}, new double[] {-3, 0})
                .grade("", new Grading.Exponents(1, 1));
        assertEquals(List.of("1", "2", "1", "0.5", "3", "0.333333"), row.cells().subList(4, 10));
    }

    @Test
    void noPatientHasASayInTheirOwnExponents() {
        Grading.Case needsFast = patient(new double[] {0, -2.1}, new double[] {-1, 0});
        Grading.Case needsSuppression = patient(new double[] {-2.1, 0}, new double[] {0, -1});
        List<Grading.Exponents> chosen = Grading.leavingOneOut(List.of(needsFast, needsSuppression));
        assertTrue(chosen.getFirst().b() > 2.1 * chosen.getFirst().a(), chosen::toString);
        assertTrue(chosen.getLast().a() > 2.1 * chosen.getLast().b(), chosen::toString);
        Grading.Case easy = patient(new double[] {0, 0}, new double[] {-1, -1});
        assertEquals(
                new Grading.Exponents(1, 1),
                Grading.leavingOneOut(List.of(needsFast, easy)).getFirst());
    }
}
