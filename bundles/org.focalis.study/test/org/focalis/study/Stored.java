package org.focalis.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.focalis.testkit.SharedData;

/** A copy of what format 1 stored: a simulated recording, a localisation of it, and a study with a signed review. */
record Stored(Path folder) {
    static Stored copiedTo(Path folder) throws IOException {
        Path original = SharedData.checkout().resolve("releng/stored/1");
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(original.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        return new Stored(folder);
    }

    /** Every entry below the folder, with a character for each byte. */
    static Map<Path, String> bytes(Path folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> entries = Files.walk(folder)) {
            for (Path entry : entries.toList()) {
                contents.put(
                        entry, Files.isDirectory(entry) ? "" : Files.readString(entry, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    Path recording() {
        return folder.resolve("night.edf");
    }

    Path result() {
        return folder.resolve("result");
    }

    Path study() {
        return folder.resolve("study");
    }

    Path studyResult() {
        return study().resolve("results/hfo.stockwell-1");
    }
}
