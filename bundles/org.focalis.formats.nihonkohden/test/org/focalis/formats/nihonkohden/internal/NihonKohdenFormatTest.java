package org.focalis.formats.nihonkohden.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

class NihonKohdenFormatTest {
    private static final RecordingFormat FORMAT = new NihonKohdenFormat();

    @TempDir
    Path folder;

    @Test
    void theRealFileMatchesTheOtherReader() throws IOException {
        Path file = SharedData.file("formats/nihon-kohden/MB0400FU.EEG");
        // MNE leaves the two direct-current channels in volts.
        Header header =
                Readings.checkReal(FORMAT, file, channel -> channel.name().startsWith("$") ? 1e-6 : 1);
        assertEquals(ExpectedValues.of(file).names(), Readings.names(header));
        assertEquals(ExpectedValues.of(file).start(), header.start());
        // MNE 1.9 ignores the log's fractions of a second. The amplifier's own EDF export has 1.14 s too.
        ExpectedValues.assertAnnotations(
                List.of(new Annotation(0, 0, "REC START ALLE EEG"), new Annotation(1.14, 0, "A1+A2 OFF")),
                header.annotations());
    }

    /** Two blocks of 2 samples at 10 Hz, either side of midnight; an EEG and a direct-current electrode. */
    private static Bytes twoBlocks() {
        Bytes bytes = new Bytes(0x500 + 100 + 71)
                .text(0, "EEG-1100C V01.00")
                .numbers(0x91, 1, 1)
                .numbers(0x92, 4, 0x400)
                .numbers(0x411, 1, 2)
                .numbers(0x412, 4, 0x500)
                .numbers(0x426, 4, 0x564);
        for (int block = 0; block < 2; block++) {
            int at = 0x500 + 100 * block;
            bytes.text(at + 5, block == 0 ? "235955" : "000005")
                    .numbers(at + 26, 2, 0xC00A)
                    .numbers(at + 28, 4, 2)
                    .numbers(at + 38, 1, 2, 100)
                    .numbers(at + 49, 1, 42);
            bytes.numbers(at + 59, 2, 32_768 + 1024 * block, 32_769, 7, 32_768 - 1024, 32_769, 7);
        }
        return bytes;
    }

    @Tag(Fuzz.TAG)
    @Test
    void blocksArePlacedByTheirClocksAndMarksByStoredTime() throws IOException {
        Path file = twoBlocks().write(folder.resolve("two.EEG"));
        new Bytes(100).text(64, "20240530235955").write(folder.resolve("two.pnt"));
        new Bytes(0x400)
                .numbers(0x91, 1, 1)
                .numbers(0x92, 4, 0x300)
                .numbers(0x92 + 440, 4, 0x380)
                .numbers(0x312, 1, 1)
                .text(0x314, "a text of twenty chs000000")
                .numbers(0x392, 1, 1)
                .text(0x394, " and more")
                .text(0x394 + 24, "300000")
                .write(folder.resolve("two.LOG"));
        ReaderContract.check(FORMAT, file, ReadOptions.NONE);
        Header header = Readings.header(FORMAT, file);
        assertEquals(List.of("X12", "DC01"), Readings.names(header));
        assertEquals("0-0.2 10-10.2", Readings.segments(header));
        ExpectedValues.assertAnnotations(
                List.of(new Annotation(10.1, 0, "a text of twenty chs and more")), header.annotations());
        assertArrayEquals(new double[] {0, -100, 100, -100}, Readings.samples(FORMAT, file, 0), 1e-3);
        assertEquals(366.3, Readings.samples(FORMAT, file, 1)[0], 15);
        Readings.assertWarns(header, ".21E file is missing");
        Files.writeString(folder.resolve("two.21E"), "[ELECTRODE]\n0100=A1\n0042=DC\n[REFERENCE]\n0076=$A1\n");
        for (String name : List.of("two.EEG", "two.LOG", "two.pnt", "two.21E")) {
            ReaderContract.checkDamage(FORMAT, file, folder.resolve(name), ReadOptions.NONE);
        }
        Bytes.cut(file, 3);
        Readings.assertWarns(Readings.header(FORMAT, file), "1 whole sample of the 2 announced");
    }

    @Tag(Fuzz.TAG)
    @Test
    void theExtendedLayoutTakesItsChannelsFromTheChainAndItsLengthFromTheSize() throws IOException {
        Path file = new Bytes(0x700 + 92 + 18)
                .text(0, "EEG-1200A V01.00")
                .numbers(0x91, 1, 1)
                .numbers(0x92, 4, 0x400)
                .numbers(0x411, 1, 1)
                .numbers(0x412, 4, 0x500)
                .text(0x505, "120000")
                .numbers(0x51A, 2, 2000)
                .numbers(0x51C, 4, 10)
                .numbers(0x526, 1, 1)
                .numbers(0x3EE, 4, 0x600)
                .numbers(0x612, 4, 0x680)
                .numbers(0x694, 4, 0x700)
                .numbers(0x744, 2, 2)
                .numbers(0x748, 2, 1000)
                .numbers(0x752, 2, 1001)
                .numbers(0x700 + 92, 2, 0, 33_792, 0, 0, 32_768, 0, 0, 31_744, 0)
                .write(folder.resolve("new.EEG"));
        ReaderContract.checkDamage(FORMAT, file, file, ReadOptions.NONE);
        Files.writeString(
                folder.resolve("new.21E"), "[ELECTRODE]\r\n1000=É1\r\n1001=É2\r\n", StandardCharsets.ISO_8859_1);
        ReaderContract.check(FORMAT, file, ReadOptions.NONE);
        assertEquals(List.of("É1", "É2"), Readings.names(Readings.header(FORMAT, file)));
        assertArrayEquals(new double[] {100, 0, -100}, Readings.samples(FORMAT, file, 1), 1e-3);
    }

    @Test
    void whatNoReaderHasWorkedOutIsRefusedByName() throws IOException {
        Readings.assertRefused(
                FORMAT, twoBlocks().numbers(0x91, 1, 2).write(folder.resolve("a.EEG")), "2 control blocks");
        Readings.assertRefused(
                FORMAT,
                twoBlocks().numbers(0x564 + 26, 2, 20).write(folder.resolve("b.EEG")),
                "differ in rate or channels");
        Readings.assertRefused(FORMAT, twoBlocks().text(0, "EEG-1300A").write(folder.resolve("c.EEG")), "EEG-1300A");
    }
}
