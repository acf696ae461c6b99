package org.focalis.formats.nicolet.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.Limits;
import org.focalis.core.recording.Header;
import org.focalis.testkit.ExpectedValues;
import org.focalis.testkit.Fuzz;
import org.focalis.testkit.ReaderContract;
import org.focalis.testkit.Readings;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NicoletFormatTest {
    private static final RecordingFormat FORMAT = new NicoletFormat();

    @TempDir
    Path folder;

    @Test
    void theRealFileMatchesTheOtherReader() throws IOException {
        Path file = SharedData.file("formats/nicolet/test_nicolet_raw.data");
        Header header = Readings.checkReal(FORMAT, file, channel -> 1);
        assertEquals(
                List.of(ExpectedValues.of(file).names(), ExpectedValues.of(file).start()),
                List.of(Readings.names(header), header.start()));
    }

    @Tag(Fuzz.TAG)
    @Test
    void whatIsMissingIsNamed() throws IOException {
        Path data = Files.write(folder.resolve("a.data"), new byte[22]);
        Readings.assertRefused(FORMAT, data, "a.head is missing");
        Path head = Files.writeString(
                folder.resolve("a.head"),
                "num_samples=9\nsample_freq=256\nconversion_factor=0.2\nnum_channels=2\nelec_names=[A1,A2]\nsample_bytes=2\n");
        Readings.assertWarns(Readings.header(FORMAT, head), "5 whole samples of the 9 announced");
        ReaderContract.checkDamage(FORMAT, data, head, ReadOptions.NONE);
    }

    @Test
    void whatIsPastALimitIsRefused() throws IOException {
        Path data = Files.write(folder.resolve("a.data"), new byte[22]);
        Files.writeString(folder.resolve("a.head"), "elec_names=[" + "A,".repeat(Limits.CHANNELS) + "B]\n");
        Readings.assertRefused(FORMAT, data, "4097 channels, and the limit is 4096");
    }
}
