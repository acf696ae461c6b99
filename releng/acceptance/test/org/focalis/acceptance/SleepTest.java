package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.focalis.testkit.ExpectedValues;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;

class SleepTest extends ProductTest {
    @Test
    void infoCountsTheEpochsOfAFileOfAnnotations() throws Exception {
        Path file = SharedData.file("sleep/sleep-edf/SC4001EC-Hypnogram.edf");
        JsonNode info = focalis.succeed("info", file, "--json").json();
        JsonNode expected = ExpectedValues.of(file).json();
        assertEquals(
                List.of(expected.get("counts"), expected.get("start"), 30.0),
                List.of(
                        info.get("stages"),
                        info.get("start"),
                        info.get("epoch_seconds").asDouble()));
    }

    /** The recording runs from 23:00:00 for 120 s, and the scoring starts 30 s before it. */
    @Test
    void stagesAreAlignedByTheClockAndRatesDividedByEachStagesTime() throws Exception {
        Path file = focalis.simulate("p.edf", "duration=120", "hfo_rate=40");
        Files.writeString(
                folder.resolve("night.csv"),
                "Time;Stage\n22:59:30;W\n23:00:00;N2\n23:00:30;W\n23:01:00;N3\n23:01:30;N3\n");
        focalis.briefly("run", "hfo.stockwell", file, "--hypnogram", "night.csv", "--stages", "N2,N3", "--out", "out");
        assertEquals(Set.of("90"), Set.copyOf(focalis.column("out/channels.tsv", "analysed_seconds")));
        List<Map<String, String>> events = focalis.table("out/events.tsv");
        assertFalse(events.isEmpty());
        events.forEach(event -> assertEquals(
                List.of("N2", "W", "N3", "N3").get((int) Double.parseDouble(event.get("onset")) / 30),
                event.get("stage")));
        for (Map<String, String> row : focalis.table("out/stages.tsv")) {
            long count = events.stream()
                    .filter(event -> event.get("channel").equals(row.get("channel"))
                            && event.get("stage").equals(row.get("stage")))
                    .count();
            assertEquals(
                    count * (row.get("stage").equals("N2") ? 2.0 : 1.0),
                    Double.parseDouble(row.get("rate")),
                    row.toString());
        }
        assertContains(
                focalis.pdfText("out/report.pdf"), "Rate by sleep stage", "30 s of N2 and 60 s of N3", "stages N2,N3");

        focalis.succeed("export", file, "--hypnogram", "night.csv", "--out", "scored.edf");
        assertContains(
                focalis.succeed(
                                "run",
                                "hfo.ste",
                                "scored.edf",
                                "--stages",
                                "N3",
                                "--intervals",
                                "2x20",
                                "--out",
                                "two",
                                "--no-report")
                        .err(),
                "from the recording's annotations",
                "Intervals from 60 and 100 s");
    }

    @Test
    void theSimulatedZoneIsMostActiveInDeepSleep() throws Exception {
        focalis.simulate("p.edf", "duration=1500", "rate=1200");
        List<String> stages = focalis.column("p.truth.hypnogram.tsv", "stage");
        Map<String, Long> ripples = focalis.table("p.truth.events.tsv").stream()
                .filter(event -> event.get("trial_type").equals("ripple"))
                .collect(Collectors.groupingBy(
                        event -> stages.get((int) Double.parseDouble(event.get("onset")) / 30), Collectors.counting()));
        ToDoubleFunction<String> rate =
                stage -> (double) ripples.getOrDefault(stage, 0L) / Collections.frequency(stages, stage);
        assertTrue(
                Math.min(rate.applyAsDouble("N2"), rate.applyAsDouble("N3"))
                        > 1.5 * Math.max(rate.applyAsDouble("W"), rate.applyAsDouble("R")),
                ripples.toString());
    }
}
