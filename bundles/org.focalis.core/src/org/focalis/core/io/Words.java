package org.focalis.core.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Helps messages say the same thing in the same way. */
public final class Words {
    private static final int LONGEST_COMPARED = 64;

    private Words() {}

    /** {@code 1 channel}, {@code 2 channels}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** {@code A1, A2 and A3}; a long list ends with how many more there are. */
    public static String list(Collection<String> items) {
        return list(items, item -> item);
    }

    /** Names only the items that are shown. */
    public static <T> String list(Collection<T> items, Function<T, String> name) {
        List<String> shown = new ArrayList<>(
                items.stream().limit(items.size() > 12 ? 10 : 12).map(name).toList());
        if (shown.size() < items.size()) {
            shown.add(items.size() - shown.size() + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    /** The start of a user's text, on one line, to quote in a message. */
    public static String quoted(String text) {
        String line = printable(text.strip());
        return "'" + (line.length() > 40 ? line.substring(0, 40) + "…" : line) + "'";
    }

    /** The text with a space for each control character, which could steer a terminal or break a line, and for what XML forbids. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }

    /** {@code Did you mean 'x'? }, or nothing if no candidate is near. */
    public static String suggestion(String typed, Collection<String> candidates) {
        return nearest(typed, candidates)
                .map(name -> "Did you mean '" + name + "'? ")
                .orElse("");
    }

    /** The candidate that the fewest edits reach, if that is at most half of its letters. */
    public static Optional<String> nearest(String typed, Collection<String> candidates) {
        return candidates.stream()
                .min(Comparator.comparingInt(candidate -> edits(typed, candidate)))
                .filter(best -> 2 * edits(typed, best) <= Math.max(best.length(), typed.length()));
    }

    /** Breaks prose between words. */
    public static List<String> wrapped(String text, int width) {
        return Pattern.compile("\\S.{0," + (width - 1) + "}(?= |$)|\\S+")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** Yes and no as people type them. */
    public static Optional<Boolean> yesOrNo(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "y", "1", "1.0", "x", "on", "ja", "oui", "wahr", "vrai" -> Optional.of(true);
            case "false", "f", "no", "n", "0", "0.0", "off", "nein", "non", "falsch", "faux" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** Levenshtein's distance, without regard to letter case. */
    private static int edits(String from, String to) {
        int columns = Math.min(to.length(), LONGEST_COMPARED);
        int[] row = IntStream.rangeClosed(0, columns).toArray();
        for (int i = 0; i < Math.min(from.length(), LONGEST_COMPARED); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= columns; j++) {
                int replaced = diagonal + (from.regionMatches(true, i, to, j - 1, 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[columns];
    }
}
