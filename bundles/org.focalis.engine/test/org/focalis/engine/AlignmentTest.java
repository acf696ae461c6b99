package org.focalis.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Settings;
import org.focalis.core.format.Confidence;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Timeline;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.HypnogramFormat;
import org.focalis.core.sleep.SleepStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignmentTest {
    private static final LocalDateTime START = LocalDateTime.parse("2024-05-30T20:00:00");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** Where an hour of N2 with these clocks lands in a recording of so many hours. */
    private Span aligned(
            Optional<LocalDateTime> start, Optional<LocalTime> timeOfDay, int hours, Optional<Double> offset)
            throws IOException {
        Bench bench = new Bench(folder);
        bench.add("hypnograms", "test", new HypnogramFormat() {
            @Override
            public String title() {
                return "Test";
            }

            @Override
            public Confidence recognise(Path file, byte[] head) {
                return Confidence.CERTAIN;
            }

            @Override
            public Hypnogram read(Path file, Settings settings) {
                return new Hypnogram(
                        start, timeOfDay, 30, List.of(new Hypnogram.Bout(new Span(0, 3600), SleepStage.N2)));
            }
        });
        Header header = Header.of("", List.of(new Channel("A1", "", Timeline.continuous(1, 3600L * hours))))
                .withStart(Optional.of(START));
        Inputs.Scoring scoring =
                new Inputs.Scoring(Optional.of(Files.writeString(folder.resolve("night"), "x")), offset, Map.of());
        return new Hypnograms(bench.catalog())
                .aligned(header, scoring, notice -> {}, warnings::add)
                .orElseThrow()
                .bouts()
                .getFirst()
                .span();
    }

    @Test
    void aDateOrATimeOfDayPlacesItAndAnOffsetOverridesBoth() throws IOException {
        Optional<LocalTime> one = Optional.of(LocalTime.of(1, 0));
        assertEquals(new Span(0, 3600), aligned(Optional.empty(), Optional.empty(), 1, Optional.empty()));
        assertEquals(List.of(), warnings);
        assertEquals(new Span(18_000, 21_600), aligned(Optional.empty(), one, 12, Optional.empty()));
        assertEquals(new Span(104_400, 108_000), aligned(Optional.of(START.plusHours(29)), one, 48, Optional.empty()));
        assertEquals(new Span(0, 3000), aligned(Optional.of(START.plusYears(1)), one, 12, Optional.of(-600.0)));
        assertTrue(warnings.getFirst().contains("only in part"));
    }

    @Test
    void aTimeOfDayThatFitsTwoNightsIsRefusedWithBothOffsets() {
        String message = assertThrows(
                        InputException.class,
                        () -> aligned(Optional.empty(), Optional.of(LocalTime.of(1, 0)), 48, Optional.empty()))
                .getMessage();
        assertTrue(message.endsWith("--hypnogram-offset: 18000 or 104400."), message);
    }
}
