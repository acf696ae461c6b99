package org.focalis.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.focalis.engine.Inputs;

/** The handlers of the menu's commands. */
public final class Actions {
    private Actions() {}

    static void chooseRecording(Session session, Shell shell) {
        List<String> patterns = session.catalog.formats().stream()
                .flatMap(format -> format.instance().extensions().stream())
                .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                .toList();
        choose(shell, "Open a recording", "Recordings", String.join(";", patterns))
                .ifPresent(file -> session.open(new Inputs(List.of(file)), shell));
    }

    static Optional<Path> choose(Shell shell, String title, String kind, String patterns) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterNames(new String[] {kind, "All files"});
        dialog.setFilterExtensions(new String[] {patterns, "*"});
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    static Optional<Path> chooseTable(Shell shell, String title) {
        return choose(shell, title, "Tables", "*.tsv;*.csv;*.txt;*.xlsx");
    }

    /** For commands that work on the open recording. */
    public abstract static class OnRecording {
        @CanExecute
        public boolean enabled(Session session, Shell shell) {
            return session.ready(shell) && session.opened.get().isPresent();
        }
    }

    public static final class Open {
        @CanExecute
        public boolean enabled(Session session, Shell shell) {
            return session.ready(shell);
        }

        @Execute
        public void execute(Session session, Shell shell) {
            chooseRecording(session, shell);
        }
    }

    public static final class UseImplantation extends OnRecording {
        @Execute
        public void execute(Session session, Shell shell) {
            Inputs inputs = session.opened.get().orElseThrow().inputs();
            chooseTable(shell, "Choose the implantation table")
                    .ifPresent(table -> session.open(inputs.withImplantation(table), shell));
        }
    }

    public static final class UseEvents extends OnRecording {
        @Execute
        public void execute(Session session, Shell shell) {
            Inputs inputs = session.opened.get().orElseThrow().inputs();
            chooseTable(shell, "Choose the table of events")
                    .ifPresent(table -> session.open(inputs.withEvents(table), shell));
        }
    }

    public static final class UseHypnogram extends OnRecording {
        @Execute
        public void execute(Session session, Shell shell) {
            Inputs inputs = session.opened.get().orElseThrow().inputs();
            choose(shell, "Choose the hypnogram", "Hypnograms", "*.tsv;*.csv;*.txt;*.xlsx;*.xml;*.edf")
                    .ifPresent(file -> session.open(
                            inputs.withScoring(new Inputs.Scoring(Optional.of(file), Optional.empty(), Map.of())),
                            shell));
        }
    }

    public static final class OpenFolder {
        @CanExecute
        public boolean enabled(Session session, Shell shell) {
            return session.ready(shell);
        }

        @Execute
        public void execute(Session session, Shell shell) {
            DirectoryDialog dialog = new DirectoryDialog(shell);
            dialog.setText("Open a BIDS or Neuralynx folder");
            Optional.ofNullable(dialog.open())
                    .ifPresent(folder -> session.open(new Inputs(List.of(Path.of(folder))), shell));
        }
    }

    public static final class Run extends OnRecording {
        @Execute
        public void execute(Session session, Shell shell) {
            new RunDialog(shell, session).ask().ifPresent(request -> session.run(request, shell));
        }
    }

    public static final class OpenReport {
        @CanExecute
        public boolean enabled(Session session) {
            return session.result.get().isPresent();
        }

        @Execute
        public void execute(Session session, Shell shell) {
            Path report = session.result
                    .get()
                    .orElseThrow()
                    .outcome()
                    .folder()
                    .resolve("report.pdf")
                    .toAbsolutePath();
            if (!Program.launch(report.toString())) {
                MessageDialog.openInformation(
                        shell, "Report", "No program is set to open PDF files. The report is " + report);
            }
        }
    }

    public static final class About {
        @Execute
        public void execute(Shell shell) {
            new MessageDialog(shell, "About Focalis", null, Branding.about(), MessageDialog.INFORMATION, 0, "Close") {
                @Override
                public Image getImage() {
                    return Branding.images("aboutImage")[0];
                }
            }.open();
        }
    }

    public static final class Quit {
        @Execute
        public void execute(IWorkbench workbench) {
            workbench.close();
        }
    }
}
