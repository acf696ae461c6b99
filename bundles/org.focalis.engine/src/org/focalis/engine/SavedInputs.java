package org.focalis.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.focalis.core.io.Numbers;
import org.focalis.core.result.Provenance;

/**
 * {@code inputs.json}: which file had which role in a run, so that its result can be opened again. An empty text is none.
 *
 * @param folder where the result was written; files that have moved with it are found from there
 * @param montage an id, or a table's path
 */
record SavedInputs(
        int formatVersion,
        String folder,
        List<String> recording,
        Reading reading,
        String implantation,
        List<String> events,
        boolean ignoreAnnotations,
        String hypnogram,
        String hypnogramOffset,
        Map<String, String> hypnogramSettings,
        String montage) {
    static final String FILE = "inputs.json";

    SavedInputs {
        if (recording.isEmpty()
                || String.valueOf(List.of(folder, recording, implantation, events, hypnogram, montage))
                        .contains("\0")) {
            throw new IllegalArgumentException("A run needs a recording, and a path cannot hold a NUL");
        }
    }

    static SavedInputs of(Inputs inputs, Path folder, Catalog catalog, String montage) {
        return new SavedInputs(
                Provenance.FORMAT_VERSION,
                absolute(folder),
                inputs.files().stream().map(SavedInputs::absolute).toList(),
                Reading.of(inputs.options()),
                inputs.implantation().map(SavedInputs::absolute).orElse(""),
                inputs.events().stream().map(SavedInputs::absolute).toList(),
                inputs.ignoreAnnotations(),
                inputs.scoring().file().map(SavedInputs::absolute).orElse(""),
                inputs.scoring().offset().map(Numbers::exact).orElse(""),
                new TreeMap<>(inputs.scoring().settings()),
                catalog.montages().stream().anyMatch(known -> known.id().equals(montage))
                        ? montage
                        : absolute(Path.of(montage)));
    }

    private static String absolute(Path file) {
        return file.toAbsolutePath().normalize().toString();
    }

    /** @param now where the result is */
    Inputs inputs(Path now) {
        Function<String, Optional<Path>> given =
                file -> Optional.of(file).filter(text -> !text.isEmpty()).map(text -> find(text, now));
        return new Inputs(
                recording.stream().map(file -> find(file, now)).toList(),
                reading.options(),
                given.apply(implantation),
                events.stream().map(file -> find(file, now)).toList(),
                ignoreAnnotations,
                new Inputs.Scoring(given.apply(hypnogram), Numbers.parse(hypnogramOffset), hypnogramSettings));
    }

    String montage(Path now) {
        return montage.matches("[^/\\\\]*") ? montage : find(montage, now).toString();
    }

    /** By names alone, since the paths may be another system's. */
    private Path find(String file, Path now) {
        if (Files.exists(Path.of(file))) {
            return Path.of(file);
        }
        List<String> from = List.of(folder.split("[/\\\\]", 0));
        List<String> to = List.of(file.split("[/\\\\]", 0));
        int shared = (int) IntStream.range(0, Math.min(from.size(), to.size()))
                .takeWhile(i -> from.get(i).equals(to.get(i)))
                .count();
        Path moved = now.toAbsolutePath()
                .resolve("../".repeat(from.size() - shared) + String.join("/", to.subList(shared, to.size())))
                .normalize();
        return Files.exists(moved) ? moved : Path.of(file);
    }
}
