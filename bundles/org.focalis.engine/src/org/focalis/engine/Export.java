package org.focalis.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.sleep.SleepStage;

/**
 * Writes a selection of a recording in the format of the target's ending.
 *
 * @param subject the label under which a dataset files it
 */
public record Export(
        Inputs inputs, Selection selection, Path target, boolean anonymise, String subject, boolean force) {
    /** Gives what it wrote. Unlike an analysis, it takes every channel as recorded unless told otherwise, so nothing is lost. */
    public List<Path> run(Catalog catalog, Monitor monitor) {
        if (!subject.matches("[A-Za-z0-9]{1,32}")) {
            throw new InputException(
                    "--subject " + Words.quoted(subject) + " is no BIDS label", "Use letters and digits only");
        }
        if (selection.artefacts() == Selection.Artefacts.DETECTED) {
            throw new InputException(
                    "detected artefacts differ between channels, so a recording cannot be cut by them",
                    "Use --artefacts marked, or run quality.artefacts for their table");
        }
        Selection whole = new Selection(
                selection.montage().or(() -> Optional.of("recorded")),
                selection.channels().isEmpty() ? List.of("*") : selection.channels(),
                selection.from(),
                selection.to(),
                selection.seizures(),
                selection.stages(),
                selection.intervals(),
                selection.artefacts(),
                selection.seizureWords());
        return write(catalog, monitor, whole, UnaryOperator.identity());
    }

    /** Writes what a change makes of the selection as an analysis would see it. */
    public List<Path> changed(Catalog catalog, Monitor monitor, UnaryOperator<Recording> change) {
        return write(catalog, monitor, selection, change);
    }

    private List<Path> write(Catalog catalog, Monitor monitor, Selection whole, UnaryOperator<Recording> change) {
        try (Recording recorded = new Recordings(catalog).open(inputs)) {
            Scope scope = Scope.of(catalog, recorded, whole, inputs.scoring());
            Header selected = scope.recording().header();
            List<Annotation> marks = new ArrayList<>(selected.annotations());
            Seizures.typed(selected, selection.seizures()).forEach(marks::add);
            Seizures.inUsualWords(selected, selection.seizureWords()).forEach(marks::add);
            scope.hypnogram()
                    .filter(_ -> inputs.scoring().file().isPresent())
                    .ifPresent(hypnogram -> hypnogram
                            .bouts()
                            .forEach(bout -> marks.add(new Annotation(
                                    bout.span().onset(),
                                    bout.span().duration(),
                                    "Sleep stage "
                                            + (bout.stage() == SleepStage.UNSCORED
                                                    ? "?"
                                                    : bout.stage().id())))));
            Recording excerpt =
                    new Excerpt(Subset.relabelled(scope.recording(), selected.withAnnotations(marks)), scope.times());
            Header header = anonymise ? Anonymiser.apply(excerpt.header()) : excerpt.header();
            List<Path> written = new RecordingOutput(catalog, monitor, subject)
                    .write(change.apply(Subset.relabelled(excerpt, header)), target, force);
            scope.notices().forEach(monitor::notice);
            Stream.concat(scope.warnings().stream(), header.warnings().stream())
                    .distinct()
                    .forEach(monitor::warning);
            return written;
        } catch (InputException e) {
            throw e.about(inputs.files().getFirst());
        }
    }
}
