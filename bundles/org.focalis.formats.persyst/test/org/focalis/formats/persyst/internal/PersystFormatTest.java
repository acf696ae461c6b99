package org.focalis.formats.persyst.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.Limits;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.testkit.ExpectedValues;
import org.focalis.testkit.Fuzz;
import org.focalis.testkit.ReaderContract;
import org.focalis.testkit.Readings;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PersystFormatTest {
    private static final RecordingFormat FORMAT = new PersystFormat();
    private static final String LAY = """
            [FILEINFO]
            file=C:\\old\\night.dat
            samplingrate=10
            waveformcount=1
            calibration=0,5
            datatype=4
            headerlength=2
            [Patient]
            TestDate=05/06/24
            TestTime=23:59:59
            [SampleTimes]
            0=86399
            1=86399.1
            2=9
            500=70
            [Comments]
            0.3,1,0,65536,left, then right=1
            """;

    @TempDir
    Path folder;

    @Test
    void theRealFileMatchesTheOtherReader() throws IOException {
        Path file = SharedData.file("formats/persyst/sub-pt1_ses-02_task-monitor_acq-ecog_run-01_clip2.lay");
        Header header = Readings.checkReal(FORMAT, file, channel -> 1);
        ExpectedValues expected = ExpectedValues.of(file);
        // MNE writes labels in capitals and without their reference; ours are as in the file.
        assertEquals(
                expected.names(),
                Readings.names(header).stream()
                        .map(name -> name.toUpperCase(Locale.ROOT).replace("-REF", ""))
                        .toList());
        assertEquals(expected.start(), header.start());
        ExpectedValues.assertAnnotations(expected.annotations(), header.annotations());
    }

    @Tag(Fuzz.TAG)
    @Test
    void aJumpOfTheSampleTimesIsAGapAcrossMidnightToo() throws IOException {
        Path lay = Files.writeString(folder.resolve("clip.lay"), LAY);
        Readings.assertRefused(FORMAT, lay, "clip.dat is missing");
        Files.write(folder.resolve("NIGHT.DAT"), new byte[] {9, 9, 0, 2, 0, 4, -1, -2, 1, 0});
        ReaderContract.check(FORMAT, lay, ReadOptions.NONE);
        Header header = Readings.header(FORMAT, lay);
        assertEquals("0-0.2 10-10.2", Readings.segments(header));
        assertEquals(Optional.of(LocalDateTime.parse("2024-05-06T23:59:59")), header.start());
        ExpectedValues.assertAnnotations(List.of(new Annotation(10.1, 1, "left, then right=1")), header.annotations());
        assertArrayEquals(new double[] {1, 2, -1, 128}, Readings.samples(FORMAT, lay, 0));
        ReaderContract.checkDamage(FORMAT, lay, lay, ReadOptions.NONE);
        Readings.assertRefused(
                FORMAT, Files.writeString(lay, LAY.replace("datatype=4", "filetype=NihonKohden")), "NihonKohden");
    }

    @Test
    void whatIsPastALimitIsRefused() throws IOException {
        Path lay = folder.resolve("clip.lay");
        Readings.assertRefused(
                FORMAT, Files.writeString(lay, LAY.replace("count=1", "count=4097")), "the limit is 4096");
        Readings.assertRefused(
                FORMAT, Files.writeString(lay, LAY.replace("rate=10", "rate=50001")), "the limit is 50 kHz");
        Readings.assertRefused(
                FORMAT, Files.writeString(lay, LAY + "0\n".repeat(Limits.ROWS)), "more than 500,000 lines");
    }
}
