package org.focalis.ui.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Domain;
import org.focalis.engine.Inputs;

/** Where a refusal names an option of the command line, the desktop asks for its value instead. */
final class MissingOption {
    private static final Pattern NAMED =
            Pattern.compile("--(rate|variable|hypnogram-offset|stage-codes|stage-column|date-order)\\b");
    private static final Domain<Double> RATES = new Domain.Real(1, 1e6);
    private static final Domain<Double> OFFSETS = new Domain.Real(-1e9, 1e9);

    private MissingOption() {}

    /** The inputs to try again with; empty if the user gives up, or if the problem is another, which is then shown. */
    static Optional<Inputs> answer(Shell shell, Inputs inputs, Throwable problem) {
        String message = Worker.explain(problem).replace("&", "&&");
        Matcher named = NAMED.matcher(message);
        if (!(problem instanceof InputException) || !named.find()) {
            MessageDialog.openError(shell, "Cannot open the file", message);
            return Optional.empty();
        }
        String option = named.group(1);
        Domain<?> domain =
                option.equals("rate") ? RATES : option.equals("hypnogram-offset") ? OFFSETS : new Domain.Text();
        InputDialog dialog = new InputDialog(
                shell,
                "More is needed to open the file",
                message + "\n\nThe value for " + named.group() + ":",
                "",
                text -> !text.isBlank() && domain.parse(text).isPresent()
                        ? null
                        : "Give " + domain.description() + ".");
        return dialog.open() == InputDialog.OK
                ? Optional.of(with(inputs, option, dialog.getValue().strip()))
                : Optional.empty();
    }

    private static Inputs with(Inputs inputs, String option, String value) {
        Inputs.Scoring scoring = inputs.scoring();
        Map<String, String> settings = new HashMap<>(scoring.settings());
        settings.put(option.replace('-', '_'), value);
        return switch (option) {
            case "rate" ->
                inputs.withOptions(inputs.options().withRate(RATES.parse(value).orElseThrow()));
            case "variable" -> inputs.withOptions(inputs.options().withVariable(value));
            case "hypnogram-offset" ->
                inputs.withScoring(new Inputs.Scoring(scoring.file(), OFFSETS.parse(value), scoring.settings()));
            default -> inputs.withScoring(new Inputs.Scoring(scoring.file(), scoring.offset(), settings));
        };
    }
}
