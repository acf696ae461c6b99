package org.focalis.movement.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;
import org.junit.jupiter.api.Test;

/** The analyses that map and count movements, on noise with a known change. */
class MappingTest {
    private static final String BETA = "20.8-24.5 Hz";

    private static Session tasks(int channels) {
        return new Session(channels, 1, 560, 1).marked(310, 8, 30, 3, "left hand", "right hand");
    }

    @Test
    void aDropoutIsNoDesynchronisation() {
        Session session = tasks(3).scaled(0, "right hand", 0.5).scaled(1, "right hand", 0);
        Arrays.fill(session.values[2], 7);
        session.run(new ErdsAnalysis());
        assertEquals(-50, session.number("channels", "beta_right", "C1"), 4);
        assertEquals(0, session.number("channels", "beta_left", "C1"), 6);
        assertEquals(
                1, session.having("bands", "C2", "right hand", BETA, "0", "n/a").size());
        assertEquals(1, session.having("channels", "C3", "too little signal").size());
    }

    @Test
    void noisePassesThePublishedRuleButHasNoPotential() {
        Session session = tasks(20).run(new MrcpAnalysis()).says("No channel has a movement-related potential");
        List<Row> rows = session.rows("potentials");
        assertTrue(Columns.by(
                                rows.stream()
                                        .filter(row -> row.get(MrcpPlan.PUBLISHED))
                                        .toList(),
                                Standard.CHANNEL)
                        .size()
                > 15);
        assertEquals(
                0.05,
                (double) rows.stream().filter(row -> row.get(Columns.P) <= 0.05).count() / rows.size(),
                0.025);
    }

    @Test
    void aPotentialHasItsTimesAndItsSide() {
        Session session = tasks(4).scaled(0, "right hand", 2.5)
                .run(new MrcpAnalysis())
                .says("on 1 of 4 channels, the strongest first: C1.");
        // The boxcar of this band reaches 0.25 s each way.
        String[] cells = {"C1", "right hand", "contralateral", "40.2-45.8 Hz"};
        assertEquals(-0.25, session.number("potentials", "potential_onset", cells), 0.25);
        assertEquals(3.25, session.number("potentials", "potential_offset", cells), 0.25);
        assertEquals(150, session.number("potentials", "ers", cells), 25);
        assertEquals(25, session.number("anatomy", "share", "contralateral", BETA));
        assertEquals(0, session.number("anatomy", "share", "ipsilateral", BETA));
    }

    @Test
    void tooFewTrialsOrShamMarksAreRefused() {
        new Session(1, 1, 100, 0)
                .marked(50, 8, 4, 2, "left hand")
                .refuses("too few trials of left hand (4)", new MrcpAnalysis());
        new Session(1, 1, 40, 0).marked(20, 3, 6, 2, "left hand").refuses("sham marks", new MrcpAnalysis());
        new Session(30, 1, 60, 0)
                .marked(42, 3, 5, 2, "left hand")
                .run(new MrcpAnalysis())
                .says("its absence says little");
        tasks(1).marked(5, 8, 2, 2, "left foot").run(new MrcpAnalysis()).says("fewer than 5 trials: left foot (2)");
    }

    @Test
    void ratesAreDividedByTheTimeOfTheirOwnPeriod() {
        Session session = new Session(4, 1, 1860, 2)
                .marked(30, 100, 6, 4, "left leg", "left leg", "right arm")
                .marked(1500, 1, 1, 4, "right arm")
                .scaled(0, "left leg", 3);
        session.seizures.add(new Span(1200, 1260));
        session.hypnogram = Optional.of(new Hypnogram(
                Optional.empty(),
                Optional.empty(),
                30,
                List.of(
                        new Hypnogram.Bout(new Span(0, 900), SleepStage.N2),
                        new Hypnogram.Bout(new Span(900, 1560), SleepStage.R))));
        session.run(new NocturnalAnalysis()).says("no 'motor onset' is marked");
        Map.of(
                        List.of("all", "N2"),
                        24.0,
                        List.of("left leg", "N2"),
                        16.0,
                        List.of("all", "R"),
                        6.0,
                        List.of("all", "other"),
                        0.0,
                        List.of("all", "10-30 min before"),
                        36.0,
                        List.of("all", "0-10 min before"),
                        0.0,
                        List.of("right arm", "0-10 min after"),
                        6.0)
                .forEach((cells, rate) -> assertEquals(
                        rate, session.number("rates", "per_hour", cells.toArray(String[]::new)), cells.toString()));
        // 200 % for 4 s of 20, in 4 movements of 7.
        assertEquals(200.0 * 4 / 20 * 4 / 7, session.number("channels", "movement_ers", "C1", "true"), 3);
    }

    @Test
    void aMuscleAtRestOrWithAHeartbeatGivesNoMovementAndABurstTakesItsCuesName() {
        Session session = new Session(2, 1, 700, 3)
                .marked(349, 100, 2, 2, "burst")
                .marked(448.5, 1, 1, 0, "left fist")
                .scaled(0, "burst", 8);
        IntStream.range(0, 700).forEach(second -> session.values[1][second * Session.RATE] += 25);
        session.refuses("--montage recorded", new OnsetsAnalysis());
        session.kind = ChannelKind.EMG;
        List<Row> events = session.run(new OnsetsAnalysis()).rows("events");
        assertEquals(
                List.of("movement C1", "left fist"),
                events.stream().map(row -> row.get(Standard.TRIAL_TYPE)).toList());
        assertArrayEquals(new double[] {349, 449}, Columns.values(events, Standard.ONSET), 0.06);
        assertArrayEquals(new double[] {2, 2}, Columns.values(events, Standard.DURATION), 0.12);
    }
}
