package org.focalis.ui.internal;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.focalis.core.io.Words;

/** What is open or under way, with progress, a way to cancel, and the warnings. */
final class StatusBar {
    private static final int STEPS = 1000;

    private StatusBar() {}

    static void create(Composite parent, Session session) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 1).applyTo(bar);
        Label text = new Label(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(300, SWT.DEFAULT)
                .applyTo(text);
        ProgressBar progress = new ProgressBar(bar, SWT.SMOOTH);
        progress.setMaximum(STEPS);
        GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(progress);
        Button cancel = new Button(bar, SWT.PUSH);
        cancel.setText("Cancel");
        GridDataFactory.swtDefaults().applyTo(cancel);
        cancel.addListener(SWT.Selection, event -> session.cancel());
        Button warnings = new Button(bar, SWT.PUSH);
        GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(warnings);
        warnings.addListener(
                SWT.Selection,
                event -> MessageDialog.openWarning(
                        bar.getShell(),
                        "Warnings",
                        String.join("\n\n", session.status.get().warnings()).replace("&", "&&")));
        session.status.follow(bar, status -> {
            text.setText(Words.printable(status.text()).replace("&", "&&"));
            progress.setSelection((int) (STEPS * status.done().orElse(0)));
            text.setToolTipText(text.getText());
            show(progress, status.done().isPresent());
            show(cancel, status.done().isPresent());
            warnings.setText(Words.count(status.warnings().size(), "warning")
                    + (status.warnings().isEmpty() ? "" : "…"));
            warnings.setEnabled(!status.warnings().isEmpty());
            bar.layout();
        });
    }

    private static void show(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }
}
