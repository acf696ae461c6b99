package org.focalis.formats.text.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.focalis.core.io.Cells;
import org.focalis.core.io.Numbers;

/** The cells of a text recording. */
final class TextValues {
    private static final Set<String> MISSING = Set.of("", "nan", "na", "n/a", "#n/a", "null");
    private static final Pattern CLOCK = Pattern.compile("(?:[\\d./-]+[ T])?(\\d{1,2}):(\\d\\d):(\\d\\d(?:[.,]\\d+)?)");

    private TextValues() {}

    /** NaN for a value that is marked as missing; empty for anything else that is no number. */
    static Optional<Double> sample(String cell) {
        return Numbers.parse(cell)
                .or(() -> MISSING.contains(cell.toLowerCase(Locale.ROOT)) ? Optional.of(Double.NaN) : Optional.empty());
    }

    /** A number, or a clock time as seconds since midnight. */
    static Optional<Double> time(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        return clock.matches()
                ? Numbers.parse(clock.group(3))
                        .map(seconds -> seconds
                                + 60 * (Integer.parseInt(clock.group(2)) + 60 * Integer.parseInt(clock.group(1))))
                : Numbers.parse(cell);
    }

    /** Blank, a comment, or a spreadsheet's empty row; but not its error values, which start as comments do. */
    static boolean isFiller(String line) {
        return line.stripLeading().startsWith("#")
                ? !line.matches("\\s*#([A-Z/0]+[!?]|N/A).*")
                : line.chars().allMatch(c -> " \t,;|\"\u00a0".indexOf(c) >= 0);
    }

    /** The cells up to the last that is not empty. */
    static List<String> cells(String line, char separator) {
        List<String> cells = Cells.split(line, separator);
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(0, end);
    }
}
