package org.focalis.formats.neuralynx.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.focalis.core.Span;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.Limits;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.testkit.Bytes;
import org.focalis.testkit.ExpectedValues;
import org.focalis.testkit.Fuzz;
import org.focalis.testkit.ReaderContract;
import org.focalis.testkit.Readings;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NeuralynxFormatTest {
    private static final RecordingFormat FORMAT = new NeuralynxFormat();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"LAHC1", "LAHC2", "LAHCu1", "xAIR1", "xEKG1"})
    void realFilesMatchTheOtherReader(String name) throws IOException {
        Path file = SharedData.file("formats/neuralynx/" + name + ".ncs");
        Header header = Readings.checkReal(FORMAT, file, channel -> 1);
        assertEquals(List.of(name), Readings.names(header));
        // MNE gives the time at which the file was made, 29 s before its first sample: a hypnogram would be an epoch
        // off.
        long stamp = ExpectedValues.of(file).json().get("first_timestamp_us").asLong();
        assertEquals(Optional.of(LocalDateTime.of(1970, 1, 1, 0, 0).plus(stamp, ChronoUnit.MICROS)), header.start());
    }

    /** MNE fills the gaps with zeros and counts those as samples. */
    @Test
    void shortRecordsLeaveGaps() throws IOException {
        Path file = SharedData.file("formats/neuralynx/LAHC1_3_gaps.ncs");
        ReaderContract.check(FORMAT, file, ReadOptions.NONE);
        ExpectedValues expected = ExpectedValues.of(file);
        double[] samples = Readings.samples(FORMAT, file, 0);
        assertEquals(expected.json().get("valid_samples_in_file").asInt(), samples.length);
        assertEquals(
                expected.json().at("/channels/0/mean").asDouble(),
                Arrays.stream(samples).sum() / expected.json().get("samples").asInt(),
                1e-4);
        assertArrayEquals(
                expected.annotations().stream().mapToDouble(Annotation::onset).toArray(),
                Readings.header(FORMAT, file).segments().stream()
                        .limit(3)
                        .mapToDouble(Span::end)
                        .toArray(),
                1e-5);
    }

    @Test
    void aFolderIsOneRecordingOfSeveralRatesWithItsEvents() {
        try (Recording recording = FORMAT.open(SharedData.file("formats/neuralynx"), ReadOptions.NONE)) {
            ReaderContract.check(recording);
            Header header = recording.header();
            assertEquals(List.of("LAHC1", "LAHC1_3_gaps", "LAHC2", "LAHCu1", "xAIR1", "xEKG1"), Readings.names(header));
            assertEquals(
                    List.of(2000.0, 32_000.0),
                    header.channels().stream().map(Channel::rate).distinct().toList());
            assertEquals(469e-6, header.channels().getFirst().timeline().timeOf(0), 1e-9);
            assertEquals(
                    new Annotation(5.845951, 0, "Stopping Recording"),
                    header.annotations().getLast());
        }
    }

    private Path write(String name, long firstStamp, int records, double recordMicroseconds) throws IOException {
        Bytes bytes = new Bytes(16_384 + 1044 * records)
                .text(
                        0,
                        "######## Neuralynx\r\n## Time Opened (m/d/y): 5/6/2009  (h:m:s.ms) 9:5:7.125\r\n-AcqEntName A1\r\n-SamplingFrequency 2000\r\n-ADBitVolts 1e-6\r\n");
        for (int r = 0; r < records; r++) {
            bytes.numbers(16_384 + 1044 * r, 8, firstStamp + Math.round(r * recordMicroseconds))
                    .numbers(16_400 + 1044 * r, 4, 512)
                    .numbers(16_404 + 1044 * r, 2, r + 1);
        }
        return bytes.write(folder.resolve(name));
    }

    @Tag(Fuzz.TAG)
    @Test
    void aRateThatIsOffIsMeasuredAndALaterFileGoesOn() throws IOException {
        write("A1.ncs", 1000, 200, 256_025.6);
        Path later = write("A1_0001.ncs", 100_001_000, 2, 256_025.6);
        try (Recording recording = FORMAT.open(folder, ReadOptions.NONE)) {
            ReaderContract.check(recording);
            assertEquals(1999.8, recording.header().channels().getFirst().rate(), 1e-3);
            assertEquals(100, recording.header().segments().get(1).onset(), 1e-9);
            assertEquals(
                    Optional.of(LocalDateTime.parse("2009-05-06T09:05:07")),
                    recording.header().start());
            assertEquals(2, recording.read(new int[] {0}, 201 * 512, 1)[0][0], 1e-9);
        }
        ReaderContract.checkDamage(FORMAT, later, later, ReadOptions.NONE);
    }

    @Tag(Fuzz.TAG)
    @Test
    void damageWithinAFolderGivesARecordingOrARefusal() throws IOException {
        write("A1.ncs", 1_700_000_000_000_000L, 2, 256_000);
        Path later = write("A1_0001.ncs", 1_700_000_009_000_000L, 42, 256_000);
        Path events = new Bytes(16_384 + 184)
                .numbers(16_390, 8, 1_700_000_000_100_000L)
                .text(16_440, "mark")
                .write(folder.resolve("Events.nev"));
        ReaderContract.checkDamage(FORMAT, folder, later, ReadOptions.NONE);
        ReaderContract.checkDamage(FORMAT, folder, events, ReadOptions.NONE);
    }

    @Test
    void whatIsPastALimitIsRefused() throws IOException {
        Readings.assertRefused(FORMAT, write("A1.ncs", 0, 2, 1e6 * Limits.SECONDS + 1e6), "more than 60 days");
        Bytes.grow(folder.resolve("Events.nev"), 16_384 + 184L * (Limits.EVENTS + 1));
        Readings.assertRefused(FORMAT, folder, "more than 10 million events");
    }
}
