package org.focalis.learning.internal.models;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.focalis.core.Band;
import org.focalis.core.InputException;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;
import org.focalis.learning.internal.events.Feature;
import org.focalis.learning.internal.events.Origin;

/**
 * {@code model.json}: numbers and words alone, so that reading one runs no code. It names no patient and no file.
 *
 * @param positive what the positive class is, completing "events ..."
 * @param type the events that it is for, or {@link Event#ANY_TYPE}
 * @param samplingRates in whole hertz
 * @param validation what the validation found, a sentence each
 * @param cautions what anyone who applies it must be told
 */
public record SavedModel(
        int formatVersion,
        String content,
        String labels,
        String positive,
        String type,
        List<String> detectors,
        List<Long> samplingRates,
        List<String> derivations,
        Band band,
        boolean simulated,
        int patients,
        int events,
        int positives,
        String name,
        List<String> validation,
        List<String> cautions,
        List<Scaling> features,
        Classifier classifier) {
    public static final int FORMAT_VERSION = 1;
    public static final String CONTENT = "focalis hfo classifier";
    public static final String FILE = "model.json";

    private static final ObjectMapper MAPPER = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    public static SavedModel read(Path file) {
        InputException other = new InputException(
                file, "it is no model of Focalis", "Give the " + FILE + " that 'focalis train' wrote");
        if (!TextFile.decode(BinaryFile.head(file, 4096)).stripLeading().startsWith("{")) {
            throw other;
        }
        try {
            JsonNode document = MAPPER.readTree(TextFile.readJson(file));
            if (!document.path("content").asText().equals(CONTENT)) {
                throw other;
            } else if (document.path("format_version").asInt() > FORMAT_VERSION) {
                throw new InputException(
                        file,
                        "a newer Focalis wrote this model",
                        "Apply it with that version, or train it again with this one");
            }
            SavedModel model = MAPPER.treeToValue(document, SavedModel.class);
            if (!model.holdsTogether()) {
                throw damaged(file);
            }
            return model;
        } catch (com.fasterxml.jackson.core.JacksonException e) {
            throw damaged(file);
        }
    }

    private static InputException damaged(Path file) {
        return new InputException(
                file, "the model is damaged, or was edited", "Restore it from a backup, or train it again");
    }

    private boolean holdsTogether() {
        return !features.isEmpty()
                && !detectors.isEmpty()
                && classifier.fits(features.size())
                && features.stream()
                        .allMatch(scaling -> scaling.sd() > 0
                                && Feature.of(scaling.feature()).isPresent());
    }

    public String text() {
        try {
            return MAPPER.writeValueAsString(this) + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For all of an event's features. A refusal names {@code file}, which the model was read from. */
    public ToDoubleFunction<double[]> scorer(Path file) {
        UnaryOperator<double[]> scale = Scaling.together(features);
        ToDoubleFunction<double[]> scorer = classifier.scorer();
        return all -> {
            double score = scorer.applyAsDouble(scale.apply(all));
            if (Double.isNaN(score)) {
                // Numbers that are each possible can still overflow together, and NaN would count as a negative.
                throw damaged(file);
            }
            return score;
        };
    }

    /** A sentence for each way in which events differ from those that it learnt from. */
    public List<String> mismatches(Origin origin) {
        List<String> found = new ArrayList<>();
        String doubt = ", so its validation does not hold here.";
        if (origin.detector().equals(Origin.UNKNOWN) || !detectors.contains(origin.detector())) {
            found.add("The model learnt from events of the detector " + Words.list(detectors) + ", and these are from "
                    + (origin.detector().equals(Origin.UNKNOWN) ? "an unknown one" : origin.detector()) + doubt);
        }
        if (!samplingRates.contains(origin.wholeRate())) {
            found.add("The model learnt from recordings at "
                    + Words.list(samplingRates.stream().map(String::valueOf).toList()) + " Hz, and this one is at "
                    + origin.wholeRate() + " Hz" + doubt);
        }
        if (!derivations.contains(origin.derivation())) {
            found.add("The derivation of the model's channels was " + Words.list(derivations) + ", and here it is "
                    + origin.derivation() + doubt);
        }
        return found;
    }
}
