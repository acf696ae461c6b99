package org.focalis.acceptance;

import static org.focalis.acceptance.ProductTest.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the demo must show. It is the longest run of the tests, so it is made once, from the package. */
final class Demo {
    private Demo() {}

    static void ranksTheZoneFirstAndKeepsSpikesOut(Product focalis, String printed) throws Exception {
        assertContains(printed, "Simulated", "spikes only", "fast activity only", "suppression only", "late spiking");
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
        Files.writeString(focalis.folder().resolve("patients.tsv"), "result\nfocalis-demo\n");
        assertContains(
                focalis.succeed("cohort", "patients.tsv", "--out", "cohort", "--no-report")
                        .out(),
                "onset zone: consensus 1.000 (n = 1)",
                "accuracy in 1 patient",
                "seizure side in 1 of 1 patient");
        String html = Files.readString(focalis.folder().resolve("focalis-demo/report.html"));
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
}
