package org.focalis.ui.internal.state;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.focalis.core.Span;
import org.junit.jupiter.api.Test;

class TimeTextTest {
    private static final TimeText CLOCK =
            new TimeText(Optional.of(LocalDateTime.of(2024, 5, 30, 23, 59, 58, 250_000_000)));

    @Test
    void ticksStandAtRoundClockTimesAcrossMidnight() {
        assertEquals(
                List.of(new TimeText.Tick(1.75, "00:00:00"), new TimeText.Tick(6.75, "00:00:05")),
                CLOCK.ticks(new Span(0, 10), 3));
        assertEquals(
                List.of("31 May 00:00", "1 Jun 00:00", "2 Jun 00:00"),
                CLOCK.ticks(new Span(0, 3 * 86_400), 4).stream()
                        .map(TimeText.Tick::label)
                        .toList());
    }

    @Test
    void timesAreRoundedAndNotCut() {
        assertEquals("00:00:00.00", CLOCK.of(1.7499, 2));
        assertEquals("1.75 s", new TimeText(Optional.empty()).of(1.7499, 2));
    }
}
