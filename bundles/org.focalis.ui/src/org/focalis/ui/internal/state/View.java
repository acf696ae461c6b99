package org.focalis.ui.internal.state;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** @param values by the setting's id; one that is missing, or is none of its steps, has its default */
public record View(Map<String, Double> values) {
    public double get(Setting setting) {
        return Optional.ofNullable(values.get(setting.id()))
                .filter(setting.steps()::contains)
                .orElse(setting.preset);
    }

    public View with(Setting setting, double value) {
        Map<String, Double> changed = new TreeMap<>(values);
        changed.put(setting.id(), value);
        return new View(changed);
    }
}
