package org.focalis.localisation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.result.Standard;
import org.junit.jupiter.api.Test;

class ConsensusTest {
    private static final double CLEAR = 1e-6;

    private static Line line(String kind, double chance, double seconds, double... values) {
        double[] times = new double[values.length];
        Arrays.fill(times, seconds);
        return new Line("test", new Evidence(kind, kind, Standard.RATE), values, times, List.of(), chance);
    }

    private static String doubt(Line... lines) {
        Consensus consensus = new Consensus(List.of(lines));
        assertEquals(List.of(), consensus.focus());
        return consensus.doubt().orElseThrow();
    }

    @Test
    void eachKindHasOneVoteHoweverManyOfItsLinesRan() {
        Line hfo = line("hfo", CLEAR, 300, 8, 8, 0, 0, Double.NaN, 0);
        Consensus consensus = new Consensus(List.of(
                hfo,
                hfo,
                hfo,
                line("ictal", Double.NaN, 300, 0.5, 2, 2, 0, Double.NaN, 0),
                line("noise", 0.3, 300, 0, 0, 0, 9, 0, 0)));
        assertArrayEquals(new double[] {0.625, 1, 0.5, 0, Double.NaN, 0}, consensus.scores());
        assertEquals(List.of(1, 0), consensus.focus());
    }

    @Test
    void weakEvidenceNamesNoFocus() {
        assertTrue(doubt(line("hfo", 0.02, 300, 5, 1, 0)).contains("chance"));
        assertTrue(doubt(line("hfo", 1, 300, 0, 0, 0)).contains("chance"));
        assertTrue(doubt(line("hfo", CLEAR, 59, 50, 1, 0)).contains("too short"));
        assertTrue(doubt(line("hfo", CLEAR, 300, 9, 0, 0, 0), line("hfo", CLEAR, 300, 0, 9, 0, 0))
                .contains("different channels"));
        assertTrue(doubt(line("hfo", CLEAR, 300, 9, 8, 7, 0)).contains("most of the channels"));
        assertTrue(doubt(line("hfo", CLEAR, 300, 9, Double.NaN)).contains("two channels"));
    }

    @Test
    void supportingEvidenceNeitherNamesAFocusNorAddsAChannelToIt() {
        Line psi = new Line(
                "psi",
                new Evidence("nonlinear", "ψ", Standard.RATE).supporting(),
                new double[] {0.5, 1, 1, 0, 0},
                new double[] {300, 300, 300, 300, 300},
                List.of(),
                CLEAR);
        assertTrue(doubt(psi, line("hfo", 0.5, 300, 1, 1, 0, 0, 0)).contains("only supporting"));
        assertEquals(List.of(0), new Consensus(List.of(psi, line("hfo", CLEAR, 300, 9, 0, Double.NaN, 0, 0))).focus());
        assertTrue(doubt(psi, line("hfo", CLEAR, 300, 0, 0, 0, 9, 0)).contains("different channels"));
    }
}
