package org.focalis.ui.internal.state;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import org.focalis.core.Span;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Numbers;

/** Writes the times of a recording: by the clock if it has a start, else as time elapsed. */
public record TimeText(Optional<LocalDateTime> start) {
    private static final double[] STEPS = {
        0.01,
        0.02,
        0.05,
        0.1,
        0.2,
        0.5,
        1,
        2,
        5,
        10,
        15,
        30,
        60,
        120,
        300,
        600,
        900,
        1800,
        3600,
        7200,
        10_800,
        21_600,
        43_200,
        86_400,
        7 * 86_400
    };

    public record Tick(double time, String label) {}

    /** @param decimals of a second, up to 3 */
    public String of(double seconds, int decimals) {
        return start.map(first -> format(
                        first,
                        seconds + 0.5 * Math.pow(10, -decimals),
                        "HH:mm:ss" + (decimals == 0 ? "" : "." + "S".repeat(decimals))))
                .orElseGet(() -> Numbers.fixed(seconds, decimals) + " s");
    }

    public Optional<String> date(double seconds) {
        return start.map(first -> format(first, seconds, "d MMM uuuu"));
    }

    private static String format(LocalDateTime start, double seconds, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(ClockText.after(start, seconds));
    }

    /** At round times, at most so many. */
    public List<Tick> ticks(Span span, double most) {
        double step = Arrays.stream(STEPS)
                .filter(candidate -> span.duration() / candidate <= most)
                .findFirst()
                .orElse(span.duration());
        double offset =
                start.map(first -> first.toLocalTime().toNanoOfDay() / 1e9).orElse(0.0);
        return LongStream.rangeClosed((long) Math.ceil((span.onset() + offset) / step - 1e-6), (long)
                        Math.floor((span.end() + offset) / step + 1e-6))
                .mapToObj(n -> new Tick(n * step - offset, label(n * step - offset, step)))
                .toList();
    }

    private String label(double time, double step) {
        if (step < 60) {
            return of(time, step >= 1 ? 0 : step >= 0.1 ? 1 : 2);
        }
        return start.map(first -> format(first, time + 0.5, step >= 10_800 ? "d MMM HH:mm" : "HH:mm"))
                .orElse(step >= 3600 ? Math.round(time / 3600) + " h" : Math.round(time / 60) + " min");
    }
}
