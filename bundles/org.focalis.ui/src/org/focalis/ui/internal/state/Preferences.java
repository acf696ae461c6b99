package org.focalis.ui.internal.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.focalis.core.analysis.Preset;

/** {@code preferences.json}: what is the user's own, and no study's. */
public record Preferences(
        int formatVersion,
        General general,
        View view,
        Layout layout,
        List<Recent> recent,
        Map<String, List<Preset>> presets) {
    static final int FORMAT_VERSION = 1;
    private static final int MOST_RECENT = 12;

    /**
     * @param studies the folder for new ones
     * @param threads 0 for every core
     */
    public record General(String reviewer, boolean dark, String studies, int threads) {}

    /**
     * @param bounds left, top, width and height; none for a window that fills the screen
     * @param weights each area's share, by its id
     */
    public record Layout(List<Integer> bounds, Map<String, String> weights, List<String> hidden) {}

    /** A study, and where the user left it. An empty text is none. */
    public record Recent(String folder, String name, String recording, String montage, double onset, String result) {}

    static Preferences defaults() {
        General general = new General(
                System.getProperty("user.name", ""),
                false,
                Path.of(System.getProperty("user.home"), "Focalis").toString(),
                0);
        return new Preferences(
                FORMAT_VERSION,
                general,
                new View(Map.of()),
                new Layout(List.of(), Map.of(), List.of()),
                List.of(),
                Map.of());
    }

    public Preferences with(General value) {
        return new Preferences(formatVersion, value, view, layout, recent, presets);
    }

    public Preferences with(View value) {
        return new Preferences(formatVersion, general, value, layout, recent, presets);
    }

    public Preferences with(Layout value) {
        return new Preferences(formatVersion, general, view, value, recent, presets);
    }

    Preferences with(Recent newest) {
        List<Recent> all = Stream.concat(
                        Stream.of(newest), recent.stream().filter(other -> !other.folder.equals(newest.folder)))
                .limit(MOST_RECENT)
                .toList();
        return new Preferences(formatVersion, general, view, layout, all, presets);
    }

    /** In the place of one of its name; a preset without values is removed. */
    public Preferences with(String analysis, Preset preset) {
        Map<String, List<Preset>> all = new TreeMap<>(presets);
        all.put(
                analysis,
                Stream.concat(
                                presets.getOrDefault(analysis, List.of()).stream()
                                        .filter(other -> !other.name().equals(preset.name())),
                                Stream.of(preset))
                        .filter(kept -> !kept.values().isEmpty())
                        .toList());
        return new Preferences(formatVersion, general, view, layout, recent, all);
    }
}
