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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocaliseTest extends ProductTest {
    @Test
    void theDemoRanksTheZoneFirstAndKeepsSpikesOut() throws Exception {
        assertContains(
                focalis.succeed("demo").out(),
                "Simulated",
                "spikes only",
                "fast activity only",
                "suppression only",
                "late spiking");
        Map<String, String> truth = focalis.table("focalis-demo/simulated.truth.channels.tsv").stream()
                .collect(Collectors.toMap(row -> row.get("name"), row -> row.get("truth")));
        Set<String> zone = truth.keySet().stream()
                .filter(name -> truth.get(name).equals("zone"))
                .collect(Collectors.toSet());
        assertEquals(3, zone.size());
        assertEquals(
                zone,
                focalis.json("focalis-demo/finding.json")
                        .get("focus")
                        .valueStream()
                        .map(JsonNode::asText)
                        .collect(Collectors.toSet()));
        for (String table : List.of(
                "channels.tsv",
                "hfo.stockwell/channels.tsv",
                "hfo.morphology/channels.tsv",
                "ictal.epileptogenicity/channels.tsv")) {
            for (Map<String, String> row : focalis.table("focalis-demo/" + table)) {
                assertEquals(zone.contains(row.get("name")), Integer.parseInt(row.get("rank")) <= 3, row.toString());
                assertTrue(zone.contains(row.get("name")) || row.get("in_area").equals("false"), row.toString());
            }
        }
        assertEquals(
                Collections.nCopies(5, "true"),
                focalis.table("focalis-demo/lines.tsv").stream()
                        .filter(row -> row.get("role").matches("naming|supporting"))
                        .map(row -> row.get("votes"))
                        .limit(5)
                        .toList());
        for (Map<String, String> row : focalis.table("focalis-demo/channels.tsv")) {
            assertEquals(
                    zone.contains(row.get("name")), Double.parseDouble(row.get("focus_share")) > 0.9, row.toString());
        }
        assertTrue(focalis.table("focalis-demo/channels.tsv").stream()
                .anyMatch(row -> Integer.parseInt(row.get("best_rank")) < Integer.parseInt(row.get("rank"))));
        assertTrue(focalis.column("focalis-demo/hfo.stockwell/events.tsv", "onset").stream()
                .allMatch(onset -> Double.parseDouble(onset) < 260));
        assertContains(
                focalis.pdfText("focalis-demo/report.pdf").split("Page 1 of", 2)[0],
                "The evidence points to",
                "holds the whole focus",
                "Evidence by channel",
                "Score in three projections");
        Files.writeString(folder.resolve("patients.tsv"), "result\nfocalis-demo\n");
        assertContains(
                focalis.succeed("cohort", "patients.tsv", "--out", "cohort", "--no-report")
                        .out(),
                "onset zone: consensus 1.000 (n = 1)",
                "accuracy in 1 patient",
                "seizure side in 1 of 1 patient");
        String html = Files.readString(folder.resolve("focalis-demo/report.html"));
        for (String report : List.of(html, focalis.pdfText("focalis-demo/report.pdf"))) {
            assertContains(
                    report,
                    "not a certified medical device",
                    "Score by channel (simulated)",
                    "over time (simulated)",
                    "Stockwell map",
                    "Burnos et al. 2014",
                    "ripple_percentile",
                    "Nonlinear ψ",
                    "Fingerprint of",
                    "Energy ratio in seizure 3",
                    "Stability of the ranks",
                    "quality.artefacts");
        }
        assertEquals(
                List.of(),
                Pattern.compile("<figure>\n<b>(.*)</b>")
                        .matcher(html)
                        .results()
                        .map(found -> found.group(1))
                        .filter(title -> !title.endsWith("(simulated)"))
                        .toList());
    }

    @Test
    void spikesAndArtefactsAloneGiveNoFocus() throws Exception {
        Path file = focalis.simulate("none.edf", "duration=300", "hfo_rate=0", "contacts=8");
        assertContains(
                focalis.succeed("localise", file, "--out", "out", "--no-report").out(), "No clear focus");
        assertEquals(0, focalis.json("out/finding.json").get("focus").size());
    }

    @ParameterizedTest
    @CsvSource({
        "bids/zurich-hfo-clip/sub-01/ieeg/sub-01_task-interictalsleep_run-01_ieeg.vhdr, 43, FRandR",
        "ictal/sample_ecog.edf, 73, too low for fast ripples"
    })
    void realClipsRunAndAreCalledTooShort(String name, int channels, String remark) throws Exception {
        assertContains(
                focalis.succeed("localise", SharedData.file(name), "--out", "out")
                        .err(),
                "Montage: bipolar",
                "too short for reliable rates");
        assertEquals(channels, focalis.table("out/channels.tsv").size());
        assertEquals(0, focalis.json("out/finding.json").get("focus").size());
        String report = focalis.pdfText("out/report.pdf");
        assertContains(report, "No clear focus", "too short for reliable rates", remark);
        assertFalse(report.contains("simulated") || report.contains("pat01"));
    }

    @Test
    void tablesAreTheSameOnOneThreadAndOnTwo() throws Exception {
        Path file = focalis.simulate("patient.edf", "contacts=8", "duration=15", "hfo_rate=40");
        for (int threads = 1; threads <= 2; threads++) {
            focalis.succeed(
                    "localise",
                    file,
                    "--out",
                    threads,
                    "--threads",
                    threads,
                    "--no-report",
                    "--set",
                    "hfo.stockwell.epoch=5");
        }
        assertFalse(focalis.table("1/hfo.stockwell/events.tsv").isEmpty());
        try (Stream<Path> files = Files.walk(folder.resolve("1"))) {
            List<Path> tables =
                    files.filter(path -> path.toString().endsWith(".tsv")).toList();
            assertTrue(tables.size() > 14, tables::toString);
            for (Path table : tables) {
                assertEquals(
                        -1,
                        Files.mismatch(
                                table,
                                folder.resolve("2").resolve(folder.resolve("1").relativize(table))),
                        table.toString());
            }
        }
    }
}
