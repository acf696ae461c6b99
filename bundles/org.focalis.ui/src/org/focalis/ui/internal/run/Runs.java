package org.focalis.ui.internal.run;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.focalis.engine.Engine;
import org.focalis.engine.Request;
import org.focalis.engine.Selection;
import org.focalis.study.Contents;
import org.focalis.study.Study;
import org.focalis.study.StudyResults;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Pane;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Results;

/** Starts analyses of the recording that is shown, with all that its study says of it. */
public record Runs(Desk desk) {
    static final String LOCALISE = "localise";

    /** What the user chooses of a run. */
    record Wish(String analysis, Selection selection, Map<String, String> settings, long seed) {}

    /** What the study gives it. Its methods read and write files, so not on the display thread. */
    record Ground(Study study, Study.Found recording, int threads) {
        Contents.Listed place(Wish wish) {
            return new StudyResults(study)
                    .next(wish.analysis, recording.source().id());
        }

        Request request(Wish wish, Contents.Listed place) {
            return new Request(
                    wish.analysis,
                    study.tables().inputs(recording, study.contents().notes()),
                    wish.selection,
                    wish.settings,
                    wish.seed,
                    threads,
                    new Request.Output(new StudyResults(study).folder(place), false, true));
        }
    }

    public boolean isPossible() {
        return desk.patient.isWritable() && desk.patient.shown.get().isPresent() && !desk.activity.analysing.busy();
    }

    private Ground ground() {
        int threads = desk.preferences.general().threads();
        return new Ground(
                desk.patient.study.get().orElseThrow(),
                desk.patient.shown.get().orElseThrow().found(),
                threads > 0 ? threads : Runtime.getRuntime().availableProcessors());
    }

    /** In the default montage, whatever is shown, so that the button always means the same. The seizures are those of the overview. */
    public void localise() {
        start(ground(), new Wish(LOCALISE, Selection.ALL.withSeizureWords(desk.patient.seizureWords()), Map.of(), 0));
    }

    public void ask() {
        Ground ground = ground();
        new RunDialog(desk, ground).ask().ifPresent(wish -> start(ground, wish));
    }

    /** The request is made on the saving lane, so that it has every edit that came before it. */
    private void start(Ground ground, Wish wish) {
        CompletableFuture<Map.Entry<Contents.Listed, Request>> prepared = new CompletableFuture<>();
        desk.activity.saving.run(
                "",
                _ -> prepared.completeAsync(
                        () -> {
                            Contents.Listed place = ground.place(wish);
                            new StudyResults(ground.study).list(place);
                            return Map.entry(place, ground.request(wish, place));
                        },
                        Runnable::run),
                () -> {},
                Problems.dialog("The analysis did not run"));
        desk.activity.analysing.submit(
                "Running " + wish.analysis,
                monitor -> {
                    try {
                        new Engine(desk.catalog)
                                .run(prepared.join().getValue(), monitor)
                                .close();
                        return prepared.join().getKey();
                    } catch (CompletionException e) {
                        throw e.getCause() instanceof RuntimeException cause ? cause : e;
                    }
                },
                place -> {
                    desk.patient.refresh();
                    desk.activity.message.set("Finished and saved: " + Results.title(place) + ".");
                    // A review under way is not torn from under the user's hands.
                    if (desk.front.get() != Pane.REVIEW
                            || desk.reviewer.chosen.get().isEmpty()) {
                        desk.results.open(place, desk.results.current, () -> {
                            if (!isEditing()) {
                                desk.front.set(Pane.RESULT);
                            }
                            desk.remember();
                        });
                    }
                },
                Problems.dialog("The analysis did not run"));
    }

    /** Then a result must not take the focus: half a word would be saved, and the other half act as shortcuts. */
    private boolean isEditing() {
        Control focus = Display.getCurrent().getFocusControl();
        return desk.front.get() == Pane.IMPLANTATION
                || desk.front.get() == Pane.COMPARE
                || focus instanceof Text
                || (focus != null && focus.getShell().getParent() != null);
    }
}
