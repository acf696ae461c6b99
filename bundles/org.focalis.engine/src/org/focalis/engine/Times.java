package org.focalis.engine;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Header;

/** Reads the times that users type: seconds from the start, a clock time, or a date and a clock time. */
public final class Times {
    static final double DAY = 86_400;

    private final Header header;

    public Times(Header header) {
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
    public double within(String option, String text) {
        double seconds = seconds(option, text);
        if (seconds >= header.duration()) {
            throw outside(option, text);
        }
        return seconds;
    }

    public double seconds(String option, String text) {
        double seconds = Numbers.parseTyped(text.strip().replaceFirst(" ?s$", ""))
                .orElseGet(() -> fromClock(option, text.strip()));
        if (seconds < 0) {
            throw outside(option, text);
        }
        return seconds;
    }

    /** A date that can be read both ways is taken the way that lies within the recording. */
    public double fromClock(String option, String text) {
        ClockText clock = ClockText.parse(text)
                .orElseThrow(
                        () -> new InputException(
                                option + " " + Words.quoted(text) + " is no time",
                                "Give seconds from the start (90.5), a clock time (23:15:00), or a date too (2024-05-30T23:15:00)"));
        LocalDateTime start = header.start()
                .orElseThrow(() -> new InputException(
                        "the recording has no start time, so " + option + " " + text + " cannot be a clock time",
                        "Give seconds from the start"));
        List<Double> readings = (clock.dates().isEmpty() ? List.of(start.toLocalDate()) : clock.dates())
                .stream()
                        .map(date -> ClockText.secondsBetween(start, date.atTime(clock.time())))
                        // The start itself is often typed without its fraction of a second.
                        .map(seconds -> seconds > -1
                                ? Math.max(0, seconds)
                                : seconds + (clock.dates().isEmpty() ? DAY : 0))
                        .sorted(Comparator.comparingDouble(seconds -> Math.abs(seconds - header.duration() / 2)))
                        .toList();
        double other =
                clock.dates().isEmpty() ? readings.getFirst() + DAY : readings.size() > 1 ? readings.getLast() : -1;
        if (other >= 0 && other < header.duration()) {
            throw new InputException(
                    option + " " + text + " fits more than one day of the recording",
                    "Give the date, as in " + start.toLocalDate() + "T" + clock.time());
        }
        // A time of day that is not in the recording is the nearer one: before its start or after its end.
        boolean before = clock.dates().isEmpty() && readings.getFirst() - header.duration() > DAY - readings.getFirst();
        return readings.getFirst() - (before ? DAY : 0);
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
