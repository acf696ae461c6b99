package site.others;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.recording.Recording;
import org.focalis.testkit.DeviceContract;
import org.focalis.testkit.ReaderContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractsTest {
    @Test
    void theReaderAndTheMontage(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("two.numbers"),
                ByteBuffer.allocate(28)
                        .put("NUMBERS1".getBytes(StandardCharsets.US_ASCII))
                        .putInt(100)
                        .putDouble(1.5)
                        .putDouble(-2)
                        .array());
        ReaderContract.check(new NumbersFormat(), file, ReadOptions.NONE);
        ReaderContract.checkDamage(new NumbersFormat(), file, file, ReadOptions.NONE);
        try (Recording recorded = new NumbersFormat().open(file, ReadOptions.NONE)) {
            Recording inverted = new InvertedMontage().apply(recorded, Optional.empty());
            ReaderContract.check(inverted);
            assertArrayEquals(new double[] {-1.5, 2}, inverted.read(new int[] {0}, 0, 2)[0]);
        }
    }

    @Test
    void theDevice() {
        assertEquals(100, DeviceContract.check(new ToneDevice(), Map.of(), 0.2).read(new int[] {0}, 25, 1)[0][0], 1e-9);
    }
}
