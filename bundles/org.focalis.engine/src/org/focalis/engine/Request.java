package org.focalis.engine;

import java.nio.file.Path;
import java.util.Map;

/**
 * One run of an analysis.
 *
 * @param settings texts by parameter name; {@code ID.name} reaches an analysis that this one needs
 */
public record Request(
        String analysis,
        Inputs inputs,
        Selection selection,
        Map<String, String> settings,
        long seed,
        int threads,
        Output output) {
    /** @param force whether a finished result in the folder may be replaced */
    public record Output(Path folder, boolean force, boolean reports) {}

    Request with(Selection other) {
        return new Request(analysis, inputs, other, settings, seed, threads, output);
    }
}
