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
    /**
     * @param force whether a finished result in the folder, or another run's unfinished one, may be replaced
     * @param resumable whether finished units are kept for the same request, should this run not end
     */
    public record Output(Path folder, boolean force, boolean reports, boolean resumable) {
        public Output(Path folder, boolean force, boolean reports) {
            this(folder, force, reports, false);
        }
    }

    Request with(Selection other) {
        return new Request(analysis, inputs, other, settings, seed, threads, output);
    }
}
