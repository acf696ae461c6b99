package org.focalis.formats.micromed.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.testkit.Bytes;
import org.focalis.testkit.ExpectedValues;
import org.focalis.testkit.Fuzz;
import org.focalis.testkit.ReaderContract;
import org.focalis.testkit.Readings;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MicromedFormatTest {
    private static final RecordingFormat FORMAT = new MicromedFormat();

    @TempDir
    Path folder;

    @Test
    void theRealFileMatchesTheOtherReader() throws IOException {
        Path file = SharedData.file("formats/micromed/File_micromed_1.TRC");
        Header header = Readings.checkReal(FORMAT, file, channel -> 1);
        ExpectedValues expected = ExpectedValues.of(file);
        assertEquals(List.of(expected.names(), expected.start()), List.of(Readings.names(header), header.start()));
        ExpectedValues.assertAnnotations(expected.annotations(), header.annotations());
    }

    /** One channel in mV at 10 Hz: 2 samples from 1 s after the header's start, and 2 more from 6 s. */
    private static Bytes segmented() {
        return new Bytes(1008)
                .text(0, "* MICROMED  Brain-Quick file *")
                .numbers(128, 1, 30, 5, 124, 23, 0, 0)
                .numbers(138, 4, 1000)
                .numbers(142, 2, 1, 2, 10, 2)
                .numbers(175, 1, 4)
                .text(176, "ORDER   ")
                .numbers(184, 4, 420, 2)
                .text(192, "LABCOD  ")
                .numbers(200, 4, 430, 256)
                .text(208, "NOTE    ")
                .numbers(216, 4, 700, 88)
                .text(224, "TRONCA  ")
                .numbers(232, 4, 800, 24)
                .text(240, "EVENT A ")
                .numbers(248, 4, 830, 80)
                .numbers(420, 2, 1)
                .text(560, "A'1\u0001\u0001")
                .numbers(572, 4, 0, 65_535, 32_768, -32_768, 32_768)
                .numbers(592, 2, 1)
                .numbers(602, 2, 1)
                .numbers(700, 4, 3)
                .text(704, "crisi è")
                .numbers(800, 4, 10, 0, 60, 2)
                .text(830, "Spasm")
                .numbers(894, 4, 2, 4)
                .numbers(1000, 2, 32_768, 32_769, 32_767, 65_535);
    }

    @Tag(Fuzz.TAG)
    @Test
    void segmentsDelayTheStartAndCarryTheMarks() throws IOException {
        Path file = segmented().write(folder.resolve("cut.TRC"));
        ReaderContract.check(FORMAT, file, ReadOptions.NONE);
        Header header = Readings.header(FORMAT, file);
        assertEquals(List.of("A'1"), Readings.names(header));
        assertEquals("0-0.2 5-5.2", Readings.segments(header));
        assertEquals(Optional.of(LocalDateTime.parse("2024-05-30T23:00:01")), header.start());
        ExpectedValues.assertAnnotations(
                List.of(new Annotation(5.1, 0, "crisi è"), new Annotation(5, 0.2, "EVENT A/Spasm")),
                header.annotations());
        assertArrayEquals(new double[] {0, 1000, -1000, 32_767_000}, Readings.samples(FORMAT, file, 0));
        assertEquals(
                "0-0.2 6-6.2",
                Readings.segments(
                        Readings.header(FORMAT, segmented().numbers(800, 4, 0).write(folder.resolve("zero.TRC")))));
        ReaderContract.checkDamage(FORMAT, file, file, ReadOptions.NONE);
    }

    @Test
    void variantsAndImpossibleClaimsAreRefused() throws IOException {
        Readings.assertRefused(FORMAT, segmented().numbers(150, 2, 1).write(folder.resolve("a.TRC")), "compressed");
        Readings.assertRefused(FORMAT, segmented().numbers(175, 1, 3).write(folder.resolve("b.TRC")), "header type 3");
        Readings.assertRefused(
                FORMAT, segmented().numbers(142, 2, 600).write(folder.resolve("c.TRC")), "claims 600 channels");
        Readings.assertRefused(
                FORMAT, segmented().numbers(142, 2, 4097).write(folder.resolve("c.TRC")), "the limit is 4096");
        Readings.assertRefused(
                FORMAT,
                segmented().numbers(220, 4, 2_000_000_000).write(folder.resolve("d.TRC")),
                "NOTE zone lies beyond its end");
    }
}
