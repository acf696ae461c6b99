package org.focalis.core.sleep;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.focalis.core.Span;

/**
 * A night's scoring.
 *
 * @param start the local clock time of second 0, if the file has a date and a time
 * @param timeOfDay the clock time of second 0, if the file has one, with or without a date
 * @param bouts in order and without overlap; time between them is unscored
 */
public record Hypnogram(
        Optional<LocalDateTime> start, Optional<LocalTime> timeOfDay, double epochSeconds, List<Bout> bouts) {
    /** Time spent in one stage, in seconds from the hypnogram's start. */
    public record Bout(Span span, SleepStage stage) {}

    public Hypnogram {
        bouts = List.copyOf(bouts);
    }
}
