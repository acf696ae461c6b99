package org.focalis.engine;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Header;

/** Reads the times that users type: seconds from the start, a clock time, or a date and a clock time. */
final class Times {
    private static final double DAY = 86_400;
    private static final DateTimeFormatter CLOCK = new DateTimeFormatterBuilder()
            .appendPattern("H:mm[:ss]")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .toFormatter(Locale.ROOT);

    private final Header header;

    Times(Header header) {
        this.header = header;
    }

    /** The part of the recording between the two, which holds signal. */
    Span range(Optional<String> from, Optional<String> to, Consumer<String> warn) {
        double onset = from.map(text -> within("--from", text)).orElse(0.0);
        double end = to.map(text -> seconds("--to", text)).orElse(header.duration());
        if (end <= onset) {
            throw new InputException(
                    "the selection ends at " + Numbers.rounded(end, 3) + " s, which is not after its start",
                    "Give --to a later time than --from");
        } else if (end > header.duration() + 1e-3) {
            warn.accept("The recording ends at " + Numbers.rounded(header.duration(), 3)
                    + " s, before the time given with --to.");
        }
        Span range = new Span(onset, Math.min(end, header.duration()));
        if (header.channels().stream()
                .allMatch(channel -> channel.timeline().within(range).isEmpty())) {
            throw new InputException(
                    "there is no signal from " + Numbers.rounded(onset, 3) + " to " + Numbers.rounded(end, 3) + " s",
                    "Choose a time in one of the segments that 'focalis info' lists");
        }
        return range;
    }

    /** A time before the recording's end. */
    double within(String option, String text) {
        double seconds = seconds(option, text);
        if (seconds >= header.duration()) {
            throw outside(option, text);
        }
        return seconds;
    }

    double seconds(String option, String text) {
        double seconds = Numbers.parseTyped(text.strip().replaceFirst(" ?s$", ""))
                .orElseGet(() -> fromClock(option, text.strip()));
        if (seconds < 0) {
            throw outside(option, text);
        }
        return seconds;
    }

    private double fromClock(String option, String text) {
        String[] parts = text.split("[T ]", 2);
        try {
            LocalTime time = LocalTime.parse(parts[parts.length - 1], CLOCK);
            LocalDateTime start = header.start()
                    .orElseThrow(() -> new InputException(
                            "it has no start time, so " + option + " cannot be a clock time",
                            "Give seconds from the start"));
            Duration elapsed = Duration.between(
                    start, time.atDate(parts.length == 2 ? LocalDate.parse(parts[0]) : start.toLocalDate()));
            double seconds = elapsed.toSeconds() + elapsed.toNanosPart() / 1e9;
            // The start itself is often typed without its fraction of a second.
            seconds = seconds > -1 ? Math.max(0, seconds) : seconds + (parts.length == 2 ? 0 : DAY);
            if (parts.length == 1 && seconds + DAY < header.duration()) {
                throw new InputException(
                        option + " " + text + " occurs on more than one day of the recording",
                        "Add the date, as in " + start.toLocalDate() + "T" + text);
            }
            return seconds;
        } catch (DateTimeParseException e) {
            throw new InputException(
                    option + " " + Words.quoted(text) + " is no time",
                    "Give seconds from the start (90.5), a clock time (23:15:00), or a date too (2024-05-30T23:15:00)");
        }
    }

    private InputException outside(String option, String text) {
        String clock = header.start()
                .map(start ->
                        ", or a clock time from " + DateTimeFormatter.ISO_LOCAL_TIME.format(start.withNano(0)) + " on")
                .orElse("");
        return new InputException(
                option + " " + text + " lies outside the recording",
                "Give a time from 0 to " + Numbers.rounded(header.duration(), 3) + " s" + clock);
    }
}
