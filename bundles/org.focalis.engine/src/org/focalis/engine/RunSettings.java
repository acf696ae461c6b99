package org.focalis.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Settings;
import org.focalis.core.io.Words;

/** The checked settings of an analysis and of all that it may need. */
final class RunSettings {
    private final Map<String, Map<String, String>> typed = new HashMap<>();

    private final Set<String> evidence = new HashSet<>();

    private RunSettings() {}

    static RunSettings of(Catalog catalog, Contribution<Analysis> top, Map<String, String> given) {
        Map<String, Contribution<Analysis>> reachable = reachable(catalog, top);
        RunSettings settings = new RunSettings();
        reachable.values().stream()
                .flatMap(analysis -> analysis.instance().declaration().needs().stream())
                .filter(Need.AllEvidence.class::isInstance)
                .flatMap(need -> suppliers(catalog, need).stream())
                .forEach(supplier -> settings.evidence.add(supplier.id()));
        given.forEach((key, value) -> {
            int dot = key.lastIndexOf('.');
            String id = dot < 0 ? top.id() : key.substring(0, dot).strip().toLowerCase(Locale.ROOT);
            if (!reachable.containsKey(id)) {
                throw new InputException(
                        Words.quoted(key) + " belongs to no analysis of this run",
                        "Start it with one of " + String.join(", ", reachable.keySet()));
            }
            settings.typed.computeIfAbsent(id, _ -> new LinkedHashMap<>()).put(key.substring(dot + 1), value);
            List<String> owners = reachable.values().stream()
                    .filter(analysis -> analysis.instance().declaration().parameters().stream()
                            .anyMatch(parameter -> parameter.name().equals(key)))
                    .map(Contribution::id)
                    .toList();
            if (!owners.isEmpty() && !owners.contains(id)) {
                throw new InputException(
                        Words.quoted(key) + " is a parameter of " + Words.list(owners) + ", not of " + id,
                        "Write --set " + owners.getFirst() + "." + key + "=" + value);
            }
        });
        reachable.values().forEach(settings::of);
        return settings;
    }

    /** The analyses that a need stands for. */
    static List<Contribution<Analysis>> suppliers(Catalog catalog, Need need) {
        return switch (need) {
            case Need.ResultOf other -> List.of(catalog.analysis(other.analysisId()));
            case Need.AllEvidence _ ->
                catalog.analyses().stream()
                        .filter(analysis ->
                                !analysis.instance().declaration().evidence().isEmpty())
                        .toList();
            default -> List.of();
        };
    }

    static Map<String, Contribution<Analysis>> reachable(Catalog catalog, Contribution<Analysis> top) {
        Map<String, Contribution<Analysis>> found = new LinkedHashMap<>();
        collect(catalog, top, found);
        return found;
    }

    private static void collect(
            Catalog catalog, Contribution<Analysis> analysis, Map<String, Contribution<Analysis>> found) {
        if (found.putIfAbsent(analysis.id(), analysis) == null) {
            for (Need need : analysis.instance().declaration().needs()) {
                suppliers(catalog, need).forEach(other -> collect(catalog, other, found));
            }
        }
    }

    Settings of(Contribution<Analysis> analysis) {
        Declaration declaration = analysis.instance().declaration();
        Map<String, String> values = new LinkedHashMap<>(typed.getOrDefault(analysis.id(), Map.of()));
        if (evidence.contains(analysis.id())) {
            declaration.evidenceSettings().forEach((name, value) -> {
                if (values.keySet().stream().noneMatch(key -> key.strip().equalsIgnoreCase(name))) {
                    values.put(name, value);
                }
            });
        }
        return Settings.of(declaration.parameters(), values);
    }

    /** Whether it runs as a line of a consensus. */
    boolean isEvidence(String analysisId) {
        return evidence.contains(analysisId);
    }

    boolean changedByUser(String analysisId) {
        return typed.containsKey(analysisId);
    }
}
