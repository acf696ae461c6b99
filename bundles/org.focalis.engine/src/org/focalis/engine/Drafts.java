package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.focalis.core.InputException;
import org.focalis.core.io.FileProblems;

/** Makes a file and its companions appear whole or not at all. */
final class Drafts {
    private Drafts() {}

    @FunctionalInterface
    interface Writing {
        void to(Path draft) throws IOException;
    }

    /** An input is never replaced, and neither is a folder that holds anything. */
    static List<Path> write(Path target, boolean force, List<Path> inputs, Writing writing) {
        Path absolute = target.toAbsolutePath().normalize();
        try {
            refuseIfTaken(target, force, inputs);
            // A folder, because a format may be several files that name each other.
            Path drafts =
                    Files.createTempDirectory(Files.createDirectories(absolute.resolveSibling("")), ".unfinished-");
            try {
                writing.to(drafts.resolve(absolute.getFileName()));
                List<Path> places = Folders.list(drafts).stream()
                        .map(draft -> target.normalize().resolveSibling(draft.getFileName()))
                        .toList();
                for (Path place : places) {
                    refuseIfTaken(place, force, inputs);
                }
                for (Path place : places) {
                    Files.move(drafts.resolve(place.getFileName()), place, StandardCopyOption.REPLACE_EXISTING);
                }
                return places;
            } finally {
                Folders.delete(drafts);
            }
        } catch (IOException e) {
            throw FileProblems.writing(target, e);
        }
    }

    private static void refuseIfTaken(Path place, boolean force, List<Path> inputs) throws IOException {
        if (Files.isDirectory(place)) {
            if (!Folders.list(place).isEmpty()) {
                throw new InputException(place, "it is a folder that is not empty", "Choose a new name");
            }
        } else if (Files.exists(place)) {
            for (Path input : inputs) {
                if (Files.isSameFile(input, place)) {
                    throw new InputException(
                            place, "it is one of the inputs, which are never overwritten", "Choose another name");
                }
            }
            if (!force) {
                throw new InputException(
                        place, "it exists already", "Choose another name, or add --force to replace it");
            }
        }
    }
}
