package org.focalis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.engine.SavedReport;
import org.focalis.engine.SavedResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** What {@code focalis report} does. */
class ReportAgainTest {
    private Stored stored;

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        stored = Stored.copiedTo(folder);
    }

    private SavedReport into(String name, Path result, Path... moved) {
        return new SavedReport(
                Clinic.CATALOG,
                result,
                List.of(moved),
                Optional.of(stored.folder().resolve(name)),
                false);
    }

    private static void assertRefused(String cause, Executable attempt) {
        String message = assertThrows(InputException.class, attempt).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aResultWithoutAReportGetsBothAndOwnsThem() throws IOException {
        Path html = stored.result().resolve("report.html");
        SavedReport report = new SavedReport(Clinic.CATALOG, stored.result(), List.of(), Optional.empty(), false);
        Files.writeString(html, "a user's notes");
        assertRefused("no part of the result", () -> report.write(Clinic.QUIET));
        assertEquals("a user's notes", Files.readString(html));

        Files.delete(html);
        assertEquals(Set.of(html, html.resolveSibling("report.pdf")), Set.copyOf(report.write(Clinic.QUIET)));
        assertTrue(Files.readString(html).contains("No clear focus: 12 s"));
        assertTrue(SavedResult.provenance(stored.result())
                .outputs()
                .containsAll(List.of("report.html", "report.pdf", "channels.tsv")));
    }

    @Test
    void aMovedRecordingIsTakenAndAChangedOneIsNot() throws IOException {
        Path moved = Files.move(stored.recording(), stored.folder().resolve("moved.edf"));
        assertRefused("--recording", () -> into("again.html", stored.result()).write(Clinic.QUIET));
        into("again.html", stored.result(), moved).write(Clinic.QUIET);
        assertTrue(Files.readString(stored.folder().resolve("again.html")).contains("Stockwell map"));

        byte[] bytes = Files.readAllBytes(moved);
        bytes[5000]++;
        Files.write(moved, bytes);
        assertRefused(
                "has changed", () -> into("other.html", stored.result(), moved).write(Clinic.QUIET));
        assertFalse(Files.exists(stored.folder().resolve("other.html")));
    }

    @Test
    void aResultOfAnOpenStudyGetsItsReviewAndSaysWhenItIsOld() throws IOException {
        try (Clinic clinic = new Clinic(Study.open(stored.study()), stored.recording())) {
            clinic.mark(Mark.Kind.ARTEFACT, 8, 9, "");
            Map<Path, String> before = Stored.bytes(stored.study());
            StudyReport.write(into("signed.html", stored.studyResult()), Clinic.QUIET);
            assertEquals(before, Stored.bytes(stored.study()));
        }
        String report = Files.readString(stored.folder().resolve("signed.html"));
        Stream.of("Found 10 HFOs", "tester reviewed 3 of 12 events", "Signed by tester", StudyReport.STALE)
                .forEach(words -> assertTrue(report.contains(words), words));
        assertRefused(
                "never changed",
                () -> StudyReport.write(
                        into("study/results/hfo.stockwell-1/r.html", stored.studyResult()), Clinic.QUIET));
    }
}
