package org.focalis.ui.internal.state;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;
import org.focalis.engine.SiteBundles;

/** Turns failures into plain words and dialogs. */
public final class Problems {
    /** The engine's remedies name options of the command line. These are the desktop's names for the same things. */
    private static final List<Map.Entry<String, String>> WORDS = List.of(
            Map.entry("with --hypnogram(?!-)", "with Study > Add Hypnogram"),
            Map.entry("with --seizure-words", "under Seizure words"),
            Map.entry("with --seizure", "by a click on the traces and the S key"),
            Map.entry("Write --set ", "Set "),
            Map.entry("'focalis list'", "the manual"),
            Map.entry("'focalis info' lists", "the overview shows"),
            Map.entry("'focalis describe'", "Analysis > Run Analysis"),
            Map.entry(", or add --force to replace it", ""),
            Map.entry("--implantation", "the Implantation tab"),
            Map.entry("--from\\b", "From"),
            Map.entry("--to\\b", "To"),
            Map.entry("--stages", "Sleep stages"),
            Map.entry("--intervals", "Intervals"),
            Map.entry("--channels", "Channels"),
            Map.entry("--montage", "montage"));

    private Problems() {}

    public static String explain(Throwable problem) {
        String text = switch (problem) {
            case InputException _ -> plain(String.valueOf(problem.getMessage()));
            case OutOfMemoryError _ ->
                "There is not enough memory. Show less at once, or set fewer threads under File > Preferences.";
            default ->
                SiteBundles.culprit(problem)
                                .map(bundle -> "A fault in the bundle " + bundle)
                                .orElse("An internal fault")
                        + ": " + problem + ". What was shown as done is saved. Report this to the authors.";
        };
        return text.matches("(?s)[a-z]+ .*") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    /** A sentence of the engine's, in the desktop's words. */
    public static String plain(String sentence) {
        String text = Words.printable(sentence);
        for (Map.Entry<String, String> word : WORDS) {
            text = text.replaceAll(word.getKey(), word.getValue());
        }
        return text;
    }

    /** For a label, where a lone ampersand would vanish. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static Consumer<Throwable> dialog(String title) {
        return problem -> {
            if (!(problem instanceof InputException)) {
                System.getLogger("org.focalis.ui").log(System.Logger.Level.ERROR, title, problem);
            }
            MessageDialog.openError(window(), title, literal(explain(problem)));
        };
    }

    /** The one that a new dialog belongs to. */
    public static Shell window() {
        Display display = Display.getCurrent();
        return Optional.ofNullable(display.getActiveShell())
                .or(() -> Arrays.stream(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getMenuBar() != null)
                        .findFirst())
                .orElseGet(() -> display.getShells()[0]);
    }
}
