package org.focalis.formats.edf.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.focalis.core.io.TextFile;
import org.focalis.core.recording.Annotation;
import org.jspecify.annotations.Nullable;

/** The time-stamped annotation lists of EDF+. Onsets count from the header's start time. */
final class AnnotationLists {
    private static final char TEXT_END = 0x14;

    private static final Pattern STAMP =
            Pattern.compile("([+-]\\d{1,10}(?:[.,]\\d*)?)(?:\u0015(\\d{1,10}(?:[.,]\\d*)?)?)?");

    private final List<Annotation> annotations = new ArrayList<>();
    private int unreadable;

    List<Annotation> annotations() {
        return annotations;
    }

    int unreadable() {
        return unreadable;
    }

    /** The texts in a record's bytes, found without decoding them. */
    static int count(byte[] bytes) {
        int count = 0;
        boolean inTexts = false;
        boolean filled = false;
        for (byte letter : bytes) {
            if (letter == 0 || letter == TEXT_END) {
                count += inTexts && filled ? 1 : 0;
                inTexts = letter != 0;
                filled = false;
            } else {
                filled = true;
            }
        }
        return count;
    }

    /** Takes one record's bytes of one annotation signal, and gives the record's onset if they open with it. */
    OptionalDouble read(byte[] bytes) {
        OptionalDouble recordOnset = OptionalDouble.empty();
        int from = 0;
        for (int to = 0; to <= bytes.length; to++) {
            if (to == bytes.length || bytes[to] == 0) {
                if (to > from) {
                    OptionalDouble onset =
                            readList(TextFile.decodeField(bytes, from, to).split(String.valueOf(TEXT_END), -1));
                    recordOnset = from == 0 ? onset : recordOnset;
                }
                from = to + 1;
            }
        }
        return recordOnset;
    }

    /** Gives the list's onset if it keeps time, which it does by an empty first text. */
    private OptionalDouble readList(String[] parts) {
        Matcher stamp = STAMP.matcher(parts[0]);
        if (!stamp.matches() || parts.length < 2) {
            unreadable += parts[0].isBlank() ? 0 : 1;
            return OptionalDouble.empty();
        }
        boolean keepsTime = parts[1].isEmpty();
        OptionalDouble onset = keepsTime ? OptionalDouble.of(seconds(stamp.group(1))) : OptionalDouble.empty();
        for (int i = 1; i < parts.length; i++) {
            // Nihon Kohden's export leaves out the NUL after the time-keeping list, so the next stamp looks like a
            // text.
            Matcher next = STAMP.matcher(parts[i]);
            if (keepsTime && i + 1 < parts.length && !parts[i + 1].isEmpty() && next.matches()) {
                stamp = next;
            } else if (!parts[i].isBlank()) {
                annotations.add(new Annotation(
                        seconds(stamp.group(1)),
                        seconds(stamp.group(2)),
                        parts[i].strip().intern()));
            }
        }
        return onset;
    }

    private static double seconds(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }
}
