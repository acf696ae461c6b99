package org.focalis.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that belong to another. */
public final class Companions {
    private Companions() {}

    /** The file's name up to its last dot. */
    public static String baseName(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** The file of the same name with this ending, in any letter case. */
    public static Optional<Path> withEnding(Path file, String ending) {
        return find(file, List.of(baseName(file) + "." + ending));
    }

    /** The names in a folder, sorted. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.sorted().toList();
        } catch (IOException e) {
            throw FileProblems.reading(folder, e);
        }
    }

    /** What follows the last dot, in lower case. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(Math.min(name.length(), baseName(file).length() + 1))
                .toLowerCase(Locale.ROOT);
    }

    /**
     * The first of the names that exists beside {@code file}, in any letter case. Only a name's last part counts, so a
     * header cannot point outside its folder.
     */
    public static Optional<Path> find(Path file, List<String> names) {
        List<String> present = list(file.toAbsolutePath().resolveSibling(".")).stream()
                .map(path -> String.valueOf(path.getFileName()))
                .toList();
        return names.stream()
                .map(name -> name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1))
                .flatMap(name -> Stream.concat(
                        present.stream().filter(name::equals), present.stream().filter(name::equalsIgnoreCase)))
                .map(file::resolveSibling)
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
