package org.focalis.ui.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.focalis.core.report.ReportFormat;
import org.focalis.reports.drawing.Palette;
import org.focalis.ui.internal.state.Theme;
import org.focalis.ui.internal.widgets.Widgets;

/** Stands on the screen while the workbench starts. */
final class Splash {
    private static Optional<Shell> shown = Optional.empty();

    private Splash() {}

    static void show(Display display) {
        Shell shell = new Shell(display, SWT.NO_TRIM);
        shell.setText("Starting Focalis");
        shell.setBackground(Theme.rgb(Palette.PAPER));
        shell.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults().margins(36, 30).applyTo(shell);
        Branding.banner(shell, new Theme(false));
        Widgets.label(shell, ReportFormat.DISCLAIMER).setForeground(Theme.rgb(Palette.MUTED));
        shell.pack();
        Rectangle screen = display.getPrimaryMonitor().getBounds();
        shell.setLocation(
                screen.x + (screen.width - shell.getSize().x) / 2, screen.y + (screen.height - shell.getSize().y) / 2);
        AtomicBoolean painted = new AtomicBoolean();
        shell.addListener(SWT.Paint, event -> painted.set(true));
        display.timerExec(500, () -> painted.set(true));
        shell.open();
        // No event loop runs until the workbench is up.
        while (display.readAndDispatch() || !painted.get()) {
            Thread.onSpinWait();
        }
        shown = Optional.of(shell);
    }

    static void close() {
        shown.ifPresent(Shell::dispose);
        shown = Optional.empty();
    }
}
