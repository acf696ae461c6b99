package org.focalis.localisation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Standard;
import org.focalis.stats.Order;
import org.junit.jupiter.api.Test;

class ConsensusTest {
    private static final double CLEAR = 1e-6;

    private static Line line(String kind, double chance, double seconds, double... values) {
        return line(new Evidence(kind, kind, Standard.RATE), chance, seconds, values);
    }

    private static Line line(Evidence evidence, double chance, double seconds, double... values) {
        double[] times = new double[values.length];
        Arrays.fill(times, seconds);
        return new Line(
                "test",
                evidence,
                values,
                Order.ranksFromLargest(values),
                times,
                List.of(),
                chance,
                Optional.empty(),
                Set.of());
    }

    private static Consensus consensus(List<Line> lines) {
        return new Consensus(lines, Map.of());
    }

    private static String doubt(Line... lines) {
        Consensus consensus = consensus(List.of(lines));
        assertEquals(List.of(), consensus.focus());
        return consensus.doubt().orElseThrow();
    }

    @Test
    void eachKindHasOneVoteHoweverManyOfItsLinesRan() {
        Line hfo = line("hfo", CLEAR, 300, 8, 8, 0, 0, Double.NaN, 0);
        Consensus consensus = consensus(List.of(
                hfo,
                hfo,
                hfo,
                line("untested", Double.NaN, 300, 0, 0, 0, 9, 0, 0),
                line("ictal", CLEAR, 300, 0.5, 2, 2, 0, Double.NaN, 0),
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
        assertTrue(doubt(line("hfo", CLEAR, 300, 9, 0, 6, 0, 0), line("ictal", CLEAR, 300, 0, 9, 4, 0, 0))
                .contains("different channels"));
        assertTrue(doubt(line("hfo", CLEAR, 300, 9, 0, 5, 0, 0), line("ictal", CLEAR, 300, 2, 9, 5, 0, 0))
                .contains("different channels"));
        assertTrue(doubt(line("hfo", CLEAR, 300, 9, 8, 7, 0)).contains("most of the channels"));
        assertTrue(doubt(line("hfo", CLEAR, 300, 9, Double.NaN)).contains("two channels"));
    }

    @Test
    void supportingEvidenceNeitherNamesAFocusNorAddsAChannelToIt() {
        Line psi = line(new Evidence("nonlinear", "ψ", Standard.RATE).supporting(), CLEAR, 300, 0.5, 1, 1, 0, 0);
        assertTrue(doubt(psi, line("hfo", 0.5, 300, 1, 1, 0, 0, 0)).contains("only supporting"));
        assertEquals(
                List.of(0),
                consensus(List.of(psi, line("hfo", CLEAR, 300, 9, 0, Double.NaN, 0, 0)))
                        .focus());
        for (double chance : new double[] {CLEAR, 0.5}) {
            Consensus elsewhere = consensus(List.of(psi, line("hfo", chance, 300, 8, 2, 0, 8, 0)));
            assertArrayEquals(new double[] {0.75, 0.25, 0, 0.5, 0}, elsewhere.scores());
        }
        assertFalse(
                consensus(List.of(psi, line("hfo", CLEAR, 300, 0, 0, 0, 9, 0))).backs(psi));
    }

    @Test
    void linesThatAreShownOrSparedChangeNoScore() {
        Line spikes = line(new Evidence("spikes", "Spikes", Standard.RATE).shown(), CLEAR, 300, 0, 0, 9, 0, 0);
        Line movement = line(new Evidence("movement", "Movement", Standard.RATE).toSpare(), CLEAR, 300, 8, 0, 0, 9, 1);
        for (double chance : new double[] {CLEAR, 0.5}) {
            Line hfo = line("hfo", chance, 300, 9, 1, 0, 0, 0);
            Consensus all = consensus(List.of(spikes, hfo, movement));
            assertArrayEquals(hfo.scaled(), all.scores());
            assertEquals(chance == CLEAR ? List.of(0) : List.of(), all.focus());
            assertEquals(List.of(0, 3), all.spared());
        }
    }

    @Test
    void theOuterEndsOfSeveralShaftsAloneAreNoFocus() {
        Map<Integer, String> outer = Consensus.outer(IntStream.range(0, 10)
                .mapToObj(c -> new Channel("", "", Timeline.continuous(1, 0))
                        .withContacts(List.of(new Contact(c < 5 ? "A" : "B", c % 5 + 1))))
                .toList());
        Function<double[], List<Integer>> focus =
                rates -> new Consensus(List.of(line("hfo", CLEAR, 300, rates)), outer).focus();
        assertEquals(List.of(), focus.apply(new double[] {0, 0, 0, 8, 9, 0, 0, 0, 0, 7}));
        assertEquals(List.of(4, 3), focus.apply(new double[] {0, 0, 0, 8, 9, 0, 0, 0, 0, 0}));
        assertEquals(List.of(4, 2, 9), focus.apply(new double[] {0, 0, 8, 0, 9, 0, 0, 0, 0, 7}));
    }

    private static Line resting(Line line, Integer... channels) {
        return new Line(
                "test",
                line.evidence(),
                line.values(),
                line.ranks(),
                line.seconds(),
                List.of(),
                line.chance(),
                Optional.empty(),
                Set.of(channels));
    }

    @Test
    void aChannelThatIsAsAtRestNeitherJoinsTheFocusNorRanksFirst() {
        for (double chance : new double[] {CLEAR, 0.5}) {
            Line line = resting(line("ictal", chance, 300, 10, 8, 6, 1, 0, 0, 0), 0, 3);
            Consensus consensus = consensus(List.of(line));
            assertArrayEquals(new double[] {0, 0.8, 0.6, 0, 0, 0, 0}, consensus.scores());
            assertEquals(chance == CLEAR ? List.of(1, 2) : List.of(), consensus.focus());
            assertEquals(List.of(0), line.discounted());
        }
        assertTrue(doubt(resting(line("ictal", CLEAR, 300, 10, 9, 9, 8, 0), 1, 2, 3))
                .contains("most of the channels"));
    }

    @Test
    void supportThatLowersTheHighestChannelBringsNoOtherIn() {
        Line psi = line(new Evidence("nonlinear", "ψ", Standard.RATE).supporting(), CLEAR, 300, 0.2, 1, 0, 0, 0);
        assertEquals(
                List.of(0),
                consensus(List.of(psi, line("hfo", CLEAR, 300, 10, 4, 0, 0, 0))).focus());
    }
}
