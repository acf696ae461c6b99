package org.focalis.ui.internal;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.focalis.study.Contents;
import org.focalis.study.Source;
import org.focalis.study.Study;
import org.focalis.study.StudyResults;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Opener;
import org.focalis.ui.internal.state.Pane;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Results;
import org.focalis.ui.internal.state.Shown;
import org.focalis.ui.internal.widgets.Choosers;

/** What can be done to a study as a whole. */
record StudyActions(Desk desk) {
    void locate() {
        desk.patient
                .lost
                .get()
                .ifPresent(source -> Choosers.file("Where is " + source.title() + " now?")
                        .ifPresent(file -> new Opener(desk).locate(source, file)));
    }

    void rename() {
        Study study = desk.patient.study.get().orElseThrow();
        InputDialog dialog = new InputDialog(
                Problems.window(),
                "Rename the study",
                "Its name shows in this window alone, never in a result or report:",
                study.contents().name(),
                text -> text.isBlank() ? "" : null);
        if (dialog.open() == InputDialog.OK) {
            String name = dialog.getValue().strip();
            desk.activity.saving.run(
                    "",
                    _ -> study.change(contents -> contents.withName(name)),
                    () -> {
                        desk.patient.refresh();
                        desk.remember();
                    },
                    Problems.dialog("The change was not made"));
        }
    }

    void remove(Contents.Listed result) {
        Study study = desk.patient.study.get().orElseThrow();
        if (MessageDialog.openConfirm(
                Problems.window(),
                "Remove the result?",
                Results.title(result) + " leaves the study's list. Its files move to the study's folder 'removed'.")) {
            desk.activity.saving.run(
                    "",
                    _ -> new StudyResults(study).remove(result),
                    desk.patient::refresh,
                    Problems.dialog("The change was not made"));
        }
    }

    /** Another recording's result is closed, so that it is not taken for this one's. */
    void show(Source source, Runnable then) {
        if (desk.patient.shown.get().map(Shown::source).equals(Optional.of(source))) {
            then.run();
            return;
        }
        desk.patient.show(source, Optional.empty(), true, then);
        if (desk.results
                .current
                .get()
                .filter(result -> result.listed.recording().equals(source.id()))
                .isEmpty()) {
            desk.results.put(desk.results.current, Optional.empty());
        }
    }

    void show(Contents.Listed result) {
        desk.results.open(result, desk.results.current, () -> {
            desk.front.set(Pane.RESULT);
            desk.patient
                    .contents
                    .get()
                    .source(result.recording())
                    .ifPresent(source -> desk.patient.show(
                            source, desk.results.current.get().map(open -> open.montage), true, desk::remember));
        });
    }
}
