package org.focalis.formats.brainvision.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.Limits;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Recording;
import org.focalis.testkit.Fuzz;
import org.focalis.testkit.ReaderContract;
import org.focalis.testkit.Readings;
import org.focalis.testkit.WriterContract;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What real BrainVision files do that readers forget. */
class DeviationsTest {
    private static final String HEADER = """
            Brain Vision Data Exchange Header File Version 1.0
            [Common Infos]
            DataFile=old.eeg
            MarkerFile=old.vmrk
            DataFormat=BINARY
            DataOrientation=MULTIPLEXED
            NumberOfChannels=2
            SamplingInterval=100000
            [Binary Infos]
            BinaryFormat=INT_16
            [Channel Infos]
            Ch1=A\\11,,0.5,µV
            Ch2=A2,,2,mV
            """;
    private static final String MARKERS = """
            [Marker Infos]
            Mk1=New Segment,,1,1,0,20240530235959500000
            Mk2=New Segment,,3,1,0,20240531000009500000
            Mk3=Comment,left\\1 arm,4,2,0
            """;

    @TempDir
    Path folder;

    private Path header;

    /** Renamed files, so the names in the header are stale; the data's ending is in capitals. */
    @BeforeEach
    void write() throws IOException {
        header = Files.writeString(folder.resolve("new.vhdr"), HEADER);
        Files.writeString(folder.resolve("new.vmrk"), MARKERS);
        Files.write(folder.resolve("new.DAT"), new byte[] {1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, -7, -1, 8, 0});
    }

    private static Recording open(Path file) {
        return new BrainVisionFormat().open(file, ReadOptions.NONE);
    }

    private static void assertSamples(Recording recording) {
        assertArrayEquals(
                new double[][] {{0.5, 1.5, 2.5, -3.5}, {4000, 8000, 12_000, 16_000}},
                recording.read(new int[] {0, 1}, 0, 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"new.vhdr", "new.vmrk", "new.DAT"})
    void anyOfTheThreeFilesOpensTheRecordingWithItsPause(String name) throws IOException {
        ReaderContract.check(new BrainVisionFormat(), folder.resolve(name), ReadOptions.NONE);
        try (Recording recording = open(folder.resolve(name))) {
            assertSamples(recording);
            assertEquals("A,1", recording.header().channels().getFirst().name());
            assertEquals(
                    List.of(new Span(0, 0.2), new Span(10, 10.2)),
                    recording.header().segments());
            assertEquals(
                    new Annotation(10.1, 0.2, "Comment/left, arm"),
                    recording.header().annotations().getLast());
        }
    }

    @Test
    void gapsAndAnnotationsSurviveWriting() throws IOException {
        WriterContract.check(new BrainVisionFormat(), folder.resolve("out.vhdr"), 16e6, false);
    }

    @Test
    void aPauseWithoutATimeStillBreaksTheSignal() throws IOException {
        Files.writeString(folder.resolve("new.vmrk"), "Mk1=New Segment,,3,1,0\n");
        try (Recording recording = open(header)) {
            assertEquals(
                    List.of(new Span(0, 0.2), new Span(0.2, 0.4)),
                    recording.header().segments());
            assertTrue(recording.header().warnings().getFirst().contains("1 pause"));
        }
    }

    @Test
    void aMissingMarkerFileIsAWarningAndAMissingDataFileARefusal() throws IOException {
        Files.delete(folder.resolve("new.vmrk"));
        try (Recording recording = open(header)) {
            assertSamples(recording);
            assertTrue(recording.header().warnings().getFirst().contains("marker file is missing"));
        }
        Files.delete(folder.resolve("new.DAT"));
        assertTrue(assertThrows(InputException.class, () -> open(header))
                .getMessage()
                .contains("new.eeg is missing"));
    }

    @Test
    void cutFramesGiveWhatIsWholeButCutVectorsAreRefused() throws IOException {
        Files.write(folder.resolve("new.DAT"), new byte[14]);
        try (Recording recording = open(header)) {
            assertEquals(3, recording.header().channels().getFirst().timeline().samples());
            assertTrue(recording.header().warnings().getFirst().contains("cut off"));
        }
        Files.writeString(header, HEADER.replace("MULTIPLEXED", "VECTORIZED"));
        assertThrows(InputException.class, () -> open(header));
    }

    @Test
    void textWithAChannelInEachLineIsRead() throws IOException {
        Files.writeString(
                header,
                HEADER.replace("MULTIPLEXED", "VECTORIZED").replace("=BINARY", "=ASCII")
                        + "[ASCII Infos]\nDecimalSymbol=,\nSkipColumns=1\n",
                StandardCharsets.ISO_8859_1);
        Files.writeString(folder.resolve("new.DAT"), "A1 1,0 3,0 5,0 -7,0\r\nA2 2 4 6 8\r\n");
        try (Recording recording = open(header)) {
            assertSamples(recording);
        }
    }

    @Tag(Fuzz.TAG)
    @ParameterizedTest
    @ValueSource(strings = {"new.vhdr", "new.vmrk", "new.DAT"})
    void damageGivesARecordingOrARefusal(String name) throws IOException {
        ReaderContract.checkDamage(new BrainVisionFormat(), header, folder.resolve(name), ReadOptions.NONE);
    }

    @Tag(Fuzz.TAG)
    @ParameterizedTest
    @ValueSource(strings = {"new.vhdr", "new.DAT"})
    void damageToTextSamplesGivesARecordingOrARefusal(String name) throws IOException {
        Files.writeString(header, HEADER.replace("=BINARY", "=ASCII") + "[ASCII Infos]\nSkipLines=1\nSkipColumns=1\n");
        Files.writeString(folder.resolve("new.DAT"), "t A1 A2\n0 1 2\n1 3 4\n2 5 6\n3 -7 8\n");
        ReaderContract.checkDamage(new BrainVisionFormat(), header, folder.resolve(name), ReadOptions.NONE);
    }

    @Test
    void aMarkerWhoseNumberIsRepeatedIsKept() throws IOException {
        Files.writeString(folder.resolve("new.vmrk"), MARKERS + "Mk3=Comment,seizure,4,1,0\n");
        assertEquals(
                4,
                Readings.header(new BrainVisionFormat(), header).annotations().size());
    }

    @Test
    void whatIsPastALimitIsRefused() throws IOException {
        RecordingFormat format = new BrainVisionFormat();
        Readings.assertRefused(
                format,
                Files.writeString(header, HEADER.replace("Channels=2", "Channels=4097")),
                "4097 channels, and the limit is 4096");
        Readings.assertRefused(
                format,
                Files.writeString(header, HEADER.replace("=100000", "=10")),
                "100000 Hz, and the limit is 50 kHz");
        assertEquals(
                Limits.HERTZ,
                Readings.header(format, Files.writeString(header, HEADER.replace("=100000", "=20")))
                        .channels()
                        .getFirst()
                        .rate());
        Files.writeString(folder.resolve("new.vmrk"), "Mk\n".repeat(Limits.EVENTS + 1));
        Readings.assertRefused(format, header, "new.vmrk: it has more than 10 million events");
    }
}
