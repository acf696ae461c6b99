package org.focalis.study;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.focalis.core.Span;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.engine.Catalog;
import org.focalis.engine.ClassPathCatalog;
import org.focalis.engine.Engine;
import org.focalis.engine.Inputs;
import org.focalis.engine.Monitor;
import org.focalis.engine.RecordingOutput;
import org.focalis.engine.Recordings;
import org.focalis.engine.Request;
import org.focalis.engine.SavedResult;
import org.focalis.engine.Selection;
import org.focalis.simulation.Scenario;
import org.focalis.simulation.SimulatedPatient;

/** A study of a small simulated patient, and what the desktop does with it. */
record Clinic(Study study, Path file) implements AutoCloseable {
    static final Catalog CATALOG = ClassPathCatalog.without();
    static final Monitor QUIET = new Monitor() {
        @Override
        public void progress(String task, double done, Optional<Duration> left) {}

        @Override
        public boolean cancelled() {
            return false;
        }
    };

    static Path simulate(Path file, int seconds, long seed) {
        Scenario scenario = Scenario.of(Map.of(
                "duration",
                String.valueOf(seconds),
                "electrodes",
                "2",
                "contacts",
                "5",
                "hfo_rate",
                "30",
                "artefact_rate",
                "0"));
        return new RecordingOutput(CATALOG, QUIET, "01")
                .write(new SimulatedPatient(scenario, seed), file, true)
                .getFirst();
    }

    static Header header(Path file) {
        try (Recording recording = new Recordings(CATALOG).join(List.of(file), ReadOptions.NONE)) {
            return recording.header();
        }
    }

    static Clinic of(Path home, Path file) {
        Study study = Study.create(home, "patient");
        study.add(List.of(file), ReadOptions.NONE, header(file));
        return new Clinic(study, file);
    }

    Source source() {
        return study.contents().recordings().getFirst();
    }

    Imports imports() {
        return new Imports(CATALOG, study, source(), header(file));
    }

    void edit(UnaryOperator<Notes> change) {
        study.change(contents -> contents.withNotes(change.apply(contents.notes())));
    }

    void mark(Mark.Kind kind, double onset, double end, String label) {
        edit(notes -> notes.with(
                source().id(), markup -> markup.plus(List.of(Mark.made(kind, new Span(onset, end), label, "tester")))));
    }

    Inputs inputs() {
        Study.Found found = study.find(CATALOG, source()).orElseThrow();
        found.joined().close();
        return study.tables().inputs(found, study.contents().notes());
    }

    Contents.Listed run(String analysis) {
        StudyResults results = new StudyResults(study);
        Contents.Listed place = results.next(analysis, source().id());
        results.list(place);
        Selection all = new Selection(
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                Selection.Artefacts.MARKED);
        new Engine(CATALOG)
                .run(
                        new Request(
                                analysis,
                                inputs(),
                                all,
                                Map.of(),
                                0,
                                2,
                                new Request.Output(results.folder(place), false, false)),
                        QUIET)
                .close();
        return place;
    }

    SavedResult open(Contents.Listed result) {
        return SavedResult.open(CATALOG, new StudyResults(study).folder(result), inputs().files());
    }

    @Override
    public void close() {
        study.close();
    }
}
