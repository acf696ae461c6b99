package org.focalis.formats.edf.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.io.Limits;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;
import org.focalis.testkit.Bytes;
import org.focalis.testkit.Fuzz;
import org.focalis.testkit.MemoryRecording;
import org.focalis.testkit.ReaderContract;
import org.focalis.testkit.Readings;
import org.focalis.testkit.WriterContract;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What real EDF files do that the specification does not allow, or that readers forget. */
class DeviationsTest {
    @TempDir
    Path folder;

    private final List<Recording> opened = new ArrayList<>();

    @AfterEach
    void close() {
        opened.forEach(Recording::close);
    }

    private static EdfBytes plain() {
        return new EdfBytes("+0||", "+1||", "+2||");
    }

    private Recording open(byte[] bytes) throws IOException {
        opened.add(new EdfFormat().open(Files.write(folder.resolve(opened.size() + ".edf"), bytes), ReadOptions.NONE));
        return opened.getLast();
    }

    private Header header(EdfBytes file) throws IOException {
        return open(file.bytes()).header();
    }

    private static double[] firstThree(Recording recording, int channel) {
        return recording.read(new int[] {channel}, 0, 3)[0];
    }

    @ParameterizedTest
    @CsvSource({"-1, 0", "2, 1", "9, 1", "3, 0"})
    void recordsAreCountedFromTheSize(String stated, int warnings) throws IOException {
        Header header = header(plain().put(236, 8, stated));
        assertEquals(3, header.duration());
        assertEquals(warnings, header.warnings().size());
    }

    @Test
    void aFileCutInItsDataGivesWhatIsWhole() throws IOException {
        Header header = open(Arrays.copyOf(plain().bytes(), EdfBytes.HEADER + 2 * EdfBytes.RECORD + 9))
                .header();
        assertEquals(2, header.duration());
        assertTrue(header.warnings().getFirst().contains("cut off"));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 255, 700, 1024, 1030})
    void aFileCutBeforeItsFirstRecordEndsIsRefused(int length) {
        assertTrue(assertThrows(InputException.class, () -> open(Arrays.copyOf(plain().bytes(), length)))
                .getMessage()
                .contains("cut off"));
    }

    @ParameterizedTest
    @CsvSource({
        "uV, 1",
        "UV, 1",
        "\u00b5V, 1",
        "\u00c2\u00b5V, 1",
        "\u00ce\u00bcV, 1",
        "\u0083\u00caV, 1",
        "mV, 1000",
        "V, 1e6",
        "nV, 0.001"
    })
    void everySpellingOfAVoltageGivesMicrovolts(String unit, double factor) throws IOException {
        Recording recording = open(plain().unit(0, unit).bytes());
        assertTrue(recording.header().channels().getFirst().isVoltage());
        assertArrayEquals(new double[] {0, 0.5 * factor, factor}, firstThree(recording, 0), 1e-9);
    }

    @Test
    void decimalCommasNulPaddingAndANegativeGainAreRead() throws IOException {
        Recording recording = open(new EdfBytes("+0||", "+0,5||")
                .put(244, 8, "0,5\0\0\0\0\0")
                .label(0, "\u00c91\0\0junk")
                .limits(0, "250,0", "-250,0", "-1000", "1000")
                .bytes());
        assertEquals(
                new Channel("É1", Channel.MICROVOLT, Timeline.continuous(8, 8)),
                recording.header().channels().getFirst());
        assertArrayEquals(new double[] {0, -0.25, -0.5}, firstThree(recording, 0), 1e-12);
    }

    @Test
    void aChannelWithoutAScaleIsFlaggedAndTheRestAreRead() throws IOException {
        for (EdfBytes file : List.of(
                plain().limits(0, "5", "5", "-1", "1"),
                plain().limits(0, "-5", "5", "7", "7"),
                plain().limits(0, "", "5", "-1", "1"))) {
            Recording recording = open(file.bytes());
            assertEquals(
                    Optional.of("no calibration"),
                    recording.header().channels().getFirst().fault());
            assertArrayEquals(new double[] {50, 50.5, 51}, firstThree(recording, 1));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "03.04.85, 16.00.16, '', 1985-04-03T16:00:16",
        "03.04.84, 16:00:16, '', 2084-04-03T16:00:16",
        "03.04.yy, 16.00.16, Startdate 03-apr-2091 X X X, 2091-04-03T16:00:16",
        "03.04.70, 16.00.16, Startdate 03-APR-1970 X X X, 1970-04-03T16:00:16",
        "00.00.00, 16.00.16, Startdate X X X X,",
        "03.04.19, noon, '',"
    })
    void theStartIsReadOrUnknown(String date, String time, String recording, LocalDateTime start) throws IOException {
        assertEquals(
                Optional.ofNullable(start),
                header(plain().put(168, 8, date).put(176, 8, time).put(88, 80, recording))
                        .start());
    }

    @Test
    void recordsWithGapsArePlacedByTheirStamps() throws IOException {
        Recording recording = open(new EdfBytes("+0.5||", "+1.5||\0+2\u00151.5|R\u00e9veil|two|", "+10.5||")
                .put(192, 44, "EDF+D")
                .bytes());
        assertEquals(
                List.of(new Span(0, 2), new Span(10, 11)), recording.header().segments());
        assertEquals(
                List.of(new Annotation(1.5, 1.5, "Réveil"), new Annotation(1.5, 1.5, "two")),
                recording.header().annotations());
        assertArrayEquals(
                new double[] {4, 4.5},
                recording.read(0, new Span(5, 10.5)).getFirst().values());
        ReaderContract.check(recording);
    }

    @Test
    void recordsThatOverlapAreRefused() {
        assertThrows(InputException.class, () -> header(new EdfBytes("+0||", "+0.5||").put(192, 44, "EDF+D")));
    }

    @Test
    void aGapInAFileThatCallsItselfContinuousIsKeptAndReported() throws IOException {
        Header header = header(new EdfBytes("+0||", "+7||"));
        assertEquals(List.of(new Span(0, 1), new Span(7, 8)), header.segments());
        assertEquals(1, header.warnings().size());
    }

    /** A sparse file, which takes no room. Its records of 200 MB are read in part. */
    @Test
    void samplesBeyondFourGigabytesAreFound() throws IOException {
        byte[] header = Arrays.copyOf(
                plain().label(2, "A3")
                        .put(192, 44, "")
                        .put(236, 8, "-1")
                        .put(256 + 216 * 3, 8, "99999966")
                        .bytes(),
                EdfBytes.HEADER);
        Path file = Files.write(folder.resolve("large.edf"), header);
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(EdfBytes.HEADER + 30 * 200_000_000L);
            out.seek(EdfBytes.HEADER + 29 * 200_000_000L);
            out.write(new byte[] {8, 0});
        }
        try (Recording recording = new EdfFormat().open(file, ReadOptions.NONE)) {
            assertArrayEquals(new double[] {0, 4, 0}, recording.read(new int[] {0}, 29 * 99_999_966L - 1, 3)[0]);
        }
    }

    @Tag(Fuzz.TAG)
    @Test
    void damageGivesARecordingOrARefusal() throws IOException {
        Path file = Files.write(
                folder.resolve("damaged.edf"),
                new EdfBytes("+0||", "+1||\0+1.5|mark|", "+5||")
                        .put(192, 44, "EDF+D")
                        .bytes());
        ReaderContract.checkDamage(new EdfFormat(), file, file, ReadOptions.NONE);
    }

    @ParameterizedTest
    @CsvSource({"edf, 65000", "bdf, 16000000"})
    void ratesGapsAndAnnotationsSurviveWriting(String ending, double steps) throws IOException {
        WriterContract.check(new EdfFormat(), folder.resolve("out." + ending), steps, true);
    }

    @Property(seed = "1", tries = 40)
    void anyLengthAtAnyUsualRateIsWrittenWholeOrPaddedAndMarked(
            @ForAll("usualRates") double rate, @ForAll @IntRange(min = 1, max = 9000) int samples) throws IOException {
        double[][] values = {new Random(samples).doubles(samples, 5000, 5100).toArray()};
        Path file = Files.createTempFile("out", ".bdf");
        new EdfWriter()
                .write(
                        new MemoryRecording(
                                Header.of(
                                        "",
                                        List.of(new Channel(
                                                "A1", Channel.MICROVOLT, Timeline.continuous(rate, samples)))),
                                values),
                        file,
                        new WriterContract.Job());
        try (Recording read = new EdfFormat().open(file, ReadOptions.NONE)) {
            Timeline timeline = read.header().channels().getFirst().timeline();
            assertEquals(rate, timeline.rate(), 1e-6 * rate);
            assertArrayEquals(values[0], read.read(new int[] {0}, 0, samples)[0], 1e-5);
            assertEquals(
                    (timeline.samples() - samples) / rate,
                    read.header().annotations().stream()
                            .mapToDouble(Annotation::duration)
                            .sum(),
                    1e-5);
        }
        Files.delete(file);
    }

    @Provide
    Arbitrary<Double> usualRates() {
        return Arbitraries.of(200.0, 256.0, 999.412, 238 / 0.23814, 1024.0, 2000.0, 30_000.0, 32_768.0);
    }

    @Test
    void whatIsWrittenReadsBack() throws IOException {
        double[][] values = {new Random(0).doubles(300, -80, 80).toArray(), new double[300]};
        Timeline timeline = Timeline.continuous(100, 300);
        Header header = Header.of(
                        "",
                        List.of(
                                new Channel("A'1", Channel.MICROVOLT, timeline),
                                new Channel("B1", Channel.MICROVOLT, timeline)))
                .withStart(Optional.of(LocalDateTime.parse("2024-05-30T23:15:00.25")))
                .withAnnotations(List.of(new Annotation(1.5, 0.25, "crise à gauche")))
                .withSimulated(true);
        Path file = folder.resolve("written.edf");
        new EdfWriter().write(new MemoryRecording(header, values), file, new WriterContract.Job());
        Recording read = open(Files.readAllBytes(file));
        assertEquals(
                List.of(header.channels(), header.start(), header.annotations(), true),
                List.of(
                        read.header().channels(),
                        read.header().start(),
                        read.header().annotations(),
                        read.header().simulated()));
        assertArrayEquals(values[0], read.read(new int[] {0}, 0, 300)[0], 80.0 / 65_000);
    }

    @Tag(Fuzz.TAG)
    @Test
    void damageToAWrittenFileGivesARecordingOrARefusal() throws IOException {
        Path file = folder.resolve("written.bdf");
        WriterContract.check(new EdfFormat(), file, 16e6, true);
        ReaderContract.checkDamage(new EdfFormat(), file, file, ReadOptions.NONE);
    }

    @Test
    void sixtyDaysAreReadAndMoreAreRefused() throws IOException {
        Path file = folder.resolve("long.edf");
        Files.write(
                file, new EdfBytes("+0||", "+5183999||").put(192, 44, "EDF+D").bytes());
        assertEquals(Limits.SECONDS, Readings.header(new EdfFormat(), file).duration());
        Files.write(
                file, new EdfBytes("+0||", "+5184001||").put(192, 44, "EDF+D").bytes());
        Readings.assertRefused(new EdfFormat(), file, "more than 60 days");
        Files.write(file, new EdfBytes("+0||").bytes());
        Readings.assertRefused(
                new EdfFormat(),
                Bytes.grow(file, EdfBytes.HEADER + EdfBytes.RECORD * (Limits.SECONDS + 1L)),
                "more than 60 days");
    }

    @Test
    void annotationsAreCountedBeforeTheyAreRead() throws IOException {
        assertEquals(
                3,
                AnnotationLists.count(
                        "+0||\0+1|a|b|\0+2|c|\0\0".replace('|', '\u0014').getBytes(StandardCharsets.US_ASCII)));
        byte[] list = ("+0||\0+0|" + "a|".repeat(Limits.EVENTS + 1))
                .replace('|', '\u0014')
                .getBytes(StandardCharsets.US_ASCII);
        Path file = Files.write(
                folder.resolve("marks.edf"),
                Arrays.copyOf(
                        new EdfBytes("")
                                .put(256 + 216 * 3 + 16, 8, String.valueOf(list.length / 2))
                                .bytes(),
                        EdfBytes.HEADER + 16));
        Readings.assertRefused(
                new EdfFormat(), Files.write(file, list, StandardOpenOption.APPEND), "more than 10 million events");
        Files.write(
                file, new EdfBytes("").put(256 + 216 * 3 + 16, 8, "99999999").bytes());
        Readings.assertRefused(new EdfFormat(), Bytes.grow(file, 201_000_000), "bytes of annotations in a record");
    }
}
