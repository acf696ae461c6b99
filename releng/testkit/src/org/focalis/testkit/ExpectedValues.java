package org.focalis.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;

/** Another reader's account of a file, from the {@code .expected.json} beside it. */
public record ExpectedValues(JsonNode json) {
    public static ExpectedValues of(Path file) throws IOException {
        return new ExpectedValues(
                new ObjectMapper().readTree(Path.of(file + ".expected.json").toFile()));
    }

    public Optional<LocalDateTime> start() {
        return json.get("start").isNull()
                ? Optional.empty()
                : Optional.of(LocalDateTime.parse(json.get("start").asText()));
    }

    public List<String> names() {
        return json.get("channels")
                .valueStream()
                .map(channel -> channel.get("name").asText())
                .toList();
    }

    public List<Annotation> annotations() {
        return json.get("annotations")
                .valueStream()
                .map(mark -> new Annotation(
                        mark.get("onset").asDouble(),
                        mark.get("duration").asDouble(),
                        mark.get("text").asText()))
                .toList();
    }

    public static void assertAnnotations(List<Annotation> expected, List<Annotation> actual) {
        Function<List<Annotation>, List<String>> rounded = marks -> marks.stream()
                .map(mark -> String.format(Locale.ROOT, "%.5f %.5f %s", mark.onset(), mark.duration(), mark.text()))
                .sorted()
                .toList();
        assertEquals(rounded.apply(expected), rounded.apply(actual));
    }

    /**
     * Compares each channel's rate, length, first samples, mean and standard deviation. Where the other reader resampled
     * or masked a channel, the file's own values under {@code in_file} count.
     *
     * @param factor from our values of a channel to the other reader's
     */
    public void assertSignals(Recording recording, ToDoubleFunction<Channel> factor) {
        List<Channel> channels = recording.header().channels();
        assertEquals(json.get("channels").size(), channels.size());
        for (int c = 0; c < channels.size(); c++) {
            Channel channel = channels.get(c);
            JsonNode entry = json.get("channels").get(c);
            JsonNode stored = entry.has("in_file") ? entry.get("in_file") : entry;
            JsonNode shape = entry.has("in_file") ? stored : json;
            assertEquals(shape.get("rate").asDouble(), channel.rate(), 1e-6, channel.name());
            assertEquals(shape.get("samples").asLong(), channel.timeline().samples(), channel.name());
            assertTrue(channel.isVoltage() || !stored.get("unit").asText().equals("uV"), channel.name());
            double scale = factor.applyAsDouble(channel);
            double[] values = Arrays.stream(recording
                            .read(new int[] {c}, 0, (int) channel.timeline().samples())[0])
                    .map(value -> value * scale)
                    .toArray();
            double mean = Arrays.stream(values).average().orElseThrow();
            double sd = Math.sqrt(Arrays.stream(values)
                    .map(value -> (value - mean) * (value - mean))
                    .average()
                    .orElseThrow());
            // The file gives ten digits, and the other reader keeps some formats in single precision.
            double tolerance = 2e-7 * (Math.abs(mean) + sd) + 1e-15;
            for (int i = 0; i < stored.get("first").size(); i++) {
                assertEquals(
                        stored.get("first").get(i).asDouble(),
                        values[i],
                        tolerance + 2e-7 * Math.abs(values[i]),
                        channel.name());
            }
            assertEquals(stored.get("mean").asDouble(), mean, tolerance, channel.name());
            assertEquals(stored.get("sd").asDouble(), sd, tolerance, channel.name());
        }
    }
}
