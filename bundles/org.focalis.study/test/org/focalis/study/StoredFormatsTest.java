package org.focalis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.result.Column;
import org.focalis.core.result.Result;
import org.focalis.core.result.Review;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;
import org.focalis.engine.Engine;
import org.focalis.engine.Hypnograms;
import org.focalis.engine.Inputs;
import org.focalis.engine.Request;
import org.focalis.engine.ResultExport;
import org.focalis.engine.SavedReport;
import org.focalis.engine.SavedResult;
import org.focalis.engine.Selection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** What format 1 stored must open with these values in every later version, and what a later format stored must not be touched. */
class StoredFormatsTest {
    private Stored stored;

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        stored = Stored.copiedTo(folder);
    }

    private static List<String> cells(Result result, String table, Column<?>... columns) {
        return result.tables().rows(table).stream()
                .map(row -> Arrays.stream(columns)
                        .map(column -> row.get(column).toString())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void theStudyKeepsItsMarksImplantationAndRecording() {
        try (Study study = Study.open(stored.study())) {
            Notes notes = study.contents().notes();
            assertEquals(Map.of("A2", Map.of("soz", "true", "x", "-21.5")), notes.implantation());
            assertEquals(
                    List.of(
                            "0.0 2.0 artefact: cable tester",
                            "7.25 0.0 Lärm 仰卧 tester",
                            "5.5 1.0 movement: left hand tester"),
                    notes.of("r1").marks().stream()
                            .map(mark -> mark.onset() + " " + mark.duration() + " " + mark.text() + " " + mark.by())
                            .toList());
            Inputs inputs = new Clinic(study, stored.recording()).inputs();
            assertEquals(List.of(stored.recording()), inputs.files());
            assertEquals(
                    List.of(
                            new Hypnogram.Bout(new Span(0, 6), SleepStage.N2),
                            new Hypnogram.Bout(new Span(6, 12), SleepStage.N3)),
                    new Hypnograms(Clinic.CATALOG)
                            .aligned(Clinic.header(stored.recording()), inputs.scoring(), _ -> {}, _ -> {})
                            .orElseThrow()
                            .bouts());
            assertFalse(study.contents().isStale(study.contents().results().getFirst()));
        }
    }

    @Test
    void theReviewStillMeetsItsEventsAndLowersTheRates() throws IOException {
        Map<Path, String> before = Stored.bytes(stored.studyResult());
        try (Study study = Study.open(stored.study())) {
            StudyResults results = new StudyResults(study);
            Contents.Listed listed = results.finished().getFirst();
            try (SavedResult saved = new Clinic(study, stored.recording()).open(listed)) {
                assertEquals(
                        List.of("A2-A3 7 42.0", "A3-A4 5 30.0"),
                        cells(saved.found(), "channels", Standard.NAME, Standard.COUNT, Standard.RATE));
                Result reviewed =
                        StudyReport.reviewed(saved, results.review(listed).state(), false);
                // One event of A2-A3 is rejected and one is a spike; an artefact took 2 of the 12 s, both in N2.
                assertEquals(
                        List.of("A2-A3 5 30.0", "A3-A4 5 30.0"),
                        cells(reviewed, "channels", Standard.NAME, Standard.COUNT, Standard.RATE));
                assertEquals(
                        List.of("A2-A3 N2 0.0", "A2-A3 N3 50.0", "A3-A4 N2 30.0", "A3-A4 N3 30.0"),
                        cells(reviewed, "stages", Standard.CHANNEL, Standard.STAGE, Standard.RATE));
                assertEquals(new Review(12, 1, 1, 1, List.of("tester")), reviewed.review());
                assertEquals(
                        "A simulated review.\nIts second line.",
                        reviewed.signature().orElseThrow().comment());
            }
        }
        assertEquals(before, Stored.bytes(stored.studyResult()));
    }

    @Test
    void theResultOpensWithItsPartsAndFigures() {
        SavedResult.verifyInputs(Clinic.CATALOG, stored.result(), Clinic.QUIET);
        try (SavedResult saved = SavedResult.open(
                Clinic.CATALOG,
                stored.result(),
                SavedResult.inputs(stored.result()).files())) {
            Result result = saved.found();
            assertTrue(result.provenance().simulated());
            assertTrue(result.findings().getFirst().startsWith("No clear focus: 12 s of signal"));
            assertEquals(
                    List.of("A2-A3 1.0 1", "A3-A4 0.714286 2"),
                    cells(result, "channels", Standard.NAME, Standard.SCORE, Standard.RANK));
            Map<String, Result> parts = result.parts().stream()
                    .collect(Collectors.toMap(part -> part.provenance().analysis(), part -> part));
            assertEquals(
                    Set.of("quality.artefacts", "hfo.stockwell", "measures.predictability", "spikes.envelope"),
                    parts.keySet());
            assertEquals(
                    List.of("A2-A3 25.0", "A3-A4 20.0"),
                    cells(parts.get("spikes.envelope"), "channels", Standard.NAME, Standard.RATE));
            Result hfos = parts.get("hfo.stockwell");
            Row first = hfos.tables().rows("events").getFirst();
            assertEquals(
                    "2.661 0.06 hfo A3-A4 2.702 143 16.8649 7.3111 false 87 48 N2", String.join(" ", first.cells()));
            assertEquals(12, hfos.review().events());
            assertTrue(hfos.eventFigure(first).isPresent());
            assertFalse(result.figures().isEmpty());
            assertEquals(
                    List.of(),
                    result.provenance().warnings().stream()
                            .filter(warning -> warning.contains("tables alone"))
                            .toList());
        }
    }

    private static void makeNewer(Path file) throws IOException {
        Files.writeString(
                file, Files.readString(file).replaceFirst("(\"format_version\": ?)1", "$1 999, \"unheard_of\": []"));
    }

    private void assertRefusedUntouched(Path named, Executable... attempts) throws IOException {
        Map<Path, String> before = Stored.bytes(stored.folder());
        for (Executable attempt : attempts) {
            String message = assertThrows(InputException.class, attempt).getMessage();
            assertTrue(message.contains(named.toString()) && message.contains("newer Focalis"), message);
            assertEquals(before, Stored.bytes(stored.folder()));
        }
    }

    private Executable runInto(Path folder, boolean force) {
        return () -> new Engine(Clinic.CATALOG)
                .run(
                        new Request(
                                "hfo.ste",
                                new Inputs(List.of(stored.recording())),
                                Selection.ALL,
                                Map.of(),
                                0,
                                1,
                                new Request.Output(folder, force, false, true)),
                        Clinic.QUIET);
    }

    private static SavedReport report(Path result) {
        return new SavedReport(Clinic.CATALOG, result, List.of(), Optional.empty(), true);
    }

    @Test
    void aNewerResultIsRefusedByEveryWayToIt() throws IOException {
        Path result = stored.result();
        makeNewer(result.resolve("provenance.json"));
        Files.createDirectory(result.resolve("unfinished"));
        Files.writeString(result.resolve("unfinished/focalis.lock"), "");
        Files.writeString(result.resolve("unfinished/work.bin"), "that version's own");
        assertRefusedUntouched(
                result,
                () -> SavedResult.open(Clinic.CATALOG, result, List.of(stored.recording())),
                () -> report(result),
                () -> new ResultExport(result, stored.folder().resolve("all.xlsx"), false).run(),
                runInto(result, false),
                runInto(result, true));
    }

    @Test
    void aNewerStudyIsRefusedAndItsRecordingGetsNoEmptyOneUnasked() throws IOException {
        makeNewer(stored.study().resolve(Study.FILE));
        assertRefusedUntouched(
                stored.study(),
                () -> Study.open(stored.study()),
                () -> StudyReport.write(report(stored.studyResult()), Clinic.QUIET),
                () -> Studies.known(List.of(), stored.folder())
                        .holding(List.of(stored.recording()), ReadOptions.NONE, Clinic.header(stored.recording())));
    }

    @Test
    void aNewerReviewIsRefusedRatherThanLeftOutOfAReport() throws IOException {
        Path review = stored.study().resolve("reviews/hfo.stockwell-1.jsonl");
        makeNewer(review);
        assertRefusedUntouched(review, () -> StudyReport.write(report(stored.studyResult()), Clinic.QUIET));
    }
}
