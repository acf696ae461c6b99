package org.focalis.formats.neuralynx.internal;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Companions;

/** The 16 kB of {@code -Key value} lines that open every Neuralynx file. */
final class TextHeader {
    static final int BYTES = 16_384;

    private static final Pattern OLD_CLOCK =
            Pattern.compile("Time Opened.*?(\\d{1,2})/(\\d{1,2})/(\\d{4}).*?(\\d{1,2}):(\\d{1,2}):(\\d{1,2})");

    private final String name;
    private final String text;

    TextHeader(BinaryFile file) {
        name = Companions.baseName(file.path());
        text = new String(file.part(0, BYTES, "header").array(), StandardCharsets.ISO_8859_1).replace("\0", "");
    }

    Optional<String> get(String key) {
        return Pattern.compile("(?im)^\\h*+-" + key + "[ \\t]+\"?([^\"\\r\\n]*)")
                .matcher(text)
                .results()
                .map(found -> found.group(1).strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    String label() {
        return get("AcqEntName").orElse(name);
    }

    Optional<LocalDateTime> moment(String key) {
        return get(key).flatMap(ClockText::parse).flatMap(ClockText::moment);
    }

    /** When the file was made, which is before its first sample. */
    Optional<LocalDateTime> created() {
        return moment("TimeCreated")
                .or(() -> OLD_CLOCK.matcher(text).results().findFirst().flatMap(found -> {
                    IntUnaryOperator part = group -> Integer.parseInt(found.group(group));
                    return ClockText.of(
                            part.applyAsInt(3),
                            part.applyAsInt(1),
                            part.applyAsInt(2),
                            part.applyAsInt(4),
                            part.applyAsInt(5),
                            part.applyAsInt(6));
                }));
    }
}
