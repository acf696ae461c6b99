package org.focalis.ui.internal.widgets;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.InputDialog;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Domain;
import org.focalis.engine.Times;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Problems;

/** Asks for a time of the recording that is shown. */
public final class TimePrompt {
    private TimePrompt() {}

    /** @param outside whether it may lie before or after the recording */
    public static Optional<Double> ask(Desk desk, String title, boolean outside) {
        Times times = new Times(desk.patient.shown.get().orElseThrow().header());
        Function<String, Double> read = text -> outside
                ? new Domain.Real(-1e9, 1e9).parse(text).orElseGet(() -> times.fromClock("the time", text))
                : times.within("the time", text);
        InputDialog dialog = new InputDialog(
                Problems.window(),
                title,
                "Seconds from the recording's start, a clock time (23:15:00), or a date too (2024-05-30 23:15):",
                "",
                text -> {
                    try {
                        return Double.isFinite(read.apply(text)) ? null : "";
                    } catch (InputException e) {
                        return text.isBlank() ? "" : Problems.explain(e);
                    }
                });
        return dialog.open() == InputDialog.OK ? Optional.of(read.apply(dialog.getValue())) : Optional.empty();
    }
}
