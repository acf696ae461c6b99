package org.focalis.study;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Annotation;
import org.focalis.engine.Json;
import org.focalis.montages.ImplantationTable;

/**
 * All that a clinician edits, and can undo.
 *
 * @param implantation for each contact's plain name, texts by column; it holds for all recordings
 * @param recordings by the source's id
 */
public record Notes(Map<String, Map<String, String>> implantation, Map<String, Markup> recordings) {
    static final Notes NONE = new Notes(Map.of(), Map.of());

    public Notes {
        Map<String, Map<String, String>> sorted = new TreeMap<>();
        implantation.forEach((name, cells) -> sorted.put(name, Collections.unmodifiableMap(new TreeMap<>(cells))));
        sorted.values().removeIf(Map::isEmpty);
        implantation = Collections.unmodifiableMap(sorted);
        recordings = Collections.unmodifiableMap(new TreeMap<>(recordings));
    }

    private record Basis(
            Map<String, Map<String, String>> implantation,
            List<Annotation> marks,
            List<Annotation> dismissed,
            String hypnogram) {}

    public Markup of(String recording) {
        return recordings.getOrDefault(recording, Markup.NONE);
    }

    public Notes with(String recording, UnaryOperator<Markup> change) {
        Map<String, Markup> changed = new HashMap<>(recordings);
        changed.put(recording, change.apply(of(recording)));
        changed.values().removeIf(Markup.NONE::equals);
        return new Notes(implantation, changed);
    }

    /** An empty text clears the cell. */
    public Notes withCells(List<String> contacts, String column, String text) {
        ImplantationTable.check(column, text);
        Map<String, Map<String, String>> changed = new HashMap<>(implantation);
        for (String contact : contacts) {
            Map<String, String> cells = new HashMap<>(implantation.getOrDefault(contact, Map.of()));
            cells.put(
                    column,
                    column.matches("[xyz]")
                            ? Numbers.parseTyped(text).map(Numbers::exact).orElse(text.strip())
                            : text.strip());
            cells.values().removeIf(String::isEmpty);
            changed.put(contact, cells);
        }
        return new Notes(changed, recordings);
    }

    /**
     * Puts a table's cells over those that there are.
     *
     * @param known the recording's contacts, whose letter case the table's names take
     */
    public Notes withTable(Map<String, Map<String, String>> table, Set<String> known) {
        Map<String, Map<String, String>> changed = new HashMap<>(implantation);
        table.forEach((written, cells) -> {
            String name = known.contains(written)
                    ? written
                    : known.stream()
                            .filter(contact -> contact.equalsIgnoreCase(written) && !table.containsKey(contact))
                            .findFirst()
                            .orElse(written);
            Map<String, String> both = new HashMap<>(implantation.getOrDefault(name, Map.of()));
            both.putAll(cells);
            changed.put(name, both);
        });
        return new Notes(changed, recordings);
    }

    /** A short name for all that an analysis of the recording would be given. */
    public String basis(String recording) {
        Markup markup = of(recording);
        List<Annotation> marks = markup.marks().stream()
                .map(Mark::annotation)
                .sorted(Comparator.comparingDouble(Annotation::onset))
                .toList();
        return Digest.of(Json.line(new Basis(implantation, marks, markup.dismissed(), markup.hypnogram()))
                .getBytes(StandardCharsets.UTF_8));
    }
}
