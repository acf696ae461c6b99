package org.focalis.ui.internal.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.io.Companions;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Standard;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;
import org.focalis.engine.Inputs;
import org.focalis.engine.Monitor;
import org.focalis.engine.RecordingOutput;
import org.focalis.engine.Recordings;
import org.focalis.engine.SavedResult;
import org.focalis.engine.Selection;
import org.focalis.localisation.cohort.Cohort;
import org.focalis.simulation.Scenario;
import org.focalis.simulation.SimulatedPatient;
import org.focalis.study.Contents;
import org.focalis.study.Imports;
import org.focalis.study.Notes;
import org.focalis.study.Source;
import org.focalis.study.Studies;
import org.focalis.study.Study;
import org.focalis.study.StudyResults;

/** Opens whatever the user gives: recordings, studies and result folders. A recording always gets a study. */
public record Opener(Desk desk) {
    private static final String DEMO = "Demo patient (simulated)";

    /** @param source empty for the one that was last shown */
    private record Arrival(Study study, Optional<Source> source, Optional<Contents.Listed> result) {}

    /** What the opening lane needs to know of the window. */
    private record Known(Optional<Study> open, List<Path> recent, Path home) {
        Studies studies() {
            return Studies.known(recent, home);
        }

        Study study(Path folder) {
            return open.filter(study -> isSame(study.folder(), folder)).orElseGet(() -> Study.open(folder));
        }

        /** A study that was opened for the work is closed again if the work fails. */
        Arrival within(Study study, Supplier<Arrival> work) {
            try {
                return work.get();
            } catch (RuntimeException e) {
                if (!open.equals(Optional.of(study))) {
                    study.close();
                }
                throw e;
            }
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    public void open(List<Path> paths) {
        if (!paths.isEmpty()) {
            open(paths, Optional.empty());
        }
    }

    private void open(List<Path> paths, Optional<ReadOptions> given) {
        Path first = paths.getFirst().toAbsolutePath().normalize();
        if (SavedResult.isResult(first)) {
            // A cohort belongs to no study, and leaves the open one as it is.
            desk.activity.opening.submit(
                    "Opening " + first.getFileName(),
                    _ -> Optional.of(first).filter(Cohort::isResult).map(Cohort::open),
                    cohort -> cohort.ifPresentOrElse(found -> desk.cohort.set(cohort), () -> openInStudy(paths, given)),
                    Problems.dialog("Cannot open " + first.getFileName()));
        } else {
            openInStudy(paths, given);
        }
    }

    private void openInStudy(List<Path> paths, Optional<ReadOptions> given) {
        Path first = paths.getFirst().toAbsolutePath().normalize();
        start(
                "Opening " + first.getFileName(),
                (known, monitor) -> {
                    Path folder = first.endsWith(Study.FILE) ? first.resolveSibling("") : first;
                    if (Study.isStudy(folder)) {
                        return new Arrival(known.study(folder), Optional.empty(), Optional.empty());
                    }
                    return SavedResult.isResult(folder)
                            ? result(known, folder, monitor)
                            : recording(
                                    known,
                                    paths,
                                    given.orElseGet(() -> known.studies().options(paths)));
                },
                problem -> MissingOption.reading(given.orElse(ReadOptions.NONE), problem)
                        .ifPresent(options -> open(paths, Optional.of(options))));
    }

    private Header header(List<Path> files, ReadOptions options) {
        try (Recording joined = new Recordings(desk.catalog).join(files, options)) {
            if (joined.header().channels().isEmpty()) {
                throw new InputException(
                        files.getFirst(),
                        "it holds annotations but no signal",
                        "Open the recording that it belongs to, and add this under the Study menu");
            }
            return joined.header();
        }
    }

    private Arrival recording(Known known, List<Path> files, ReadOptions options) {
        Header header = header(files, options);
        Study study = known.studies()
                .holding(files, options, header)
                .map(known::study)
                .orElseGet(() -> Study.create(
                        known.home,
                        Companions.baseName(files.getFirst().toAbsolutePath().normalize())));
        return known.within(
                study, () -> new Arrival(study, Optional.of(study.add(files, options, header)), Optional.empty()));
    }

    /** A result of the command line is copied into its recording's study. A study that is new takes its tables too. */
    private Arrival result(Known known, Path folder, Monitor monitor) {
        Path owner = folder.resolve("../..").normalize();
        if (Study.isStudy(owner)) {
            Optional<Contents.Listed> own = Study.peek(owner).results().stream()
                    .filter(listed -> folder.endsWith(Path.of("results", listed.name())))
                    .findFirst();
            if (own.isPresent()) {
                Study study = known.study(owner);
                return new Arrival(study, study.contents().source(own.get().recording()), own);
            }
        }
        SavedResult.verifyInputs(desk.catalog, folder, monitor);
        Inputs inputs = SavedResult.inputs(folder);
        Arrival arrival = recording(known, inputs.files(), inputs.options());
        Study study = arrival.study;
        return known.within(study, () -> {
            Source source = arrival.source.orElseThrow();
            if (study.contents().results().isEmpty()
                    && study.contents().notes().equals(Contents.empty("").notes())) {
                UnaryOperator<Notes> tables =
                        new Imports(desk.catalog, study, source, header(inputs.files(), inputs.options())).all(inputs);
                study.change(contents -> contents.withNotes(tables.apply(contents.notes())));
            }
            return new Arrival(
                    study,
                    arrival.source,
                    Optional.of(new StudyResults(study).adopt(desk.catalog, folder, source.id())));
        });
    }

    /** Made once, and then opened like any study. */
    public void demo() {
        start(
                "Simulating the demo patient",
                (known, monitor) -> {
                    Study study = known.studies().folders().stream()
                            .filter(folder -> folder.endsWith(DEMO))
                            .findFirst()
                            .map(known::study)
                            .orElseGet(() -> Study.create(known.home, DEMO));
                    return known.within(study, () -> {
                        if (study.contents().recordings().isEmpty()
                                && study.readOnly().isEmpty()) {
                            simulate(study, monitor);
                        }
                        return new Arrival(study, Optional.empty(), Optional.empty());
                    });
                },
                Problems.dialog("Cannot make the demo patient"));
    }

    private void simulate(Study study, Monitor monitor) {
        SimulatedPatient patient = new SimulatedPatient(Scenario.of(Map.of()), 0);
        List<Path> file = new RecordingOutput(desk.catalog, monitor, "simulated")
                .write(patient, study.folder().resolve("simulated.edf"), true);
        List<Hypnogram.Bout> bouts = patient.truth()
                .hypnogram()
                .map(row -> new Hypnogram.Bout(
                        new Span(row.get(Standard.ONSET), row.get(Standard.ONSET) + row.get(Standard.DURATION)),
                        SleepStage.valueOf(row.get(Standard.STAGE))))
                .toList();
        String table = study.tables()
                .keep(new Hypnogram(
                        Optional.empty(),
                        Optional.empty(),
                        bouts.getFirst().span().duration(),
                        bouts));
        Source source = study.add(file, ReadOptions.NONE, header(file, ReadOptions.NONE));
        study.change(contents -> contents.withNotes(
                contents.notes().with(source.id(), markup -> markup.withHypnogram(table, "simulated"))));
    }

    /** To the open study, as another recording of its patient. */
    public void add(List<Path> files, ReadOptions options) {
        if (!files.isEmpty()) {
            start(
                    "Adding " + files.getFirst().getFileName(),
                    (known, _) -> {
                        Study study = known.open.orElseThrow();
                        return new Arrival(
                                study,
                                Optional.of(study.add(files, options, header(files, options))),
                                Optional.empty());
                    },
                    problem -> MissingOption.reading(options, problem).ifPresent(more -> add(files, more)));
        }
    }

    public void locate(Source source, Path file) {
        start(
                "Checking " + file.getFileName(),
                (known, _) -> {
                    Study study = known.open.orElseThrow();
                    // A recording that is a folder is found by any file in it.
                    Path first = file.toAbsolutePath().resolveSibling("").endsWith(source.title())
                            ? file.toAbsolutePath().resolveSibling("")
                            : file;
                    return new Arrival(
                            study, Optional.of(study.relocate(desk.catalog, source, first)), Optional.empty());
                },
                Problems.dialog("Cannot use this file"));
    }

    public void close() {
        if (isFree()) {
            desk.remember();
            desk.patient.switchTo(Optional.empty());
        }
    }

    private boolean isFree() {
        boolean free = !desk.activity.analysing.busy() && !desk.activity.opening.busy();
        if (!free) {
            MessageDialog.openInformation(
                    Problems.window(),
                    "Focalis is busy",
                    "Work is under way. Wait for it, or cancel it in the status line, and then try again.");
        }
        return free;
    }

    private void start(String title, BiFunction<Known, Monitor, Arrival> work, Consumer<Throwable> failed) {
        if (isFree()) {
            desk.remember();
            Preferences preferences = desk.preferences.now.get();
            Known known = new Known(
                    desk.patient.study.get(),
                    preferences.recent().stream()
                            .map(recent -> Path.of(recent.folder()))
                            .toList(),
                    Path.of(preferences.general().studies()));
            desk.activity.opening.submit(title, monitor -> work.apply(known, monitor), this::arrive, failed);
        }
    }

    private void arrive(Arrival arrival) {
        desk.patient.switchTo(Optional.of(arrival.study));
        desk.patient.refresh();
        Contents contents = desk.patient.contents.get();
        Optional<Preferences.Recent> recent = desk.preferences.now.get().recent().stream()
                .filter(entry -> entry.folder().equals(arrival.study.folder().toString()))
                .findFirst();
        arrival.source
                .or(() -> recent.flatMap(entry -> contents.source(entry.recording())))
                .or(() -> contents.recordings().stream().findFirst())
                .ifPresent(source -> {
                    Optional<Preferences.Recent> left =
                            recent.filter(entry -> entry.recording().equals(source.id()));
                    List<Contents.Listed> results = new StudyResults(arrival.study)
                            .finished().reversed().stream()
                                    .filter(listed -> listed.recording().equals(source.id()))
                                    .toList();
                    Optional<Contents.Listed> result = arrival.result
                            .or(() -> results.stream()
                                    .filter(listed ->
                                            left.map(Preferences.Recent::result).equals(Optional.of(listed.name())))
                                    .findFirst())
                            .or(() -> results.stream().findFirst());
                    desk.front.set(Pane.TRACES);
                    desk.patient.show(source, left.map(Preferences.Recent::montage), true, () -> {
                        desk.viewer.moveTo(left.map(Preferences.Recent::onset).orElse(0.0), 0);
                        desk.remember();
                        result.ifPresentOrElse(
                                listed -> desk.results.open(listed, desk.results.current, this::takeSeizureWords),
                                () -> desk.results.put(desk.results.current, Optional.empty()));
                    });
                });
    }

    private void takeSeizureWords() {
        desk.results
                .current
                .get()
                .map(result -> Selection.seizureWordsOf(result.found.provenance()))
                .filter(words -> !words.isEmpty())
                .ifPresent(desk.patient::takeForSeizures);
    }
}
