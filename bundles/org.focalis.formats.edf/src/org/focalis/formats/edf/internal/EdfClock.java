package org.focalis.formats.edf.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The start of an EDF recording, which is local time. */
final class EdfClock {
    private static final DateTimeFormatter LONG_DATE = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("dd-MMM-uuuu")
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);

    private static final Pattern THREE_NUMBERS =
            Pattern.compile("(\\d{1,2}) ?[.:/ -] ?(\\d{1,2}) ?[.:/ -] ?(\\d{1,2})");
    private static final Pattern START_DATE = Pattern.compile("(?i)Startdate (\\d\\d-[a-z]{3}-\\d{4})\\b.*");

    private EdfClock() {}

    /** Empty if the date or the time cannot be read, as in many anonymised files. */
    static Optional<LocalDateTime> start(String date, String time, String recordingField) {
        Optional<LocalDate> day = parse(START_DATE, recordingField, found -> LocalDate.parse(found.group(1), LONG_DATE))
                .or(() -> parse(
                        THREE_NUMBERS,
                        date,
                        found -> LocalDate.of(year(part(found, 3)), part(found, 2), part(found, 1))));
        return day.flatMap(known ->
                parse(THREE_NUMBERS, time, found -> known.atTime(part(found, 1), part(found, 2), part(found, 3))));
    }

    private static int year(int twoDigits) {
        return twoDigits + (twoDigits >= 85 ? 1900 : 2000);
    }

    private static int part(Matcher found, int group) {
        return Integer.parseInt(found.group(group));
    }

    private static <T> Optional<T> parse(Pattern pattern, String text, Function<Matcher, T> value) {
        try {
            return Optional.of(pattern.matcher(text)).filter(Matcher::matches).map(value);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
