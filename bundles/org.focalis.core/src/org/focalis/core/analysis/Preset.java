package org.focalis.core.analysis;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A named set of values for an analysis's parameters.
 *
 * @param values texts by parameter name; the others keep their defaults
 */
public record Preset(String name, Map<String, String> values) {
    public Preset {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }
}
