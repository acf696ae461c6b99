package org.focalis.engine;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.Optional;

/** An optional text in JSON: the text, or null. */
final class OptionalText {
    private OptionalText() {}

    @SuppressWarnings("unchecked") // A class literal has no type argument.
    static SimpleModule module() {
        Class<Optional<String>> type = (Class<Optional<String>>) (Class<?>) Optional.class;
        return new SimpleModule()
                .addSerializer(type, new JsonSerializer<>() {
                    @Override
                    public void serialize(Optional<String> text, JsonGenerator out, SerializerProvider provider)
                            throws IOException {
                        out.writeString(text.orElse(null));
                    }
                })
                .addDeserializer(type, new JsonDeserializer<>() {
                    @Override
                    public Optional<String> deserialize(JsonParser in, DeserializationContext context)
                            throws IOException {
                        return Optional.of(context.readValue(in, String.class));
                    }

                    @Override
                    public Optional<String> getNullValue(DeserializationContext context) {
                        return Optional.empty();
                    }
                });
    }
}
