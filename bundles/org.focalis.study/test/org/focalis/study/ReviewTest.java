package org.focalis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.result.Column;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Signature;
import org.focalis.core.result.Standard;
import org.focalis.engine.ClassPathCatalog;
import org.focalis.engine.Decision;
import org.focalis.engine.EventKey;
import org.focalis.engine.Exports;
import org.focalis.engine.Inputs;
import org.focalis.engine.SavedResult;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A localisation of 70 s, reviewed in several ways. */
class ReviewTest {
    private static final String STOCKWELL = "hfo.stockwell";
    private static final String MORPHOLOGY = "hfo.morphology";
    private static final String BOTH = "fast_ripple_and_ripple";

    private static Clinic clinic;
    private static Contents.Listed listed;
    private static SavedResult saved;

    @BeforeAll
    static void localise(@TempDir Path folder) throws IOException {
        clinic = Clinic.of(folder, Clinic.simulate(folder.resolve("night.edf"), 70, 0));
        clinic.edit(clinic.imports()
                .hypnogram(
                        new Inputs.Scoring(
                                Optional.of(Files.writeString(folder.resolve("h.txt"), "N2\nN3\nN3\n")),
                                Optional.empty(),
                                Map.of()),
                        _ -> {}));
        listed = clinic.run("localise");
        saved = clinic.open(listed);
    }

    @AfterAll
    static void close() {
        saved.close();
        clinic.close();
    }

    private static Result part(Result result, String analysis) {
        return result.parts().stream()
                .filter(part -> part.provenance().analysis().equals(analysis))
                .findFirst()
                .orElseThrow();
    }

    private static List<Row> events(String analysis, Predicate<Row> test) {
        return part(saved.found(), analysis).tables().rows("events").stream()
                .filter(test)
                .toList();
    }

    private static Map<EventKey, Decision> all(List<Row> events, Decision.Verdict verdict, String type) {
        return events.stream()
                .collect(Collectors.toMap(
                        EventKey::of, _ -> new Decision(verdict, type, "tester", "2026-01-01T00:00:00Z")));
    }

    private static Result reviewed(String analysis, Map<EventKey, Decision> decisions) {
        return saved.reviewed(Map.of(analysis, decisions), Optional.empty(), List.of());
    }

    private static Row channel(Result result, String name) {
        return result.tables().rows("channels").stream()
                .filter(row -> row.get(Standard.NAME).equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static long count(Result top, String channel, String type) {
        return channel(part(top, MORPHOLOGY), channel).get(Column.whole(type + "_count", ""));
    }

    @Test
    void acceptingEveryEventChangesNoNumber() {
        Result found = saved.found();
        Result accepted = saved.reviewed(
                Stream.of(STOCKWELL, MORPHOLOGY)
                        .collect(Collectors.toMap(
                                id -> id, id -> all(events(id, _ -> true), Decision.Verdict.ACCEPTED, ""))),
                Optional.empty(),
                List.of());
        assertEquals(found.findings(), accepted.findings());
        assertEquals(found.tables().rows("channels"), accepted.tables().rows("channels"));
        for (Result part : found.parts()) {
            Result again = part(accepted, part.provenance().analysis());
            part.tables()
                    .schemas()
                    .forEach(table -> assertEquals(
                            part.tables().rows(table.name()), again.tables().rows(table.name())));
            assertEquals(part.review().events(), again.review().accepted());
        }
    }

    @Test
    void rejectingAChannelsEventsTakesItOutOfRatesAreaStagesAndConsensusAndLeavesTheFolderAlone() throws IOException {
        Path table = new StudyResults(clinic.study()).folder(listed).resolve(STOCKWELL + "/events.tsv");
        String stored = Files.readString(table);
        assertTrue(channel(saved.found(), "A1-A2").get(Standard.IN_AREA));
        Result after = saved.reviewed(
                Stream.of(STOCKWELL, MORPHOLOGY)
                        .collect(Collectors.toMap(
                                id -> id,
                                id -> all(
                                        events(
                                                id,
                                                row -> row.get(Standard.CHANNEL).equals("A1-A2")),
                                        Decision.Verdict.REJECTED,
                                        ""))),
                Optional.empty(),
                List.of());
        Result stockwell = part(after, STOCKWELL);
        assertEquals(
                List.of(0.0, false),
                List.of(
                        channel(stockwell, "A1-A2").get(Standard.RATE),
                        channel(stockwell, "A1-A2").get(Standard.IN_AREA)));
        assertEquals(
                List.of(0L, 0L),
                stockwell.tables().rows("stages").stream()
                        .filter(row -> row.get(Standard.CHANNEL).equals("A1-A2"))
                        .map(row -> row.get(Standard.COUNT))
                        .toList());
        assertEquals(0, channel(after, "A1-A2").get(Standard.SCORE), "ψ has nothing left to support");
        assertFalse(
                after.findings().getFirst().contains("A1-A2"), after.findings().getFirst());
        assertEquals(
                channel(part(saved.found(), STOCKWELL), "A2-A3").get(Standard.RATE),
                channel(stockwell, "A2-A3").get(Standard.RATE));
        assertEquals(
                stockwell.review().rejected(), stockwell.tables().rows("review").size());
        assertEquals(stored, Files.readString(table));
    }

    @Test
    void anEventThatIsReclassifiedStaysInTheTableButLeavesTheRate() {
        Row event = events(STOCKWELL, _ -> true).getFirst();
        Result after =
                part(reviewed(STOCKWELL, all(List.of(event), Decision.Verdict.RECLASSIFIED, "spike")), STOCKWELL);
        Row before = channel(part(saved.found(), STOCKWELL), event.get(Standard.CHANNEL));
        assertEquals(
                event.with(Standard.TRIAL_TYPE, "spike"),
                after.tables().rows("events").getFirst());
        assertEquals(
                before.get(Standard.RATE) - 60.0 / 70,
                channel(after, event.get(Standard.CHANNEL)).get(Standard.RATE),
                1e-5);
    }

    @Test
    void aRippleWithAFastRippleFallsWithEitherOfItsParts() {
        Row both = events(MORPHOLOGY, row -> row.get(Standard.TRIAL_TYPE).equals(BOTH))
                .getFirst();
        String name = both.get(Standard.CHANNEL);
        Function<String, List<Row>> parts = type -> events(
                MORPHOLOGY,
                row -> row.get(Standard.CHANNEL).equals(name)
                        && row.get(Standard.TRIAL_TYPE).equals(type)
                        && row.get(Standard.ONSET) < both.get(Standard.ONSET) + both.get(Standard.DURATION)
                        && both.get(Standard.ONSET) < row.get(Standard.ONSET) + row.get(Standard.DURATION));
        for (String type : List.of("ripple", "fast_ripple")) {
            assertEquals(
                    count(saved.found(), name, BOTH) - 1,
                    count(reviewed(MORPHOLOGY, all(parts.apply(type), Decision.Verdict.REJECTED, "")), name, BOTH));
        }
        Result merged = reviewed(MORPHOLOGY, all(List.of(both), Decision.Verdict.RECLASSIFIED, "ripple"));
        assertEquals(
                List.of(count(saved.found(), name, "ripple"), count(saved.found(), name, BOTH) - 1),
                List.of(count(merged, name, "ripple"), count(merged, name, BOTH)));
    }

    @Test
    void theReportSaysHowMuchWasReviewedAndWhoSigned(@TempDir Path folder) throws IOException {
        long events = events(STOCKWELL, _ -> true).size()
                + events(MORPHOLOGY, _ -> true).size();
        Exports.report(Clinic.CATALOG, saved.found(), folder.resolve("plain.html"));
        assertTrue(Files.readString(folder.resolve("plain.html"))
                .contains("No event has been reviewed; " + events + " were detected. This report is not signed."));
        Signature signature = new Signature("<b>signer", "<script>1</script>\nsecond", "2026-01-02T03:04:05Z");
        Exports.report(
                Clinic.CATALOG,
                saved.reviewed(
                        Map.of(
                                STOCKWELL,
                                all(events(STOCKWELL, _ -> true).subList(0, 9), Decision.Verdict.REJECTED, "")),
                        Optional.of(signature),
                        List.of("Take care.")),
                folder.resolve("signed.html"));
        String report = Files.readString(folder.resolve("signed.html"));
        Stream.of(
                        "tester reviewed 9 of " + events + " events",
                        "Signed by &lt;b&gt;signer on 2026-01-02 at 03:04:05 UTC.",
                        "<p>&lt;script&gt;1&lt;/script&gt;</p>",
                        "<p>second</p>",
                        "Take care.")
                .forEach(words -> assertTrue(report.contains(words), words));
    }

    @Test
    void withoutOneOfItsAnalysesAResultKeepsItsTablesAndSaysWhatItLacks() {
        try (SavedResult partial = SavedResult.open(
                ClassPathCatalog.without(STOCKWELL),
                new StudyResults(clinic.study()).folder(listed),
                List.of(clinic.file()))) {
            Result result = partial.reviewed(
                    Map.of(MORPHOLOGY, all(events(MORPHOLOGY, _ -> true), Decision.Verdict.REJECTED, "")),
                    Optional.empty(),
                    List.of());
            assertEquals(
                    saved.found().tables().rows("channels"), result.tables().rows("channels"));
            assertEquals(
                    events(STOCKWELL, _ -> true),
                    part(result, STOCKWELL).tables().rows("events"));
            assertEquals(List.of(), result.figures());
            assertTrue(
                    result.provenance()
                            .warnings()
                            .contains("The result of localise does not follow all of the review."),
                    result.provenance().warnings().toString());
        }
    }
}
