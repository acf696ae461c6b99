package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** The movement analyses from the command line, on public recordings and on the simulator. */
class MovementTest extends ProductTest {
    private void onFistRuns(String analysis, String channels) throws Exception {
        focalis.succeed(Stream.concat(
                        Stream.of(
                                "run",
                                analysis,
                                "--montage=average",
                                "--channels=" + channels,
                                "--set=marks=T0=rest,T1=left fist,T2=right fist",
                                "--out=result",
                                "--no-report"),
                        Stream.of("03", "07", "11")
                                .map(run -> SharedData.file("movement/eegmmidb/S001R" + run + ".edf")))
                .toArray());
    }

    private List<Map<String, String>> having(String table, String... cells) throws IOException {
        return focalis.table(table).stream()
                .filter(row -> row.values().containsAll(List.of(cells)))
                .toList();
    }

    private double number(String table, String column, String... cells) throws IOException {
        return Double.parseDouble(having(table, cells).getFirst().get(column));
    }

    private static Set<String> names(Stream<Map<String, String>> rows) {
        return rows.map(row -> row.get("name")).collect(Collectors.toSet());
    }

    /** The expected values are SciPy's, by firwin, filtfilt and hilbert at the full rate. */
    @Test
    void theRightFistDesynchronisesBetaMoreAtC3ThanAtC4() throws Exception {
        onFistRuns("movement.erds", "C3*,C4*");
        assertEquals(-15.69, number("result/channels.tsv", "beta_right", "C3.."), 0.2);
        assertEquals(-5.42, number("result/channels.tsv", "beta_right", "C4.."), 0.2);
        assertEquals(
                -19.53, number("result/bands.tsv", "ers", "C3..", "right fist", "contralateral", "20.8-24.5 Hz"), 0.2);
    }

    @Test
    void restIsToldFromMovementOnRunsThatWereLeftOut() throws Exception {
        onFistRuns("movement.decode", "*");
        assertEquals(67, number("result/accuracies.tsv", "trial_accuracy", "A", "lda"), 7);
        assertTrue(number("result/accuracies.tsv", "p", "A", "lda") < 0.01);
        assertEquals(Set.of("1", "2", "3"), Set.copyOf(focalis.column("result/decisions.tsv", "fold")));
    }

    /** In the samples, the force leaves its resting level between these times and 0.2 s later. */
    @Test
    void theGripsOfAForceSensorAreFound() throws Exception {
        focalis.succeed(
                "run",
                "movement.onsets",
                SharedData.file("movement/gripforce-bids"),
                "--montage=recorded",
                "--channels=MOV*",
                "--out=grips",
                "--no-report");
        assertArrayEquals(
                new double[] {3.1, 10.1, 14.9},
                focalis.column("grips/events.tsv", "onset").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                0.1);
    }

    @Test
    void whatIsPlantedInTaskRunsIsFoundFromTheirEmg() throws Exception {
        focalis.succeed(
                "simulate",
                "--movement=tasks",
                "--out=t.edf",
                "--rate=320",
                "--set=electrodes=4",
                "--set=contacts=4",
                "--set=trials=15",
                "--set=rest=0");
        focalis.succeed(
                "run",
                "movement.onsets",
                "t.edf",
                "--montage=recorded",
                "--channels=EMG*",
                "--out=onsets",
                "--no-report");
        assertEquals(
                focalis.column("t.truth.events.tsv", "trial_type"), focalis.column("onsets/events.tsv", "trial_type"));
        assertArrayEquals(
                focalis.column("t.truth.events.tsv", "onset").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                focalis.column("onsets/events.tsv", "onset").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                0.1);

        // At the usual 5 %, a few of the hundred potentials would be false by design.
        String implantation = "--implantation=t.truth.implantation.tsv";
        focalis.succeed(
                "localise",
                "t.edf",
                "--artefacts=keep",
                implantation,
                "--events=onsets/events.tsv",
                "--ignore-annotations",
                "--out=all",
                "--set=movement.mrcp.fdr=0.005",
                "--set=measures.predictability.sample=2");
        assertEquals(
                names(focalis.table("t.truth.channels.tsv").stream()
                        .filter(row -> !row.get("truth").equals("normal"))),
                names(having("all/movement.mrcp/channels.tsv", "true").stream()));
        for (String band : List.of("17.7-21.2 Hz", "102.2-113.6 Hz")) {
            assertEquals(
                    66.667,
                    number(
                            "all/movement.mrcp/anatomy.tsv",
                            "share",
                            "precentral gyrus",
                            "simple",
                            "contralateral",
                            band));
            assertEquals(
                    0,
                    number(
                            "all/movement.mrcp/anatomy.tsv",
                            "share",
                            "precentral gyrus",
                            "simple",
                            "ipsilateral",
                            band));
        }
        assertEquals(
                0,
                number(
                        "all/movement.mrcp/anatomy.tsv",
                        "share",
                        "precentral gyrus",
                        "simple",
                        "contralateral",
                        "40.2-45.8 Hz"));
        assertContains(
                focalis.pdfText("all/report.pdf"),
                "To spare by Movement",
                "Potentials by lobe and band: contralateral",
                "at sham marks");

        decodeSavedAndLive(implantation);
    }

    private void decodeSavedAndLive(String implantation) throws Exception {
        focalis.succeed("run", "movement.decode", "t.edf", implantation, "--out=decode", "--no-report");
        List<Map<String, String>> cascades = having("decode/accuracies.tsv", "cascade");
        assertEquals(Set.of("A-C-D", "A-C-E", "B-C-D", "B-C-E", "A-F", "B-F", "G"), names(cascades.stream()));
        cascades.forEach(row -> assertTrue(Double.parseDouble(row.get("accuracy")) > 70, row::toString));
        assertContains(
                focalis.succeed(
                                "record",
                                "replay:t.edf",
                                "--set=speed=6",
                                "--seconds=48",
                                "--decoder=decode/decoder.tsv",
                                "--out=live.vhdr")
                        .err(),
                "Decoder at");
    }

    @Test
    void simulatedSleepMovementsShowWhereTheyWerePlanted() throws Exception {
        focalis.succeed(
                "simulate",
                "--movement=sleep",
                "--out=s.edf",
                "--rate=256",
                "--set=contacts=4",
                "--set=duration=600",
                "--set=seizures=1");
        focalis.succeed(
                "run",
                "movement.nocturnal",
                "s.edf",
                "--implantation=s.truth.implantation.tsv",
                "--hypnogram=s.truth.hypnogram.tsv",
                "--out=night",
                "--no-report");
        assertTrue(Collections.disjoint(
                names(having("s.truth.channels.tsv", "normal").stream()),
                names(having("night/channels.tsv", "true").stream())));
        assertTrue(number("night/correlation.tsv", "pearson") > 0.5);
        assertEquals(focalis.table("s.truth.events.tsv").size() - 2, number("night/rates.tsv", "count", "all"));
    }
}
