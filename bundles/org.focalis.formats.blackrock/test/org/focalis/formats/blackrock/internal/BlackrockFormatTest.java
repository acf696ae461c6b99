package org.focalis.formats.blackrock.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Optional;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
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

class BlackrockFormatTest {
    private static final RecordingFormat FORMAT = new BlackrockFormat();

    @TempDir
    Path folder;

    @Test
    void theRealFileMatchesTheOtherReader() throws IOException {
        Path file = SharedData.file("formats/blackrock/Test_anonymized.ns3");
        Header header = Readings.checkReal(FORMAT, file, channel -> 1);
        // MNE keeps the stale bytes after a label's NUL, and ignores that the first packet starts 3.8 s after the time
        // origin.
        assertEquals(
                ExpectedValues.of(file).names().stream()
                        .map(name -> name.split("\0")[0])
                        .toList(),
                Readings.names(header));
        assertEquals(ExpectedValues.of(file).start().map(origin -> origin.plusNanos(3_800_000_000L)), header.start());
    }

    /** MNE fills the pause with zeros, which lowers its mean, and takes the header's milliseconds for microseconds. */
    @Test
    void aPauseIsAGapAndNotZeros() throws IOException {
        Path file = SharedData.file("formats/blackrock/test_BRSMPGRP_raw.ns3");
        ReaderContract.check(FORMAT, file, ReadOptions.NONE);
        Header header = Readings.header(FORMAT, file);
        assertEquals("0-0.05 0.075-0.15", Readings.segments(header));
        assertEquals(Optional.of(LocalDateTime.parse("2023-01-31T14:36:44.6")), header.start());
        JsonNode expected = ExpectedValues.of(file).json();
        for (int c = 0; c < header.channels().size(); c++) {
            double mean = expected.at("/channels/" + c + "/mean").asDouble();
            assertEquals(
                    mean,
                    Arrays.stream(Readings.samples(FORMAT, file, c)).sum()
                            / expected.get("samples").asInt(),
                    1e-6 * Math.abs(mean));
        }
    }

    @Test
    void version21IsRefusedByName() {
        Readings.assertRefused(FORMAT, SharedData.file("formats/blackrock/test_NEURALSG_raw.ns3"), "version 2.1");
    }

    /** One channel at 1000 Hz, a quarter of a µV a step. */
    private static Bytes header(int size, String magic, int ticks) {
        return new Bytes(size)
                .text(0, magic)
                .numbers(8, 1, 3, 0)
                .numbers(10, 4, 380)
                .numbers(286, 4, 30, ticks)
                .numbers(310, 4, 1)
                .text(314, "CC")
                .text(318, "A1")
                .numbers(336, 2, -32_764, 32_764, -8191, 8191)
                .text(344, "uV");
    }

    @Tag(Fuzz.TAG)
    @Test
    void packetsOfOneFrameJoinAndSplitAtAJump() throws IOException {
        Bytes bytes = header(380 + 4 * 15, "BRSMPGRP", 1_000_000_000);
        long[] nanoseconds = {0, 1_000_100, 2_000_000, 500_000_000};
        for (int i = 0; i < 4; i++) {
            bytes.numbers(380 + 15 * i, 1, 1)
                    .numbers(381 + 15 * i, 8, 1_700_000_000_000_000_000L + nanoseconds[i])
                    .numbers(389 + 15 * i, 4, 1)
                    .numbers(393 + 15 * i, 2, 4L * i);
        }
        Path file = bytes.write(folder.resolve("ptp.ns2"));
        ReaderContract.check(FORMAT, file, ReadOptions.NONE);
        assertEquals("0-0.003 0.5-0.501", Readings.segments(Readings.header(FORMAT, file)));
        assertArrayEquals(new double[] {0, 1, 2, 3}, Readings.samples(FORMAT, file, 0));
        ReaderContract.checkDamage(FORMAT, file, file, ReadOptions.NONE);
    }

    @Tag(Fuzz.TAG)
    @Test
    void aClockThatRestartsAndAPacketThatIsCutAreReported() throws IOException {
        Bytes bytes = header(380 + 13 + 13, "NEURALCD", 30_000)
                .numbers(380, 1, 1)
                .numbers(381, 4, 0, 2)
                .numbers(393, 1, 1)
                .numbers(394, 4, 0, 1_000_000_000);
        Path file = bytes.write(folder.resolve("restart.ns2"));
        Header header = Readings.header(FORMAT, file);
        assertEquals("0-0.002 0.002-0.004", Readings.segments(header));
        Readings.assertWarns(header, "restarts");
        Readings.assertWarns(header, "2 whole samples of the 1000000000 announced");
        ReaderContract.checkDamage(FORMAT, file, file, ReadOptions.NONE);
        Readings.assertRefused(
                FORMAT, bytes.numbers(310, 4, 2_000_000_000).write(file), "2000000000 channels, and the limit is 4096");
    }
}
