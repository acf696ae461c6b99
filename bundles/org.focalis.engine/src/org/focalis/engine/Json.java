package org.focalis.engine;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.focalis.core.InputException;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;

/** JSON as Focalis writes it: indented, with a record's components in snake case. */
public final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .registerModule(OptionalText.module())
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            // A method such as isEmpty is no component.
            .setVisibility(
                    com.fasterxml.jackson.annotation.PropertyAccessor.IS_GETTER,
                    com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility.NONE)
            .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final DefaultIndenter LINES = new DefaultIndenter("  ", "\n");

    private Json() {}

    public static String text(Record value) {
        return write(value);
    }

    static String text(Map<String, Map<String, String>> value) {
        return write(value);
    }

    static String text(JsonNode value) {
        return write(value);
    }

    private static String write(Object value) {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator(""))
                .withObjectIndenter(LINES)
                .withArrayIndenter(LINES);
        try {
            return MAPPER.writer(layout).writeValueAsString(value) + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static JsonNode read(Path file) throws IOException {
        return MAPPER.readTree(TextFile.readJson(file));
    }

    /** On one line, without its end. */
    public static String line(Record value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @throws InputException if the file is damaged, or its {@code format_version} is above {@code newest} */
    public static <T extends Record> T read(Path file, Class<T> type, int newest) {
        return parse(TextFile.readJson(file), file, type, newest);
    }

    /** As {@link #read(Path, Class, int)}, for a text that came from the file. */
    public static <T extends Record> T parse(String text, Path file, Class<T> type, int newest) {
        String cause = "it is empty";
        try {
            JsonNode document = MAPPER.readTree(text);
            if (document.path("format_version").asInt() > newest) {
                throw new InputException(file, "a newer Focalis wrote it", "Open it with that version");
            } else if (document.isObject()) {
                return MAPPER.treeToValue(document, type);
            }
        } catch (com.fasterxml.jackson.core.JacksonException e) {
            cause = Words.quoted(e.getOriginalMessage());
        }
        throw new InputException(file, "it is damaged, or was edited (" + cause + ")", "Restore it from a backup");
    }
}
