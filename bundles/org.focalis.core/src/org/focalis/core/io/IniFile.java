package org.focalis.core.io;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Sections of {@code key=value} lines. Names match in any letter case, and a line that starts with ; is a comment. */
public final class IniFile {
    private final Map<String, Map<String, String>> sections = new HashMap<>();

    public IniFile(String text) {
        Map<String, String> section = new LinkedHashMap<>();
        for (String raw : text.lines().toList()) {
            String line = raw.strip();
            int equals = line.indexOf('=');
            if (line.startsWith("[") && line.endsWith("]")) {
                section = sections.computeIfAbsent(
                        key(line.substring(1, line.length() - 1)), name -> new LinkedHashMap<>());
            } else if (equals > 0 && !line.startsWith(";")) {
                section.put(
                        key(line.substring(0, equals)),
                        line.substring(equals + 1).strip());
            }
        }
    }

    /** A value that is not blank. */
    public Optional<String> get(String section, String name) {
        return Optional.ofNullable(section(section).get(key(name))).filter(value -> !value.isEmpty());
    }

    /** Values by their lower-case keys, in the file's order. */
    public Map<String, String> section(String name) {
        return Collections.unmodifiableMap(sections.getOrDefault(key(name), Map.of()));
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
