package org.focalis.formats.matlab.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.format.VoltageUnit;
import org.focalis.core.io.Limits;
import org.focalis.core.recording.Annotation;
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
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

class MatlabFormatTest {
    private static final RecordingFormat FORMAT = new MatlabFormat();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "formats/eeglab/test_raw.set",
                "formats/eeglab/test_raw_2021.set",
                "formats/eeglab/test_raw_chanloc.set",
                "formats/eeglab/test_raw_event_duration.set",
                "hfo/ripplelab/TestFile_01.mat",
                "hfo/ripplelab/TestFile_02.mat"
            })
    void realFilesMatchTheOtherReader(String name) throws IOException {
        Header header = Readings.checkReal(FORMAT, SharedData.file(name), channel -> 1);
        ExpectedValues expected = ExpectedValues.of(SharedData.file(name));
        // MNE makes up names from EEG 000 on where the file has none; we count from 1.
        assertEquals(
                expected.names().stream()
                        .map(label -> label.matches("EEG \\d+")
                                ? String.valueOf(1 + Integer.parseInt(label.substring(4)))
                                : label)
                        .toList(),
                Readings.names(header));
        assertEquals(
                expected.annotations().stream().map(Annotation::text).toList(),
                header.annotations().stream().map(Annotation::text).toList());
        for (ToDoubleFunction<Annotation> time :
                List.<ToDoubleFunction<Annotation>>of(Annotation::onset, Annotation::duration)) {
            assertArrayEquals(
                    expected.annotations().stream().mapToDouble(time).toArray(),
                    header.annotations().stream().mapToDouble(time).toArray(),
                    1e-6);
        }
    }

    @Test
    void aDatasetInVersion73EqualsTheSameInVersion5() {
        Path old = SharedData.file("formats/eeglab/test_raw.set");
        Path hdf = SharedData.file("formats/eeglab/test_raw_h5.set");
        assertEquals(
                Readings.header(FORMAT, old).annotations(),
                Readings.header(FORMAT, hdf).annotations());
        assertArrayEquals(Readings.samples(FORMAT, old, 31), Readings.samples(FORMAT, hdf, 31));
    }

    @Test
    void aPlainMatrixEqualsItsTextExport() {
        Path file = SharedData.file("hfo/burnos2014/example.mat");
        Readings.assertRefused(FORMAT, file, "--rate");
        try (Recording recording = FORMAT.open(file, ReadOptions.NONE.withRate(2000))) {
            assertEquals(List.of("HL1-HL2"), Readings.names(recording.header()));
            assertArrayEquals(
                    SharedData.column("hfo/burnos2014/example.csv"), recording.read(new int[] {0}, 0, 60_000)[0]);
        }
    }

    @Test
    void ofSeveralMatricesTheUserChoosesAndTheLongerSideIsTime() throws IOException {
        Matrix wide = Mat5.newMatrix(2, 400_000);
        wide.setDouble(1, 399_999, 7);
        Path file = folder.resolve("two.mat");
        Mat5.writeToFile(
                Mat5.newMatFile()
                        .addArray("wide", wide)
                        .addArray("tall", Mat5.newMatrix(50, 3))
                        .addArray("Fs", Mat5.newScalar(512)),
                file.toFile());
        Readings.assertRefused(FORMAT, file, "wide (2×400000) and tall (50×3) with --variable");
        ReadOptions options = ReadOptions.NONE.withVariable("wide").withUnit(VoltageUnit.MILLIVOLT);
        try (Recording recording = FORMAT.open(file, options)) {
            assertEquals(512, recording.header().channels().get(1).rate());
            assertArrayEquals(new double[][] {{0, 0}, {0, 7000}}, recording.read(new int[] {0, 1}, 399_998, 2));
        }
        Bytes.cut(file, 20);
        Readings.assertRefused(FORMAT, file, "cut off");
    }

    @Tag(Fuzz.TAG)
    @Test
    void damageGivesARecordingOrARefusal() throws IOException {
        Path file = folder.resolve("small.mat");
        try (us.hebi.matlab.mat.types.Sink sink = us.hebi.matlab.mat.types.Sinks.newStreamingFile(file.toFile())) {
            Mat5.newWriter(sink)
                    .setDeflateLevel(0)
                    .writeMat(Mat5.newMatFile()
                            .addArray("x", Mat5.newMatrix(40, 1))
                            .addArray("fs", Mat5.newScalar(512)));
        }
        ReaderContract.checkDamage(FORMAT, file, file, ReadOptions.NONE);
    }

    private Path dataset(Array data, int deflateLevel) throws IOException {
        Struct events = Mat5.newStruct(1, 2);
        for (int i = 0; i < 2; i++) {
            events.set("type", i, Mat5.newString(i == 0 ? "boundary" : "cue"))
                    .set("latency", i, Mat5.newScalar(2.5 + i))
                    .set("duration", i, Mat5.newScalar(3));
        }
        Struct eeg = Mat5.newStruct()
                .set("srate", Mat5.newScalar(100))
                .set("nbchan", Mat5.newScalar(1))
                .set("pnts", Mat5.newScalar(8))
                .set("event", events)
                .set("chanlocs", Mat5.newStruct().set("labels", Mat5.newString("A1")))
                .set("notes", Mat5.newCell(1, 1).set(0, Mat5.newString("a")))
                .set("data", data);
        Path file = folder.resolve("small.set");
        try (us.hebi.matlab.mat.types.Sink sink = us.hebi.matlab.mat.types.Sinks.newStreamingFile(file.toFile())) {
            Mat5.newWriter(sink)
                    .setDeflateLevel(deflateLevel)
                    .writeMat(Mat5.newMatFile().addArray("EEG", eeg));
        }
        return file;
    }

    @Tag(Fuzz.TAG)
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void damageToADatasetGivesARecordingOrARefusal(int deflateLevel) throws IOException {
        Path file = dataset(Mat5.newMatrix(1, 8), deflateLevel);
        ReaderContract.checkDamage(FORMAT, file, file, ReadOptions.NONE);
    }

    /** No library here writes MATLAB's kind of HDF5. */
    @Tag(Fuzz.TAG)
    @Test
    void damageToVersion73GivesARecordingOrARefusal() throws IOException {
        Path file = Files.write(
                folder.resolve("copy.mat"), Files.readAllBytes(SharedData.file("hfo/ripplelab/TestFile_01.mat")));
        Fuzz.slowFile(file, () -> Readings.header(FORMAT, file));
    }

    @Test
    void whatIsPastALimitIsRefusedBeforeItIsUnpacked() throws IOException {
        Array nested = Mat5.newScalar(1);
        for (int depth = 1; depth < Limits.NESTING; depth++) {
            nested = Mat5.newCell(1, 1).set(0, nested);
        }
        Readings.assertRefused(FORMAT, dataset(nested, 1), "more than 64 levels of nesting");
        // An array's tag, flags, dimensions and empty name.
        Bytes cells = new Bytes(176)
                .text(0, "MATLAB 5.0 MAT-file")
                .numbers(124, 2, 0x100)
                .text(126, "IM")
                .numbers(128, 4, 14, 40, 6, 8, 1, 0, 5, 8, 40_000, 50_000, 1, 0);
        Readings.assertRefused(
                FORMAT, cells.write(folder.resolve("cells.mat")), "more than 2 million cells and fields");
        Path fast = folder.resolve("fast.mat");
        Mat5.writeToFile(
                Mat5.newMatFile().addArray("x", Mat5.newMatrix(40, 1)).addArray("fs", Mat5.newScalar(1e8)),
                fast.toFile());
        Readings.assertRefused(FORMAT, fast, "the limit is 50 kHz");
    }
}
