package org.focalis.core.result;

import java.util.List;
import java.util.Map;
import org.focalis.core.Span;

/**
 * Where a result came from; {@code provenance.json} holds it.
 *
 * @param created UTC, in ISO 8601
 * @param bundles versions by symbolic name
 * @param parameters every parameter's value, as it would be typed
 * @param outputs the files of the result's folder, and the folders of its parts
 */
public record Provenance(
        int formatVersion,
        String analysis,
        String created,
        List<Input> inputs,
        boolean simulated,
        Map<String, String> bundles,
        String montage,
        Selection selection,
        Map<String, String> parameters,
        long seed,
        List<String> warnings,
        List<String> outputs) {
    public static final int FORMAT_VERSION = 1;

    /** @param size bytes */
    public record Input(String path, long size, String sha256) {
        public Input {
            if (path.contains("\0")) {
                throw new IllegalArgumentException("A path cannot hold a NUL");
            }
        }
    }

    /**
     * @param from seconds from the recording's start
     * @param to seconds from the recording's start
     * @param times what stages and intervals left of that range
     * @param given what the user said of the files and the selection, by option, such as {@code rate} and {@code stages}
     */
    public record Selection(
            List<String> channels,
            double from,
            double to,
            List<Span> times,
            List<Span> seizures,
            Map<String, String> given) {
        public Selection {
            if (!Double.isFinite(to - from) || from > to) {
                throw new IllegalArgumentException("A selection cannot run from " + from + " to " + to + " s");
            }
        }
    }
}
