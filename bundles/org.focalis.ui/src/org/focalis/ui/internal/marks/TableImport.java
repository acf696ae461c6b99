package org.focalis.ui.internal.marks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.focalis.engine.Inputs;
import org.focalis.study.Imports;
import org.focalis.study.Notes;
import org.focalis.study.Study;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.MissingOption;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Shown;
import org.focalis.ui.internal.widgets.Choosers;
import org.focalis.ui.internal.widgets.TimePrompt;

/** Brings a hypnogram, an implantation table or a table of marks into the study, as an edit that can be undone. */
public record TableImport(Desk desk) {
    public void hypnogram() {
        Choosers.hypnogram().ifPresent(this::hypnogram);
    }

    public void hypnogram(Path file) {
        hypnogram(new Inputs.Scoring(Optional.of(file), Optional.empty(), Map.of()));
    }

    /** The user sees where it would lie before it is used. */
    private void hypnogram(Inputs.Scoring scoring) {
        Path file = scoring.file().orElseThrow();
        read(
                file,
                (imports, say) -> imports.hypnogram(scoring, say),
                said -> {
                    int answer = new MessageDialog(
                                    Problems.window(),
                                    "About " + file.getFileName(),
                                    null,
                                    said,
                                    MessageDialog.QUESTION,
                                    0,
                                    "Use it",
                                    "Another start…",
                                    "Cancel")
                            .open();
                    if (answer == 1) {
                        TimePrompt.ask(desk, "The hypnogram's start", true)
                                .ifPresent(offset -> hypnogram(
                                        new Inputs.Scoring(scoring.file(), Optional.of(offset), scoring.settings())));
                    }
                    return answer == 0;
                },
                problem -> MissingOption.scoring(scoring, problem).ifPresent(this::hypnogram));
    }

    public void implantation() {
        Choosers.table("Choose the implantation table").ifPresent(this::implantation);
    }

    public void implantation(Path file) {
        read(
                file,
                (imports, say) -> imports.implantation(file, say),
                TableImport::confirm,
                Problems.dialog("Cannot read the table"));
    }

    public void marks() {
        Choosers.table("Choose the table of marks").ifPresent(this::marks);
    }

    public void marks(Path file) {
        read(
                file,
                (imports, say) -> imports.marks(file, say),
                TableImport::confirm,
                Problems.dialog("Cannot read the table"));
    }

    private static boolean confirm(String said) {
        return MessageDialog.openConfirm(Problems.window(), "Import the table?", said);
    }

    /** @param agreed is asked if the reader had something to say */
    private void read(
            Path file,
            BiFunction<Imports, Consumer<String>, UnaryOperator<Notes>> reader,
            Predicate<String> agreed,
            Consumer<Throwable> failed) {
        Study study = desk.patient.study.get().orElseThrow();
        Shown shown = desk.patient.shown.get().orElseThrow();
        List<String> said = new CopyOnWriteArrayList<>();
        desk.activity.opening.submit(
                "Reading " + file.getFileName(),
                _ -> reader.apply(
                        new Imports(
                                desk.catalog,
                                study,
                                shown.source(),
                                shown.found().joined().header()),
                        said::add),
                change -> {
                    if (said.isEmpty()
                            || agreed.test(Problems.literal(
                                    said.stream().map(Problems::plain).collect(Collectors.joining("\n\n"))))) {
                        desk.history.edit("imported " + file.getFileName(), change);
                    }
                },
                failed);
    }
}
