package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** Thresholds, marks, planting, scoring and the export of figures. */
class WorkbenchTest extends ProductTest {
    @Test
    void hfosPlantedInARealRecordingAreFoundScoredAndDrawn() throws Exception {
        focalis.succeed(
                "simulate",
                "--background",
                SharedData.file("hfo/zurich-50s/AHR3-4.csv"),
                "--rate",
                2000,
                "--out",
                "planted.edf",
                "--set",
                "hfo_frequency=320",
                "--set",
                "hfo_amplitude=60");
        assertEquals(10, focalis.table("planted.truth.events.tsv").size());
        focalis.succeed("run", "hfo.hilbert", "planted.edf", "--to", 30, "--out", "found", "--no-report");
        focalis.table("found/events.tsv").forEach(event -> {
            assertEquals(320, Double.parseDouble(event.get("peak_frequency")), 8);
            assertEquals(60, Double.parseDouble(event.get("amplitude")), 10);
        });
        JsonNode scores = focalis.succeed("compare", "found", "planted.truth.events.tsv", "--json")
                .json();
        assertEquals(
                List.of(6.0, 1.0, 1.0),
                Stream.of("reference_events", "sensitivity", "precision")
                        .map(key -> scores.at("/scores/0/" + key).asDouble())
                        .toList());
        assertContains(scores.get("warnings").toString(), "did not analyse");
        focalis.succeed("export", "found", "--out", "events.pdf", "--from", 10, "--to", 20);
        assertEquals(
                2,
                Pattern.compile("HFO \\(simulated\\), by hfo.hilbert")
                        .matcher(focalis.pdfText("events.pdf"))
                        .results()
                        .count());
    }

    @Test
    void aPooledThresholdIsOneForAllChannelsAndTheSweepHoldsIt() throws Exception {
        focalis.simulate("patient.edf", "duration=60");
        focalis.briefly(
                "run",
                "hfo.stockwell",
                "patient.edf",
                "--out",
                "pooled",
                "--no-report",
                "--set",
                "threshold=pooled",
                "--set",
                "sweep=true",
                "--set",
                "coincidence=100");
        List<Map<String, String>> levels = focalis.table("pooled/levels.tsv");
        double expected = levels.stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("envelope_mean")))
                        .average()
                        .orElseThrow()
                + 3
                        * levels.stream()
                                .mapToDouble(row -> Double.parseDouble(row.get("envelope_sd")))
                                .max()
                                .orElseThrow();
        focalis.column("pooled/epochs.tsv", "threshold")
                .forEach(cell -> assertEquals(expected, Double.parseDouble(cell), 1e-3));
        assertEquals(
                focalis.column("pooled/channels.tsv", "count"),
                focalis.table("pooled/sweep.tsv").stream()
                        .filter(row -> row.get("factor").equals("3"))
                        .map(row -> row.get("count"))
                        .toList());
        assertFalse(focalis.table("pooled/events.tsv").isEmpty());
    }

    /** Seven channels have a burst at 5 s and, in a seizure, at 15 s; the first has one of its own at 10 s. */
    @Test
    void eventsOnMostChannelsAreArtefactsOutsideASeizure() throws Exception {
        Random random = new Random(0);
        Files.write(
                focalis.folder().resolve("pops.csv"),
                IntStream.range(0, 20_000)
                        .mapToObj(i -> IntStream.range(0, 8)
                                .mapToObj(c -> {
                                    boolean bursts = i % 5000 < 40 && i >= 5000 && (i / 5000 == 2 ? c == 0 : c < 7);
                                    return String.valueOf(2 * random.nextGaussian()
                                            + (bursts ? 50 * Math.sin(i % 5000 * 0.9425) : 0));
                                })
                                .collect(Collectors.joining(",")))
                        .toList());
        Product.Answer answer = focalis.succeed(
                "run", "hfo.ste", "pops.csv", "--rate", 1000, "--seizure", "14..17", "--out", "marked", "--no-report");
        assertEquals(
                Stream.concat(Collections.nCopies(7, "artefact").stream(), Collections.nCopies(8, "hfo").stream())
                        .toList(),
                focalis.column("marked/events.tsv", "trial_type"));
        assertEquals(List.of("2", "1", "1", "1", "1", "1", "1", "0"), focalis.column("marked/channels.tsv", "count"));
        assertContains(answer.out(), "Marked as artefacts and not counted: 7 events");
    }
}
