package org.focalis.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Words;
import org.focalis.ui.internal.marks.Marking;
import org.focalis.ui.internal.marks.TableImport;
import org.focalis.ui.internal.results.CohortWindow;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Opener;
import org.focalis.ui.internal.state.Patient;
import org.focalis.ui.internal.state.Problems;

/** What belongs to the window as a whole: its title, its theme, dropped files, and its closing. */
final class MainWindow {
    private static final int QUIET_MILLISECONDS = 5000;

    private MainWindow() {}

    /** Once its panes exist. */
    static void attach(MWindow window, Shell shell, Desk desk) {
        Arrangement arrangement = window.getContext().get(Arrangement.class);
        arrangement.attach(shell, window.getContext().get(EPartService.class));
        shell.setImages(Branding.images("windowImages"));
        shell.setMinimumSize(900, 560);
        Stream.of(desk.patient.contents, desk.patient.shown)
                .forEach(cause -> cause.follow(shell, _ -> window.setLabel(title(desk.patient))));
        Looks.follow(window, shell, desk);
        reportFaults(shell.getDisplay());
        acceptDrops(shell, desk);
        desk.cohort.listen(cohort -> cohort.ifPresent(result -> CohortWindow.open(shell, desk, result)));
        IWindowCloseHandler closer = _ -> {
            boolean closes = !desk.activity.analysing.busy()
                    || MessageDialog.openConfirm(
                            shell, "Quit?", "An analysis is running, and will be lost. All else is saved.");
            if (closes) {
                arrangement.save(shell);
                desk.remember();
            }
            return closes;
        };
        window.getContext().set(IWindowCloseHandler.class, closer);
        Splash.close();
        Optional.ofNullable(System.getProperty("focalis.open"))
                .ifPresent(file -> new Opener(desk).open(List.of(Path.of(file))));
    }

    /** A fault in a listener gets a dialog, but one at a time: it may lie in painting, and recur under its own dialog. */
    private static void reportFaults(Display display) {
        AtomicBoolean showing = new AtomicBoolean();
        display.setRuntimeExceptionHandler(fault -> {
            if (!showing.getAndSet(true)) {
                display.asyncExec(() -> {
                    Problems.dialog("Something went wrong").accept(fault);
                    display.timerExec(QUIET_MILLISECONDS, () -> showing.set(false));
                });
            }
        });
    }

    private static String title(Patient patient) {
        return Words.printable(patient.shown
                        .get()
                        .map(shown ->
                                shown.source().title() + (shown.header().simulated() ? " (simulated)" : "") + " - ")
                        .orElse("")
                + patient.study
                        .get()
                        .map(study -> patient.contents.get().name()
                                + (study.readOnly().isPresent() ? " [read-only]" : "") + " - ")
                        .orElse("")
                + "Focalis");
    }

    private static void acceptDrops(Shell shell, Desk desk) {
        DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        // A copy, so that no file manager takes the drop for a move and deletes the recording.
        Listener copy = event -> event.detail = DND.DROP_COPY;
        target.addListener(DND.DragEnter, copy);
        target.addListener(DND.DragOperationChanged, copy);
        target.addListener(DND.Drop, event -> {
            if (event.data instanceof String[] files) {
                shell.getDisplay()
                        .asyncExec(() -> dropped(
                                Arrays.stream(files).sorted().map(Path::of).toList(), desk));
            }
        });
    }

    /** A table may be any of four things, and a guess could be silently wrong. */
    private static void dropped(List<Path> files, Desk desk) {
        Path first = files.getFirst();
        if (files.size() > 1
                || !Companions.extension(first).matches("tsv|csv|txt|xlsx|xml")
                || !new Marking(desk).isPossible()) {
            new Opener(desk).open(files);
            return;
        }
        TableImport tables = new TableImport(desk);
        List<Consumer<Path>> uses = List.of(
                tables::hypnogram, tables::implantation, tables::marks, file -> new Opener(desk).open(List.of(file)));
        int answer = new MessageDialog(
                        Problems.window(),
                        "What is this file?",
                        null,
                        Problems.literal("What does " + first.getFileName() + " hold?"),
                        MessageDialog.QUESTION,
                        0,
                        "Hypnogram",
                        "Implantation",
                        "Marks",
                        "Another recording",
                        "Cancel")
                .open();
        if (answer >= 0 && answer < uses.size()) {
            uses.get(answer).accept(first);
        }
    }
}
