package org.focalis.ui.internal;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Header;
import org.focalis.ui.internal.state.Activity;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.OpenResult;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Shown;
import org.focalis.ui.internal.widgets.Widgets;

/** What was done or is under way, a way to cancel it, what lies under the pointer, and the warnings. */
public final class StatusBar {
    private static final int STEPS = 1000;
    private static final int FIRST_PAINT_MILLISECONDS = 300;

    @PostConstruct
    public void create(Composite parent, Desk desk, MWindow window) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(6, 0)
                .spacing(10, 0)
                .applyTo(bar);
        CLabel text = Widgets.wide(new CLabel(bar, SWT.NONE));
        ProgressBar progress = new ProgressBar(bar, SWT.SMOOTH);
        progress.setMaximum(STEPS);
        GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(progress);
        Link cancel = Widgets.link(bar, "Cancel", desk.activity::cancel);
        CLabel readout = new CLabel(bar, SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(330, SWT.DEFAULT).applyTo(readout);
        Link warnings = Widgets.link(bar, "", () -> new WarningsDialog(warnings(desk)).open());
        desk.activity.readout.follow(bar, words -> readout.setText(Problems.literal(Words.printable(words))));
        Stream.of(desk.activity.task, desk.activity.message, desk.patient.shown)
                .forEach(cause -> cause.follow(bar, _ -> {
                    Optional<Activity.Task> task = desk.activity.task.get();
                    String words = task.map(Activity.Task::text)
                            .or(() -> Optional.of(desk.activity.message.get()).filter(message -> !message.isEmpty()))
                            .orElseGet(() -> desk.patient
                                    .shown
                                    .get()
                                    .map(StatusBar::facts)
                                    .orElse(" "));
                    text.setText(Problems.literal(Words.printable(words)));
                    text.setToolTipText(text.getText());
                    progress.setSelection(
                            (int) (STEPS * task.map(Activity.Task::done).orElse(0.0)));
                    Widgets.show(progress, task.isPresent());
                    Widgets.show(cancel, task.isPresent());
                }));
        Stream.of(desk.patient.shown, desk.results.current, desk.preferences.warnings)
                .forEach(cause -> cause.follow(bar, _ -> {
                    int count = warnings(desk).size();
                    warnings.setText("⚠ <a>" + Words.count(count, "warning") + "</a>");
                    Widgets.show(warnings, count > 0);
                    warnings.requestLayout();
                }));
        parent.getDisplay().asyncExec(() -> MainWindow.attach(window, parent.getShell(), desk));
        // GTK knows the menu bar's height only once it is shown; until the next layout the window's last row is cut
        // off.
        parent.getDisplay().timerExec(FIRST_PAINT_MILLISECONDS, () -> {
            if (!parent.isDisposed()) {
                parent.getShell().layout();
            }
        });
    }

    private static String facts(Shown shown) {
        Header header = shown.header();
        return (header.simulated() ? "Simulated " : "") + header.format() + ", "
                + Words.count(shown.labelled().channels().size(), "channel") + " ("
                + header.channels().size() + " in this montage) at "
                + Words.list(header.channels().stream()
                        .map(channel -> Numbers.rounded(channel.rate(), 3))
                        .distinct()
                        .toList())
                + " Hz, " + Numbers.duration(header.duration());
    }

    private static List<String> warnings(Desk desk) {
        return Stream.of(
                        desk.skipped,
                        desk.preferences.warnings.get(),
                        desk.patient.shown.get().map(Shown::warnings).orElse(List.of()),
                        desk.results.current.get().map(OpenResult::warnings).orElse(List.of()))
                .flatMap(List::stream)
                .map(Problems::plain)
                .distinct()
                .toList();
    }

    private static final class WarningsDialog extends Notice {
        private final List<String> warnings;

        WarningsDialog(List<String> warnings) {
            super("Warnings", 640);
            this.warnings = warnings;
        }

        @Override
        protected void fill(Composite fields) {
            StyledText text = Widgets.page(fields);
            text.setText(String.join("\n\n", warnings));
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .grab(true, true)
                    .hint(200, Math.min(440, text.computeSize(580, SWT.DEFAULT).y))
                    .applyTo(text);
        }
    }
}
