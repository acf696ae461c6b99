package org.focalis.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Result;
import org.focalis.core.result.Tables;
import org.focalis.engine.Comparison;
import org.focalis.engine.Decision;
import org.focalis.engine.EventKey;
import org.focalis.engine.Exports;
import org.focalis.engine.Inputs;
import org.focalis.engine.Json;
import org.focalis.engine.Montaged;
import org.focalis.engine.Recordings;
import org.focalis.engine.SavedResult;
import org.focalis.localisation.cohort.Cohort;
import org.focalis.testkit.Fuzz;
import org.focalis.testkit.Readings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A study with a reviewed result, and the tables that a user gives, one file damaged at a time. */
class DamageTest {
    private static final String DETECTOR = "hfo.ste";

    @TempDir
    static Path folder;

    private static Path recording;
    private static Path study;
    private static Path result;
    private static Map<EventKey, Decision> decisions;

    @BeforeAll
    static void runAndReview() throws IOException {
        recording = Clinic.simulate(folder.resolve("night.edf"), 8, 0);
        Files.writeString(
                folder.resolve("contacts.tsv"),
                "name\tx\ty\tz\tsoz\tstatus\ttissue\tdimension\tside\n"
                        + IntStream.rangeClosed(1, 5)
                                .mapToObj(n -> "A%d\t%d\t2.5\t-3\t%s\tgood\tgrey\t1x5\tL\n".formatted(n, 4 * n, n < 3))
                                .collect(Collectors.joining()));
        Files.writeString(
                folder.resolve("events.csv"),
                "onset,duration,type,channel\n1.5,0.25,artefact,A1-A2\n23:00:03,00:00:01,cue,\n");
        Files.writeString(
                folder.resolve("found.csv"), "onset,end,type,channel\n1.5,1.6,ripple,A1-A2\n3,3.1,fast ripple,A2-A3\n");
        Files.writeString(folder.resolve("pairs.csv"), "name,active,reference\n,A1,A2\ndeep,A1,A3+A4\n");
        Files.writeString(folder.resolve("stages.csv"), "time,duration,stage\n23:00:00,4,N2\n23:00:04,4,N3\n");
        try (Clinic clinic = Clinic.of(folder, recording)) {
            clinic.edit(clinic.imports().all(inputs()));
            Contents.Listed listed = clinic.run(DETECTOR);
            StudyResults results = new StudyResults(clinic.study());
            study = clinic.study().folder();
            result = results.folder(listed);
            try (SavedResult saved = clinic.open(listed)) {
                EventKey first =
                        EventKey.of(saved.found().tables().rows("events").getFirst());
                results.review(listed).decide(DETECTOR, first, Optional.of(Decision.Verdict.REJECTED), "", "tester");
                decisions = results.review(listed).sign("tester", "seen").of(DETECTOR);
            }
        }
        Files.writeString(
                folder.resolve("cohort.csv"),
                "patient,result,ilae,side,implantation\np1," + folder.relativize(result) + ",1,L,contacts.tsv\n");
    }

    private static Inputs inputs() {
        return new Inputs(List.of(recording))
                .withImplantation(folder.resolve("contacts.tsv"))
                .withEvents(folder.resolve("events.csv"))
                .withScoring(new Inputs.Scoring(Optional.of(folder.resolve("stages.csv")), Optional.empty(), Map.of()));
    }

    private static void importTables() {
        try (Clinic clinic = new Clinic(Study.open(study), recording);
                Recording recorded = new Recordings(Clinic.CATALOG).open(inputs())) {
            Notes notes = clinic.imports().all(inputs()).apply(Notes.NONE);
            Json.parse(Json.text(notes), study, Notes.class, 1);
            Montaged.of(Clinic.CATALOG, recorded, Optional.empty());
        }
    }

    private static void openStudy() {
        try (Study opened = Study.open(study)) {
            Contents contents = opened.contents();
            for (Source source : contents.recordings()) {
                opened.find(Clinic.CATALOG, source).ifPresent(found -> {
                    found.joined().close();
                    contents.notes()
                            .of(source.id())
                            .all(found.joined().header())
                            .forEach(Mark::span);
                    new Recordings(Clinic.CATALOG)
                            .open(opened.tables().inputs(found, contents.notes()))
                            .close();
                });
            }
            for (Contents.Listed listed : new StudyResults(opened).finished()) {
                contents.isStale(listed);
                ReviewLog.State review = new StudyResults(opened).review(listed).state();
                try (SavedResult saved = SavedResult.open(Clinic.CATALOG, result, List.of(recording))) {
                    saved.reviewed(review.decisions(), review.signature(), List.of())
                            .review();
                }
            }
        }
    }

    private static void openResult() {
        try (SavedResult saved = SavedResult.open(
                Clinic.CATALOG, result, SavedResult.inputs(result).files())) {
            for (Result shown :
                    List.of(saved.found(), saved.reviewed(Map.of(DETECTOR, decisions), Optional.empty(), List.of()))) {
                Tables tables = shown.tables();
                tables.schemas()
                        .forEach(schema -> tables.rows(schema.name())
                                .forEach(row -> schema.columns().forEach(row::find)));
                shown.figures();
            }
            Exports.report(Clinic.CATALOG, saved.found(), folder.resolve("report.html"));
        }
    }

    @Tag(Fuzz.TAG)
    @ParameterizedTest
    @ValueSource(strings = {"contacts.tsv", "events.csv", "stages.csv"})
    void aDamagedTableIsImportedOrRefused(String name) throws IOException {
        Fuzz.file(folder.resolve(name), DamageTest::importTables);
    }

    @Tag(Fuzz.TAG)
    @Test
    void aDamagedMontageCohortOrListOfEventsIsUsedOrRefused() throws IOException {
        Path pairs = folder.resolve("pairs.csv");
        try (Recording recorded = new Recordings(Clinic.CATALOG).open(inputs())) {
            Fuzz.file(pairs, () -> Montaged.of(Clinic.CATALOG, recorded, Optional.of(pairs.toString())));
        }
        Path found = folder.resolve("found.csv");
        Fuzz.slowFile(folder.resolve("cohort.csv"), () -> Cohort.of(folder.resolve("cohort.csv"), 0));
        Fuzz.file(
                found,
                () -> Comparison.of(found, result, new Comparison.Rules(0, List.of(), new Span(0, 8), false, false)));
    }

    @Tag(Fuzz.TAG)
    @ParameterizedTest
    @ValueSource(strings = {"study.json", "reviews/hfo.ste-1.jsonl"})
    void aDamagedStudyOpensOrIsRefused(String name) throws IOException {
        Fuzz.slowFile(study.resolve(name), DamageTest::openStudy);
    }

    @Tag(Fuzz.TAG)
    @ParameterizedTest
    @ValueSource(strings = {"provenance.json", "inputs.json", "result.json", "events.tsv"})
    void aDamagedResultOpensOrIsRefused(String name) throws IOException {
        Fuzz.slowFile(result.resolve(name), DamageTest::openResult);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs.json     | "recording": [ | "recording": [null, | inputs.json: it is damaged
            inputs.json     | "events": [    | "events": [null,    | inputs.json: it is damaged
            inputs.json     | "montage": "   | "montage": "\\u0000 | inputs.json: it is damaged
            provenance.json | "path": "      | "path": "\\u0000    | provenance.json: it is damaged
            provenance.json | "from": 0      | "from": 4097        | provenance.json: it is damaged
            provenance.json | "A3-A4",       | ''                  | its provenance lacks a channel of its tables, so it is damaged
            """)
    void anImpossibleValueIsRefused(String name, String value, String impossible, String cause) throws IOException {
        Path file = result.resolve(name);
        String sound = Files.readString(file);
        Files.writeString(file, sound.replace(value, impossible));
        Readings.assertRefused(cause, DamageTest::openResult);
        Files.writeString(file, sound);
    }

    @Test
    void aTableThatHasLostARowIsRefused() throws IOException {
        Path table = result.resolve("events.tsv");
        List<String> lines = Files.readAllLines(table);
        Files.write(table, lines.subList(0, lines.size() - 1));
        Readings.assertRefused("events.tsv of hfo.ste has changed", DamageTest::openResult);
        Files.write(table, lines);
    }
}
