package org.focalis.core.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Sections of {@code key=value} lines. Names match in any letter case, and a line that starts with ; is a comment. */
public final class IniFile {
    private final Map<String, Map<String, String>> sections = new HashMap<>();
    private final Map<String, List<String>> lines = new HashMap<>();

    public IniFile(String text) {
        Map<String, String> section = new LinkedHashMap<>();
        List<String> whole = new ArrayList<>();
        for (String raw : text.lines().toList()) {
            String line = raw.strip();
            int equals = line.indexOf('=');
            if (line.startsWith("[") && line.endsWith("]")) {
                section = sections.computeIfAbsent(
                        key(line.substring(1, line.length() - 1)), name -> new LinkedHashMap<>());
                whole = lines.computeIfAbsent(key(line.substring(1, line.length() - 1)), name -> new ArrayList<>());
            } else if (!line.isEmpty() && !line.startsWith(";")) {
                whole.add(line);
                if (equals > 0) {
                    section.put(
                            key(line.substring(0, equals)),
                            line.substring(equals + 1).strip());
                }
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

    /** A section's lines as they are, where keys repeat, keep their case or are absent. */
    public List<String> lines(String name) {
        return List.copyOf(lines.getOrDefault(key(name), List.of()));
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
