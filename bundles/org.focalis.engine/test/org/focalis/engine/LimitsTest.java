package org.focalis.engine;

import static org.focalis.testkit.Readings.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.focalis.core.InputException;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.SheetReader;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;
import org.focalis.testkit.Bytes;
import org.focalis.testkit.MemoryRecording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits that hold whichever format read a recording, a site's too, and those of tables and JSON. */
class LimitsTest {
    @TempDir
    Path folder;

    private static Header header(int channels, double rate, double seconds) {
        return Header.of(
                "Site",
                Collections.nCopies(
                        channels,
                        new Channel("A1", Channel.MICROVOLT, Timeline.continuous(rate, Math.round(rate * seconds)))));
    }

    private Header open(Header... runs) throws IOException {
        Bench bench = new Bench(folder);
        Inputs inputs = bench.inputs(Arrays.stream(runs)
                .map(run -> new MemoryRecording(run, new double[0][]))
                .toArray(Recording[]::new));
        try (Recording recording = new Recordings(bench.catalog()).join(inputs.files(), ReadOptions.NONE)) {
            return recording.header();
        }
    }

    private static Header marked(int events) {
        return header(1, 1, 1).withAnnotations(Collections.nCopies(events, new Annotation(0, 0, "x")));
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("file"), text);
    }

    @Test
    void aRecordingOpensAtEveryLimitAndNotPastOne() throws IOException {
        assertEquals(60 * 86_400, open(header(4096, 50_000, 60 * 86_400)).duration());
        assertRefused("run0: it has 4097 channels, and the limit is 4096", () -> open(header(4097, 1, 1)));
        assertRefused("50001 Hz, and the limit is 50 kHz", () -> open(header(1, 50_001, 1)));
        assertRefused("limit of 50 kHz", () -> ReadOptions.NONE.withRate(50_001));
        assertRefused("more than 60 days", () -> open(header(1, 1, 60 * 86_400 + 1)));
    }

    @Test
    void joinedFilesCountTogether() throws IOException {
        IntFunction<Header> day = number -> header(2, 1, 86_400)
                .withStart(Optional.of(LocalDateTime.of(2024, 1, 1, 0, 0).plusDays(number)));
        assertEquals(Limits.SECONDS, open(day.apply(0), day.apply(59)).duration());
        assertRefused("run0: it ends more than 60 days after run1 starts", () -> open(day.apply(60), day.apply(0)));
        Header half = marked(Limits.EVENTS / 2 + 1);
        assertRefused(
                "run1: it has more than 10 million events together with the files before it", () -> open(half, half));
    }

    @Test
    void eventsAreCountedBeforeTheyAreRead() throws IOException {
        Path table = write("Ward 3\n\nonset,type\n" + "1\n".repeat(Limits.EVENTS));
        assertEquals(Limits.EVENTS, SheetReader.open(table, List.of("onset")).rows(Limits.EVENTS));
        assertRefused("more than 10 million events", () -> EventTable.addTo(marked(1), table));
        Files.writeString(table, "2", StandardOpenOption.APPEND);
        assertRefused("more than 10 million events", () -> EventList.read(table));
        assertRefused("larger than 16 MB", () -> Sheet.read(table, List.of("onset")));
        assertRefused("more than 500,000 lines", () -> Sheet.readings(write("1\n".repeat(Limits.ROWS + 1))));
    }

    @Test
    void aQuoteThatIsNeverClosedCannotSwallowTheRowsAfterIt() throws IOException {
        assertEquals(
                2,
                EventTable.addTo(marked(0), write("onset,type\n0,\"two\nlines\"\n1,\"seizure\""))
                        .annotations()
                        .size());
        for (String text : List.of("onset,type\n0,\"aura\n1,seizure\n", "onset\ttype\n0\t\"aura\n1\tseizure")) {
            assertRefused("quote", () -> EventTable.addTo(marked(0), write(text)));
        }
    }

    @Test
    void anEventBeyondAnyClockIsRefused() {
        assertRefused(
                "in line 3, the event lies centuries",
                () -> EventTable.addTo(marked(0), write("onset,duration,type\n0,0,a\n1e308,1e308,b\n")));
    }

    @Test
    void jsonIsMeasuredBeforeItIsParsed() throws IOException {
        IntFunction<String> nested = depth -> "[".repeat(depth) + "\"[\\\"[\\\\\"" + "]".repeat(depth);
        assertEquals(1, Json.read(write(nested.apply(Limits.NESTING))).size());
        assertRefused("more than 64 levels of nesting", () -> Json.read(write(nested.apply(Limits.NESTING + 1))));
        assertRefused("more than 20 million values", () -> Json.read(write("[" + "0,".repeat(Limits.JSON_VALUES))));
        assertRefused(
                "larger than 200 MB",
                () -> SavedResult.provenance(Bytes.grow(folder.resolve("provenance.json"), 200_000_001)
                        .getParent()));
    }

    @Test
    void aRefusalThatQuotesDamageIsOneShortLineWithItsRemedy() {
        for (String damage : List.of("\u001b[2J\n", "x".repeat(100_000), "x ".repeat(100_000))) {
            String message = new InputException(folder, damage + " is missing", "Restore it").getMessage();
            assertTrue(message.matches("\\P{Cc}{1,4001}") && message.endsWith("is missing. Restore it."), message);
        }
    }
}
