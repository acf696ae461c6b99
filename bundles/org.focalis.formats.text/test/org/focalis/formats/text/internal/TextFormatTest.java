package org.focalis.formats.text.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.VoltageUnit;
import org.focalis.core.io.Limits;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;
import org.focalis.testkit.Fuzz;
import org.focalis.testkit.MemoryRecording;
import org.focalis.testkit.ReaderContract;
import org.focalis.testkit.Readings;
import org.focalis.testkit.SharedData;
import org.focalis.testkit.WriterContract;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormatTest {
    private static final ReadOptions AT_100_HZ = ReadOptions.NONE.withRate(100);
    private static final double[][] VALUES = {{1.5, -2.25, 3}, {-10, 20.5, 0.001}};

    @TempDir
    Path folder;

    private Path file(String text, Charset charset) throws IOException {
        return Files.writeString(
                folder.resolve("signal.csv"), text.replace("/", "\n").replace("~", "\t"), charset);
    }

    private Recording open(String text) throws IOException {
        return new TextFormat().open(file(text, StandardCharsets.UTF_8), AT_100_HZ);
    }

    private static void assertClean(Recording opened, String... names) {
        try (Recording recording = opened) {
            assertEquals(
                    List.of(names),
                    recording.header().channels().stream().map(Channel::name).toList());
            assertEquals(0.03, recording.header().duration());
            assertArrayEquals(VALUES, recording.read(new int[] {0, 1}, 0, 3));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A1,A2/1.5,-10/-2.25,20.5/3,0.001/",
                "A1;A2\r/1,5;-10\r/-2,25;20,5\r/3;1E-3",
                "A1~A2~/1,5~-10~/-2,25~20,5~/3~0,001~/~~/",
                "  A1   A2/ 1.5  -10/-2.25 20.5/   3 .001//",
                "\"A1\",\"A2\"/\"1,5\",\"-10\"/\"-2,25\",\"20,5\"/\"3\",\"0,001\"",
                "Export of ward 3,/,/A1,A2/1.5,-10//-2.25,20.5/3,0.001",
                "2024/A1,A2/1.5,-10/-2.25,20.5/3,0.001",
                "sep=;/A1;A2/1.5;-10/\u22122.25;20.5/3;0.001",
                "# made by savetxt/# A1,A2/1.5,-10/-2.25,20.5/3,0.001/# end",
                "Time (s),A1,A2/0,1.5,-10/0.01,-2.25,20.5/0.02,3,0.001",
                "clock,A1,A2/23:00:00.00,1.5,-10/23:00:00.01,-2.25,20.5/23:00:00.02,3,0.001",
                ",A1,A2/0,1.5,-10/1,-2.25,20.5/2,3,0.001",
                "A1 (µV),A2 [uV]/1.5,-10/-2.25,20.5/3,0.001",
                "A1,A2/uV,uV/1.5,-10/-2.25,20.5/3,0.001",
                "A1,A2/-,-/1.5,-10/-2.25,20.5/3,0.001",
                "A1,note,A2/1.5,awake,-10/-2.25,asleep,20.5/3,asleep,0.001",
                "A1,A2/1.5,-10/-2.25,20.5/3,0.001/4.7"
            })
    void everyUsualLayoutGivesTheCleanFile(String text) throws IOException {
        assertClean(open(text), "A1", "A2");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void everyUsualEncodingGivesTheCleanFile(Charset charset, boolean marked) throws IOException {
        assertClean(
                new TextFormat()
                        .open(file((marked ? "\uFEFF" : "") + "É1,A’2/1.5,-10/-2.25,20.5/3,0.001", charset), AT_100_HZ),
                "É1",
                "A’2");
    }

    @Test
    void gapsSurviveWritingAndAHeadingIsNoFormula() throws IOException {
        Timeline timeline = new Timeline.Builder(100).add(0, 2).add(7.5, 1).build();
        Header header = Header.of(
                        "",
                        List.of(
                                new Channel("=A1", Channel.MICROVOLT, timeline),
                                new Channel("A,2", Channel.MICROVOLT, timeline)))
                .withAnnotations(List.of(new Annotation(7.5, 0, "mark")));
        new TextWriter()
                .write(new MemoryRecording(header, VALUES), folder.resolve("out.csv"), new WriterContract.Job());
        try (Recording read = new TextFormat().open(folder.resolve("out.csv"), AT_100_HZ)) {
            assertEquals(
                    List.of(
                            new Channel("'=A1", Channel.MICROVOLT, timeline),
                            header.channels().get(1)),
                    read.header().channels());
            assertArrayEquals(VALUES, read.read(new int[] {0, 1}, 0, 3));
        }
        assertEquals("onset\tduration\ttrial_type\n7.5\t0\tmark\n", Files.readString(folder.resolve("out_events.tsv")));
    }

    @Test
    void channelsWithoutAHeaderAreNumbered() throws IOException {
        assertClean(open("  1.5,  -10/ -2.25, 20.5/ 3, 0.001"), "1", "2");
    }

    @Test
    void oneNameOverCommasMakesThemDecimal() throws IOException {
        try (Recording recording = open("A1/1,5/-2,25/3")) {
            assertArrayEquals(new double[][] {VALUES[0]}, recording.read(new int[] {0}, 0, 3));
        }
    }

    @Test
    void unitsComeFromTheHeaderThenFromTheOption() throws IOException {
        try (Recording recording = new TextFormat()
                .open(file("A1 (mV),A2/1.5,NaN/2,3", StandardCharsets.UTF_8), AT_100_HZ.withUnit(VoltageUnit.VOLT))) {
            assertArrayEquals(new double[][] {{1500, 2000}, {Double.NaN, 3e6}}, recording.read(new int[] {0, 1}, 0, 2));
            assertTrue(recording.header().warnings().getFirst().contains("1 value as missing"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,5/2,25/3,5|may be two channels or one number",
                "A1,A2/1.5,2/1.5,oops/3.5,4/5,6|line 3 holds 'oops'",
                "A1,A2/inf,2.5/1.5,2/3.5,4/5,6|line 2 holds 'inf'",
                "A1;A2/1,5;1.999,5/1,5;2/3,5;4/5;6|line 2 holds '1.999,5'",
                "A1,A2/1.5,2/#REF!,2/3.5,4/5,6|line 3 holds '#REF!'",
                "A1,A2/1.5,2/1.5/3.5,4/5,6|line 3 does not hold 2 values",
                "A1,A2/1,5,2,5/3,5,4,5|names 2 columns, but the rows below hold 4",
                "time,A1/0,1.5/0.5,2.5/1,3.5|read as seconds it gives 2 Hz",
                "Dear colleague,/please find|no columns of numbers"
            })
    void whatIsAmbiguousOrBrokenIsRefusedWithItsCause(String text, String cause) {
        String message = assertThrows(InputException.class, () -> open(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void realFilesKeepTheContract() throws IOException {
        for (String name : List.of(
                "hfo/burnos2014/example.csv",
                "ictal/pt01_seizure1.csv",
                "nonlinear/bern-barcelona/Data_F_Ind3009.txt")) {
            ReaderContract.check(new TextFormat(), SharedData.file(name), AT_100_HZ);
        }
        try (Recording recording = new TextFormat().open(SharedData.file("hfo/burnos2014/example.csv"), AT_100_HZ)) {
            assertArrayEquals(
                    SharedData.column("hfo/burnos2014/example.csv"), recording.read(new int[] {0}, 0, 60_000)[0]);
        }
    }

    @Tag(Fuzz.TAG)
    @Test
    void damageGivesARecordingOrARefusal() throws IOException {
        Path file = file(
                "Title/time;A1;A2/"
                        + IntStream.range(0, 30)
                                .mapToObj(i -> i + ";1,5;-" + i + "/")
                                .collect(Collectors.joining()),
                StandardCharsets.UTF_8);
        ReaderContract.checkDamage(new TextFormat(), file, file, AT_100_HZ);
    }

    @Tag(Fuzz.TAG)
    @Test
    void damageToAWrittenFileGivesARecordingOrARefusal() throws IOException {
        Path file = folder.resolve("written.csv");
        new TextWriter().write(MemoryRecording.labelled("A1", "B, 2"), file, new WriterContract.Job());
        ReaderContract.checkDamage(new TextFormat(), file, file, AT_100_HZ);
    }

    private Path wide(int channels) throws IOException {
        String row = ",1".repeat(channels) + "\n";
        return Files.writeString(
                folder.resolve("wide.csv"), "time" + ",A".repeat(channels) + "\n0" + row + "0.01" + row);
    }

    @Test
    void aTimeColumnDoesNotCountTowardsTheLimitOfChannels() throws IOException {
        try (Recording recording = new TextFormat().open(wide(Limits.CHANNELS), AT_100_HZ)) {
            assertEquals(Limits.CHANNELS, recording.header().channels().size());
        }
        Readings.assertRefused(new TextFormat(), wide(Limits.CHANNELS + 1), "4097 channels, and the limit is 4096");
        Readings.assertRefused(new TextFormat(), wide(Limits.LINE_CHARACTERS), "1 million characters in one line");
        Path slow = Files.writeString(folder.resolve("slow.csv"), "1\n".repeat(Limits.SECONDS / 100 + 1));
        Readings.assertRefused("more than 60 days", () -> new TextFormat().open(slow, ReadOptions.NONE.withRate(0.01)));
    }
}
