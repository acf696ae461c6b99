package org.focalis.core.io;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A clock time as people and programs write it, perhaps with a date.
 *
 * @param dates none without a date; two, day first and then month first, where the text can be read both ways
 */
public record ClockText(List<LocalDate> dates, LocalTime time) {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:(.*?\\d)(?:T|,? +(?:- +)?))?(\\d{1,2})(?::(\\d\\d)(?::(\\d\\d)(?:[.,:](\\d{1,9}))?)?|\\.(\\d\\d)\\.(\\d\\d)) ?([ap]m)?Z?");
    private static final Pattern NUMERIC_DATE = Pattern.compile("(\\d{1,4})([./-])(\\d{1,2})\\2(\\d{1,4})");
    private static final Pattern NAMED_DATE = Pattern.compile(
            "(?:(\\d{1,2})[ .-]+(\\p{L}{3})\\p{L}*|(\\p{L}{3})\\p{L}*\\.? (\\d{1,2}))[ .,-]+(\\d{4}|\\d\\d)");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    public static Optional<ClockText> parse(String text) {
        if (text.length() > 60 || (text.indexOf(':') < 0 && text.indexOf('.') < 0)) {
            return Optional.empty();
        }
        Matcher found = TIME.matcher(text.strip());
        if (!found.matches()) {
            return Optional.empty();
        }
        boolean dotted = found.group(6) != null;
        int hour = number(found.group(2));
        if (found.group(8) != null && hour <= 12) {
            hour = hour % 12 + (found.group(8).equalsIgnoreCase("pm") ? 12 : 0);
        }
        int nanoseconds = number((Objects.toString(found.group(5), "") + "000000000").substring(0, 9));
        List<LocalDate> dates = found.group(1) == null ? List.of() : dates(found.group(1));
        try {
            LocalTime time = LocalTime.of(
                    hour, number(found.group(dotted ? 6 : 3)), number(found.group(dotted ? 7 : 4)), nanoseconds);
            // Anonymisers write a date of zeros.
            return found.group(1) != null && dates.isEmpty() && !found.group(1).matches("[0./-]+")
                    ? Optional.empty()
                    : Optional.of(new ClockText(dates, time));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The dates that a text can mean. Dots put the day first; 85 to 99 are years of the 1900s. */
    public static List<LocalDate> dates(String text) {
        Matcher named = NAMED_DATE.matcher(text.strip());
        if (named.matches()) {
            int month = 1
                    + MONTHS.indexOf(Objects.requireNonNullElse(named.group(2), named.group(3))
                            .toLowerCase(Locale.ROOT));
            return date(number(named.group(5)), month, number(named.group(1)) + number(named.group(4)))
                    .toList();
        }
        Matcher found = NUMERIC_DATE.matcher(text.strip());
        if (!found.matches()) {
            return List.of();
        }
        int first = number(found.group(1));
        int second = number(found.group(3));
        int third = number(found.group(4));
        if (found.group(1).length() == 4) {
            return date(first, second, third).toList();
        }
        return Stream.concat(
                        date(third, second, first),
                        found.group(2).equals(".") ? Stream.empty() : date(third, first, second))
                .distinct()
                .toList();
    }

    public static double secondsBetween(LocalDateTime from, LocalDateTime to) {
        Duration elapsed = Duration.between(from, to);
        return elapsed.toSeconds() + elapsed.toNanosPart() / 1e9;
    }

    /** To the microsecond. */
    public static LocalDateTime after(LocalDateTime start, double seconds) {
        return start.plus(Math.round(seconds * 1e6), ChronoUnit.MICROS);
    }

    /** Empty for a date or time that does not exist. */
    public static Optional<LocalDateTime> of(int year, int month, int day, int hour, int minute, int second) {
        try {
            return Optional.of(LocalDateTime.of(year, month, day, hour, minute, second));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The one moment that the text means, if it has a date that can be read one way only. */
    public Optional<LocalDateTime> moment() {
        return dates.size() == 1 ? Optional.of(dates.get(0).atTime(time)) : Optional.empty();
    }

    private static Stream<LocalDate> date(int year, int month, int day) {
        return of(year >= 100 ? year : year + (year >= 85 ? 1900 : 2000), month, day, 0, 0, 0)
                .map(LocalDateTime::toLocalDate)
                .stream();
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
