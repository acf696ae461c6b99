package org.focalis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.VoltageUnit;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Location;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Signature;
import org.focalis.core.sleep.SleepStage;
import org.focalis.engine.Decision;
import org.focalis.engine.Engine;
import org.focalis.engine.EventKey;
import org.focalis.engine.Folders;
import org.focalis.engine.Hypnograms;
import org.focalis.engine.Inputs;
import org.focalis.engine.Recordings;
import org.focalis.engine.Request;
import org.focalis.engine.SavedResult;
import org.focalis.engine.Seizures;
import org.focalis.engine.Selection;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
    private static final EventKey EVENT = new EventKey("8.919", "0.0465", "A1-A2", "hfo");

    @TempDir
    Path folder;

    private Clinic clinic() {
        return Clinic.of(folder.resolve("studies"), Clinic.simulate(folder.resolve("night.edf"), 6, 0));
    }

    private static void assertRefused(String cause, org.junit.jupiter.api.function.Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.contains(cause), message);
    }

    /** These texts stand for what users have stored. They never change; a later format adds its own. */
    @Test
    void formatVersionOneOpensWhole() throws IOException {
        Files.writeString(folder.resolve("study.json"), """
                {"format_version":1,"name":"Bed 4","recordings":[{"id":"r1","files":["/data/a.csv"],"nearby":["../a.csv"],"fingerprint":"1-2-ab",
                "reading":{"rate":"2000","unit":"mV","variable":""}}],"results":[{"name":"localise-1","recording":"r1","basis":"883436a1ed805e30"}],
                "notes":{"implantation":{"A'5":{"status":"bad"}},"recordings":{"r1":{"marks":[{"kind":"SEIZURE","onset":4.5,"duration":30.0,"label":"aura",
                "by":"tester","time":"2026-12-21T09:33:03Z"}],"dismissed":[{"onset":3.0,"duration":0.0,"text":"sz"}],"hypnogram":"hypnogram-5f.tsv","hypnogram_from":"n.xml"}}}}
                """);
        Files.writeString(Files.createDirectory(folder.resolve("reviews")).resolve("localise-1.jsonl"), """
                {"format_version":1,"time":"2026-12-21T09:28:50Z","by":"tester","action":"reclassified","analysis":"hfo.ste","event":{"onset":"8.919","duration":"0.0465","channel":"A1-A2","type":"hfo"},"new_type":"spike","comment":""}
                {"format_version":1,"time":"2026-12-21T09:33:21Z","by":"signer","action":"signed","analysis":"","event":{"onset":"","duration":"","channel":"","type":""},"new_type":"","comment":"Agreed."}
                """);
        try (Study study = Study.open(folder)) {
            Contents contents = study.contents();
            assertEquals(
                    new Markup(
                            List.of(new Mark(Mark.Kind.SEIZURE, 4.5, 30, "aura", "tester", "2026-12-21T09:33:03Z")),
                            List.of(new Annotation(3, 0, "sz")),
                            "hypnogram-5f.tsv",
                            "n.xml"),
                    contents.notes().of("r1"));
            assertEquals(
                    Map.of("A'5", Map.of("status", "bad")), contents.notes().implantation());
            assertEquals(
                    Optional.of(VoltageUnit.MILLIVOLT),
                    contents.recordings().getFirst().reading().options().unit());
            assertEquals("883436a1ed805e30", contents.notes().basis("r1"));
            ReviewLog.State review = new StudyResults(study)
                    .review(contents.results().getFirst())
                    .state();
            assertEquals(
                    Map.of(
                            EVENT,
                            new Decision(Decision.Verdict.RECLASSIFIED, "spike", "tester", "2026-12-21T09:28:50Z")),
                    review.of("hfo.ste"));
            assertEquals(Optional.of(new Signature("signer", "Agreed.", "2026-12-21T09:33:21Z")), review.signature());
        }
    }

    @Property(tries = 25, seed = "4")
    void anyTextInAMarkOrACellComesBack(@ForAll @StringLength(max = 30) String text, @ForAll Mark.Kind kind)
            throws IOException {
        Path home = Files.createTempDirectory("study");
        try (Study study = Study.create(home, "../" + text)) {
            Contents saved = study.change(contents -> contents.withNotes(contents.notes()
                    .withCells(List.of("A1"), "anatomy", text)
                    .with("r1", markup -> markup.plus(List.of(Mark.made(kind, new Span(0.1, 0.3), text, text))))));
            assertEquals(saved, Study.peek(study.folder()));
            assertEquals(home, study.folder().getParent());
        } finally {
            Folders.delete(home);
        }
    }

    @Test
    void aStudyThatIsOpenElsewhereIsReadOnlyUntilItIsClosed() {
        Clinic first = clinic();
        first.mark(Mark.Kind.EVENT, 1, 1, "blink");
        try (Clinic second = new Clinic(Study.open(first.study().folder()), first.file())) {
            assertEquals(first.study().contents(), second.study().contents());
            assertRefused("open in another window", () -> second.mark(Mark.Kind.EVENT, 2, 2, "lost"));
            assertRefused(
                    "read-only",
                    () -> new StudyResults(second.study())
                            .review(new Contents.Listed("x-1", "r1", ""))
                            .sign("a", ""));
            assertFalse(
                    second.inputs().events().getFirst().startsWith(first.study().folder()));
        }
        first.close();
        try (Study third = Study.open(first.study().folder())) {
            assertEquals(Optional.empty(), third.readOnly());
        }
    }

    @Test
    void aNewerOrDamagedStudyIsRefusedAndLeftAsItIs() throws IOException {
        for (Map.Entry<String, String> bad : Map.of(
                        "{\"format_version\":2,\"other\":1}",
                        "newer Focalis",
                        "{\"format_version\":1,\"na",
                        "damaged",
                        "",
                        "damaged",
                        "{\"format_version\":1}",
                        "damaged")
                .entrySet()) {
            Path file = Files.writeString(folder.resolve("study.json"), bad.getKey());
            assertRefused(bad.getValue(), () -> Study.open(folder));
            assertEquals(bad.getKey(), Files.readString(file));
        }
    }

    @Test
    void aReviewCutOffAtAnyByteKeepsItsWholeLinesAndGoesOn() throws IOException {
        Contents.Listed result = new Contents.Listed("x-1", "r1", "");
        Study first = Study.create(folder, "s");
        ReviewLog log = new StudyResults(first).review(result);
        log.decide("x", EVENT, Optional.of(Decision.Verdict.REJECTED), "", "Zoë");
        Path file = first.folder().resolve("reviews/x-1.jsonl");
        long one = Files.size(file);
        log.decide("x", EVENT, Optional.empty(), "", "Zoë");
        first.close();
        byte[] whole = Files.readAllBytes(file);
        for (int cut = (int) one; cut < whole.length; cut += 7) {
            Files.write(file, Arrays.copyOf(whole, cut));
            try (Study study = Study.open(first.folder())) {
                new StudyResults(study).review(result).sign("Zoë", "two\nlines");
            }
            try (Study study = Study.open(first.folder())) {
                ReviewLog again = new StudyResults(study).review(result);
                assertEquals("Zoë", again.state().of("x").get(EVENT).reviewer());
                assertEquals(
                        "two\nlines", again.state().signature().orElseThrow().comment());
                assertEquals(
                        Optional.empty(),
                        again.decide("x", EVENT, Optional.empty(), "", "Zoë").signature());
            }
        }
    }

    @Test
    void aMovedRecordingIsKnownByItsContentAndAnotherIsNot() throws IOException {
        try (Clinic clinic = clinic()) {
            Studies studies = Studies.known(List.of(), folder.resolve("studies"));
            Path moved = Files.move(clinic.file(), folder.resolve("renamed.edf"));
            Path other = Clinic.simulate(folder.resolve("other.edf"), 6, 1);
            assertEquals(Optional.empty(), clinic.study().find(Clinic.CATALOG, clinic.source()));
            assertEquals(
                    Optional.of(clinic.study().folder()),
                    studies.holding(List.of(moved), ReadOptions.NONE, Clinic.header(moved)));
            assertEquals(Optional.empty(), studies.holding(List.of(other), ReadOptions.NONE, Clinic.header(other)));
            assertRefused(
                    "is not the recording night.edf",
                    () -> clinic.study().relocate(Clinic.CATALOG, clinic.source(), other));
            clinic.study().relocate(Clinic.CATALOG, clinic.source(), moved);
            assertEquals(List.of(moved), clinic.inputs().files());
            Files.copy(other, moved, StandardCopyOption.REPLACE_EXISTING);
            assertEquals(Optional.empty(), clinic.study().find(Clinic.CATALOG, clinic.source()));
        }
    }

    @Test
    void aStudyThatMovesWithItsRecordingKeepsItsResultsAsTheyRan() throws IOException {
        Clinic before =
                Clinic.of(folder.resolve("old/studies"), Clinic.simulate(folder.resolve("old/night.edf"), 6, 0));
        before.edit(notes -> notes.withCells(List.of("A5"), "status", "bad"));
        before.mark(Mark.Kind.ARTEFACT, 2, 3.5, "seizure-like");
        Contents.Listed result = before.run("hfo.ste");
        assertFalse(before.study().contents().isStale(result));
        before.edit(notes -> notes.withCells(List.of("A1"), "status", "bad"));
        before.close();
        Files.move(folder.resolve("old"), folder.resolve("new"));
        try (Clinic after =
                        new Clinic(Study.open(folder.resolve("new/studies/patient")), folder.resolve("new/night.edf"));
                SavedResult saved = after.open(result)) {
            Provenance.Selection selection = saved.found().provenance().selection();
            assertTrue(after.study().contents().isStale(result));
            assertEquals(
                    List.of("A1-A2", "A2-A3", "A3-A4"), selection.channels().subList(0, 3));
            assertFalse(selection.channels().contains("A4-A5"));
            assertEquals(List.of(new Span(0, 2), new Span(3.5, 6)), selection.times());
            assertEquals(List.of(), selection.seizures());
            assertFalse(saved.found().figures().isEmpty());
        }
    }

    @Test
    void aSeizureOfTheFileThatIsMovedIsAnalysedAtItsNewPlaceAlone() {
        try (Clinic clinic = Clinic.of(folder, SharedData.file("ictal/sample_ecog.edf"))) {
            Mark own = Markup.NONE.all(Clinic.header(clinic.file())).getFirst();
            assertEquals(Mark.Kind.SEIZURE, own.kind());
            clinic.edit(notes -> notes.with("r1", markup -> markup.minus(own)));
            clinic.mark(Mark.Kind.SEIZURE, 15.25, 20, "the end of the aura");
            try (Recording recording = new Recordings(Clinic.CATALOG).open(clinic.inputs())) {
                assertEquals(List.of(new Span(15.25, 20)), Seizures.find(recording.header(), List.of(), _ -> {}));
            }
        }
    }

    @Test
    void anImportedImplantationGivesTheChannelsThatItsFileGives() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"),
                "Implant\n\nContact;Side;Tissue;SOZ;Status;X;Y;Z;Anatomy\na1;left;GM;x;;0,01;0,02;-0,03;\"=1+1; \"\"head\"\"\"\nA 2;R;white matter;0;BAD;;;;\nZ9;;;;;;;;far\n");
        try (Clinic clinic = clinic()) {
            List<String> said = new ArrayList<>();
            clinic.edit(clinic.imports().implantation(table, said::add));
            try (Recording direct = new Recordings(Clinic.CATALOG)
                            .open(new Inputs(List.of(clinic.file())).withImplantation(table));
                    Recording kept = new Recordings(Clinic.CATALOG).open(clinic.inputs())) {
                assertEquals(direct.header().channels(), kept.header().channels());
                assertEquals(
                        Optional.of(new Location.Position(10, 20, -30)),
                        kept.header()
                                .channels()
                                .getFirst()
                                .contacts()
                                .getFirst()
                                .location()
                                .position());
            }
            assertTrue(said.getFirst().contains("Z9"));
            assertRefused(
                    "'big' does not fit the column dimension. Write rows x",
                    () -> clinic.edit(notes -> notes.withCells(List.of("A1"), "dimension", "big")));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sleep-edf/SC4001EC-Hypnogram.edf",
                "profusion/learn-nsrr01.xml",
                "nsrr/100022_Compumedics.xml",
                "domino/Sleep profile - 30-05-2024.txt",
                "noxturnal/noxturnal_events_example_unicode.csv",
                "remlogic/mecsleep01_psg.txt"
            })
    void aKeptHypnogramHasTheStagesOfItsFile(String name) {
        Header night =
                Header.of("Memory", List.of(new Channel("A1", Channel.MICROVOLT, Timeline.continuous(1, 20_011))));
        Inputs.Scoring scoring =
                new Inputs.Scoring(Optional.of(SharedData.file("sleep/" + name)), Optional.of(-47.3), Map.of());
        Function<Inputs.Scoring, List<String>> stages = from -> new Hypnograms(Clinic.CATALOG)
                .aligned(night, from, _ -> {}, _ -> {}).orElseThrow().bouts().stream()
                        .filter(bout -> bout.stage() != SleepStage.UNSCORED)
                        .map(bout ->
                                bout.stage() + " " + Numbers.rounded(bout.span().onset(), 4) + " "
                                        + Numbers.rounded(bout.span().end(), 4))
                        .toList();
        try (Clinic clinic = clinic()) {
            clinic.edit(
                    new Imports(Clinic.CATALOG, clinic.study(), clinic.source(), night).hypnogram(scoring, _ -> {}));
            assertEquals(stages.apply(scoring), stages.apply(clinic.inputs().scoring()));
        }
    }

    @Test
    void aSecondNightIsAddedAndReplacesOnlyItsOwnTime() throws IOException {
        Header days =
                Header.of("Memory", List.of(new Channel("A1", Channel.MICROVOLT, Timeline.continuous(1, 100_000))));
        Path night = Files.writeString(folder.resolve("night.txt"), "N2\nN2\nR\n");
        try (Clinic clinic = clinic()) {
            DoubleStream.of(0, 86_400, 75)
                    .forEach(offset -> clinic.edit(new Imports(Clinic.CATALOG, clinic.study(), clinic.source(), days)
                            .hypnogram(
                                    new Inputs.Scoring(Optional.of(night), Optional.of(offset), Map.of()), _ -> {})));
            assertEquals(
                    List.of("N2 0.0", "R 60.0", "N2 75.0", "R 135.0", "N2 86400.0", "R 86460.0"),
                    new Hypnograms(Clinic.CATALOG)
                            .aligned(days, clinic.inputs().scoring(), _ -> {}, _ -> {}).orElseThrow().bouts().stream()
                                    .map(bout ->
                                            bout.stage() + " " + bout.span().onset())
                                    .toList());
        }
    }

    @Test
    void aResultOfTheCommandLineIsAdoptedOnceAndOnlyWithItsOwnInputs() throws IOException {
        try (Clinic clinic = clinic()) {
            Path table = Files.writeString(folder.resolve("t.tsv"), "name\tstatus\nA1\tbad\n");
            Path out = folder.resolve("out");
            new Engine(Clinic.CATALOG)
                    .run(
                            new Request(
                                    "hfo.ste",
                                    new Inputs(List.of(clinic.file())).withImplantation(table),
                                    Selection.ALL,
                                    Map.of(),
                                    0,
                                    1,
                                    new Request.Output(out, false, false)),
                            Clinic.QUIET)
                    .close();
            SavedResult.verifyInputs(Clinic.CATALOG, out, Clinic.QUIET);
            Contents.Listed adopted = new StudyResults(clinic.study()).adopt(Clinic.CATALOG, out, "r1");
            assertEquals(adopted, new StudyResults(clinic.study()).adopt(Clinic.CATALOG, out, "r1"));
            Files.writeString(table, "name\tstatus\nA2\tbad\n");
            assertRefused("has changed since", () -> SavedResult.verifyInputs(Clinic.CATALOG, out, Clinic.QUIET));
            Folders.delete(out);
            try (SavedResult saved = clinic.open(adopted)) {
                assertEquals(
                        "A2-A3",
                        saved.found().recording().header().channels().getFirst().name());
            }
            new StudyResults(clinic.study()).remove(adopted);
            assertEquals(
                    "hfo.ste-2",
                    new StudyResults(clinic.study()).next("hfo.ste", "r1").name());
        }
    }
}
