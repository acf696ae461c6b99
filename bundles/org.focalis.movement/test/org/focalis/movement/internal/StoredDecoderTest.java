package org.focalis.movement.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.focalis.core.InputException;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What format 1 stored must decode alike in every later version. */
class StoredDecoderTest {
    private static final Path FILE = SharedData.checkout().resolve("releng/stored/1/models/decoder.tsv");

    /** The scores were worked out from the file's numbers, apart from Focalis. */
    @Test
    void itScoresAsItDid() {
        Decoder decoder = DecoderFile.read(FILE);
        assertEquals(new Decoder.Preparation(1, false, "both"), decoder.preparation());
        assertEquals(5, decoder.scheme().states().size());
        Scheme.Step restOrMovement = decoder.scheme().steps().getFirst();
        assertEquals(
                List.of("MC'1-MC'2", "MC'2-MC'3"),
                decoder.of(restOrMovement).features().stream()
                        .map(feature -> feature.source().channel())
                        .toList());
        assertArrayEquals(
                new double[] {-1.682694, 0.620552},
                decoder.scores(Classifier.LDA, _ -> 0.9).apply(restOrMovement),
                1e-6);
    }

    @Test
    void aNewerOneIsRefusedAndLeftAsItIs(@TempDir Path folder) throws IOException {
        String newer = Files.readString(FILE).replace("format_version\t0\t0\t1", "format_version\t0\t0\t999");
        Path file = Files.writeString(folder.resolve("decoder.tsv"), newer);
        String message =
                assertThrows(InputException.class, () -> DecoderFile.read(file)).getMessage();
        assertTrue(message.contains(file.toString()) && message.contains("later Focalis"), message);
        assertEquals(newer, Files.readString(file));
    }
}
