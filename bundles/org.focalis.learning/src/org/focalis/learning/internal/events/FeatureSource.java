package org.focalis.learning.internal.events;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.TextFile;

/**
 * A table of features, with the review that its study holds now.
 *
 * @param files all that were read
 */
public record FeatureSource(List<Path> files, List<Named> events) {
    private static final String ANALYSIS = "hfo.features";

    /** @param patient as its row names it */
    public record Named(Optional<String> patient, Measured measured) {}

    /** The tables that a table, a result or a study stands for. Of a study, each recording's latest counts. */
    public static List<Path> tables(Path given) {
        if (!Files.isDirectory(given)) {
            if (!String.valueOf(given.getFileName()).matches("(?i)[^.]*|.*\\.(tsv|csv|txt|tab|xlsx?)")) {
                throw new InputException(
                        given,
                        "it is no TSV, CSV or XLSX table of features",
                        "If it is a recording, measure it first with 'focalis run hfo.features'");
            }
            return List.of(given);
        }
        Path study = given.resolve(ResultFiles.STUDY);
        Map<String, Path> latest = new LinkedHashMap<>(Map.of("", given));
        if (Files.exists(study)) {
            for (JsonNode listed :
                    ResultFiles.json(TextFile.readJson(study), study).path("results")) {
                Path folder =
                        given.resolve("results").resolve(listed.path("name").asText());
                if (holdsFeatures(folder)) {
                    latest.put(listed.path("recording").asText(), folder);
                }
            }
        }
        List<Path> tables = latest.values().stream()
                .filter(FeatureSource::holdsFeatures)
                .map(folder -> folder.resolve(ResultFiles.EVENTS))
                .toList();
        if (tables.isEmpty()) {
            throw new InputException(
                    given,
                    "it holds no finished result of " + ANALYSIS,
                    "Run that on the recording first; --set events=FOLDER/events.tsv makes it measure a detector's events");
        }
        return tables;
    }

    private static boolean holdsFeatures(Path folder) {
        return ResultFiles.in(folder)
                .filter(result -> result.analysis().equals(ANALYSIS))
                .isPresent();
    }

    public static FeatureSource read(Path table) {
        List<Named> events = new ArrayList<>();
        FeatureTable.read(table, (patient, measured) -> events.add(new Named(patient, measured)));
        Optional<ResultFiles> result = ResultFiles.holding(table);
        return new FeatureSource(
                Stream.concat(Stream.of(table), result.flatMap(Decisions::log).stream())
                        .toList(),
                result.map(Decisions::on)
                        .orElse(Decisions.NONE)
                        .apply(
                                events,
                                named -> named.measured.event(),
                                (named, decided) -> new Named(
                                        named.patient,
                                        new Measured(decided, named.measured.origin(), named.measured.features()))));
    }

    /** The same for two tables of one study. */
    public static Path owner(Path table) {
        return ResultFiles.holding(table)
                .flatMap(ResultFiles::listed)
                .map(top -> top.resolveSibling(""))
                .orElse(table.toAbsolutePath().normalize());
    }
}
