package org.focalis.learning.internal.events;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.FileProblems;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Header;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Standard;

/** What a result's folder says beside its events. */
record ResultFiles(Path folder, JsonNode provenance) {
    private static final String PROVENANCE = "provenance.json";
    static final String EVENTS = "events.tsv";
    static final String STUDY = "study.json";

    /** The result that a table belongs to, if it is one's own events. */
    static Optional<ResultFiles> holding(Path table) {
        return table.endsWith(EVENTS) ? in(table.toAbsolutePath().normalize().resolveSibling("")) : Optional.empty();
    }

    static Optional<ResultFiles> in(Path folder) {
        Path file = folder.resolve(PROVENANCE);
        return Files.isRegularFile(file)
                ? Optional.of(new ResultFiles(folder, json(TextFile.readJson(file), file)))
                : Optional.empty();
    }

    static JsonNode json(String text, Path file) {
        try {
            JsonNode document = new ObjectMapper().readTree(text);
            if (document.path("format_version").asInt() > Provenance.FORMAT_VERSION) {
                throw new InputException(file, "a newer Focalis wrote it", "Open it with that version");
            }
            return document;
        } catch (JacksonException e) {
            throw new InputException(file, "it is damaged, or was edited", "Restore it from a backup");
        }
    }

    String analysis() {
        return provenance.path("analysis").asText(Origin.UNKNOWN);
    }

    /** The analysis that found its events: itself, or the detector that it ran. */
    String detector() {
        return !analysis().matches("hfo\\.(features|classify)")
                ? analysis()
                : provenance
                        .path("outputs")
                        .valueStream()
                        .map(JsonNode::asText)
                        .filter(name -> name.startsWith("hfo."))
                        .findFirst()
                        .orElse(Origin.UNKNOWN);
    }

    /** The folder that a study lists it by: its own, or that of the result which it is a part of. */
    Optional<Path> listed() {
        return Stream.of(folder, folder.resolveSibling(""))
                .filter(top -> top.resolveSibling("").endsWith("results")
                        && Files.exists(top.resolveSibling("").resolveSibling(STUDY)))
                .findFirst();
    }

    /** Channels of two patients have the same names, so only the content can tell that the events are another's. */
    void refuseUnlessOf(Header header) {
        Set<String> then = Set.copyOf(provenance.path("inputs").findValuesAsText("sha256"));
        header.files().stream()
                .max(Comparator.comparingLong(file -> file.toFile().length()))
                .ifPresent(largest -> {
                    if (!then.contains(sha256(largest))) {
                        throw new InputException(
                                folder,
                                "its events were found in another recording than " + largest.getFileName(),
                                "Give the recording that it was made from; to use them anyway, copy events.tsv out of the folder");
                    }
                });
    }

    private static String sha256(Path file) {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    Map<String, Boolean> area() {
        Map<String, Boolean> area = new HashMap<>();
        List<String> name = List.of(Standard.NAME.name());
        if (Files.exists(folder.resolve("channels.tsv"))) {
            LongTable.forEach(
                    folder.resolve("channels.tsv"),
                    name,
                    (sheet, line) -> sheet.text(line, List.of(Standard.IN_AREA.name()))
                            .flatMap(Words::yesOrNo)
                            .ifPresent(inside -> area.put(sheet.text(line, name).orElse(""), inside)));
        }
        return area;
    }

    /** The times at which the detector looked for each type on each channel, as events; empty if it kept no account. */
    Optional<List<Event>> searched() {
        Path file = folder.resolve("epochs.tsv");
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        List<Event> epochs = new ArrayList<>();
        LongTable.forEach(file, EventRows.ONSET, (sheet, line) -> {
            if (sheet.text(line, List.of(Standard.STATUS.name()))
                    .filter(Standard.GOOD::equals)
                    .isPresent()) {
                epochs.add(EventRows.event(sheet, line, analysis(), false));
            }
        });
        return Optional.of(epochs);
    }
}
