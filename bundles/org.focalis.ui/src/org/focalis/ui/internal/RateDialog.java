package org.focalis.ui.internal;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.widgets.Shell;
import org.focalis.core.analysis.Domain;

/** Asks for the sampling rate of a file that does not say it. */
final class RateDialog {
    private static final Domain<Double> RATES = new Domain.Real(1, 1e6);

    private RateDialog() {}

    static Optional<Double> ask(Shell shell, String problem) {
        String cause = problem.replaceFirst("\\. [^.]*--rate.*", ".").replace("&", "&&");
        InputDialog dialog = new InputDialog(
                shell,
                "Sampling rate",
                cause + "\n\nSampling rate in Hz:",
                "",
                text -> RATES.parse(text).isPresent() ? null : "Give " + RATES.description() + ".");
        return dialog.open() == InputDialog.OK ? RATES.parse(dialog.getValue()) : Optional.empty();
    }
}
