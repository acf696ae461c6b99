package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocaliseTest extends ProductTest {
    @Test
    void spikesAndArtefactsAloneGiveNoFocus() throws Exception {
        Path file = focalis.simulate("none.edf", "duration=180", "hfo_rate=0", "contacts=8");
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
                focalis.briefly("localise", SharedData.file(name), "--out", "out")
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
        Path file = focalis.simulate("patient.edf", "duration=15", "hfo_rate=40");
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
