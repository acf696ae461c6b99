package org.focalis.learning.internal.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.focalis.core.Band;
import org.focalis.core.InputException;
import org.focalis.learning.internal.events.Feature;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What format 1 stored must score alike in every later version. */
class StoredModelsTest {
    private static final Path MODELS = SharedData.checkout().resolve("releng/stored/1/models");

    /** The scores were worked out from the files' numbers, apart from Focalis. */
    @ParameterizedTest
    @CsvSource({"forest, 0.8", "bayes, 0.047594", "adaboost, 0.816678", "svm, 0.467909", "knn, 0.768212"})
    void eachKindOfModelScoresAsItDid(String kind, double score) {
        Path file = MODELS.resolve(kind + ".json");
        SavedModel model = SavedModel.read(file);
        double[] event = new double[Feature.ALL.size()];
        event[Feature.FFT_ENERGY.index()] = 2600;
        event[Feature.RENYI_ENTROPY.index()] = 5.25;
        assertEquals(score, model.scorer(file).applyAsDouble(event), 1e-6);
        assertEquals(
                List.of(List.of("hfo.ste"), List.of(1000L), new Band(80, 500), true, 64, 35, 1),
                List.of(
                        model.detectors(),
                        model.samplingRates(),
                        model.band(),
                        model.simulated(),
                        model.events(),
                        model.positives(),
                        model.cautions().size()));
    }

    @Test
    void aNewerModelIsRefusedAndLeftAsItIs(@TempDir Path folder) throws IOException {
        String newer = Files.readString(MODELS.resolve("bayes.json"))
                .replace("\"format_version\":1", "\"format_version\":999");
        Path file = Files.writeString(folder.resolve("model.json"), newer);
        String message =
                assertThrows(InputException.class, () -> SavedModel.read(file)).getMessage();
        assertTrue(message.contains(file.toString()) && message.contains("newer Focalis"), message);
        assertEquals(newer, Files.readString(file));
    }
}
