package org.focalis.ui.internal.state;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.dialogs.InputDialog;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Domain;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.VoltageUnit;
import org.focalis.engine.Inputs;

/** Where a refusal names an option of the command line, the desktop asks for its value instead. */
public final class MissingOption {
    private static final Domain<Double> RATES = new Domain.Real(1, 1e6);
    private static final Domain<Double> OFFSETS = new Domain.Real(-1e9, 1e9);
    private static final Map<String, String> NAMES = Map.of(
            "rate", "Sampling rate (Hz)",
            "variable", "The matrix's name",
            "hypnogram-offset", "Offset (s)",
            "stage-codes", "Stage codes (aasm, rk, or 0=W,1=N1,…)",
            "stage-column", "The column's heading",
            "epoch-seconds", "Epoch (s)",
            "date-order", "Order of the date (dmy or mdy)");

    private MissingOption() {}

    /** What to try again with. Empty if the user gives up, or if the problem is another, which is then shown. */
    static Optional<ReadOptions> reading(ReadOptions options, Throwable problem) {
        return ask(problem, "rate|variable")
                .flatMap(answer -> answer.getKey().equals("rate")
                        ? rateAndUnit(options, answer.getValue())
                        : Optional.of(options.withVariable(answer.getValue())));
    }

    /** A file without a rate seldom has a unit, and some rules of detection depend on the scale. */
    private static Optional<ReadOptions> rateAndUnit(ReadOptions options, String rate) {
        InputDialog dialog = new InputDialog(
                Problems.window(),
                "The unit of the samples",
                "Unless the file says it, its samples are in (nV, µV, mV or V):",
                "µV",
                text -> VoltageUnit.parse(text).isPresent() ? null : "Give nV, µV, mV or V.");
        return dialog.open() == InputDialog.OK
                ? VoltageUnit.parse(dialog.getValue())
                        .map(options.withRate(RATES.parse(rate).orElseThrow())::withUnit)
                : Optional.empty();
    }

    /** As {@link #reading}. */
    public static Optional<Inputs.Scoring> scoring(Inputs.Scoring scoring, Throwable problem) {
        return ask(problem, "hypnogram-offset|stage-codes|stage-column|date-order|epoch-seconds")
                .map(answer -> {
                    Map<String, String> settings = new HashMap<>(scoring.settings());
                    settings.put(answer.getKey().replace('-', '_'), answer.getValue());
                    return answer.getKey().equals("hypnogram-offset")
                            ? new Inputs.Scoring(scoring.file(), OFFSETS.parse(answer.getValue()), scoring.settings())
                            : new Inputs.Scoring(scoring.file(), scoring.offset(), settings);
                });
    }

    private static Optional<Map.Entry<String, String>> ask(Throwable problem, String options) {
        String message = Problems.literal(Problems.explain(problem));
        Matcher named = Pattern.compile("( with)? --(" + options + ")\\b").matcher(message);
        if (!(problem instanceof InputException) || !named.find()) {
            Problems.dialog("Cannot open the file").accept(problem);
            return Optional.empty();
        }
        String option = named.group(2);
        Domain<?> domain =
                option.equals("rate") ? RATES : option.equals("hypnogram-offset") ? OFFSETS : new Domain.Text();
        InputDialog dialog = new InputDialog(
                Problems.window(),
                "More is needed to open the file",
                named.replaceAll(found -> found.group(1) == null ? "" : " below") + "\n\n" + NAMES.get(option) + ":",
                "",
                text -> text.isBlank()
                        ? ""
                        : domain.parse(text).isPresent() ? null : "Give " + domain.description() + ".");
        return dialog.open() == InputDialog.OK
                ? Optional.of(Map.entry(option, dialog.getValue().strip()))
                : Optional.empty();
    }
}
