package org.focalis.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.io.TextFile;
import org.focalis.core.recording.Header;
import org.focalis.engine.Folders;
import org.focalis.engine.Reading;

/** Finds, among known studies, the one that a recording belongs to.  */
public record Studies(List<Path> folders) {
    /** The recent ones, then those in the user's folder of studies. */
    public static Studies known(List<Path> recent, Path home) {
        List<Path> there;
        try {
            there = Folders.list(home);
        } catch (IOException e) {
            there = List.of();
        }
        return new Studies(Stream.concat(recent.stream(), there.stream())
                .map(folder -> folder.toAbsolutePath().normalize())
                .distinct()
                .filter(Study::isStudy)
                .toList());
    }

    /** What the user once said of these files. */
    public ReadOptions options(List<Path> files) {
        return folders.stream()
                .flatMap(folder -> sources(folder).filter(source -> Study.isAt(source, folder, files)))
                .map(source -> source.reading().options())
                .findFirst()
                .orElse(ReadOptions.NONE);
    }

    /**
     * The study that has this recording at this place, else one that has lost it.
     *
     * @throws InputException if only a newer or damaged study has it; a new one would hide that study's marks and reviews
     */
    public Optional<Path> holding(List<Path> files, ReadOptions options, Header header) {
        String fingerprint = Source.fingerprint(header);
        Predicate<Source> same = source ->
                source.fingerprint().equals(fingerprint) && source.reading().equals(Reading.of(options));
        Optional<Path> found = folders.stream()
                .filter(folder -> sources(folder).filter(same).anyMatch(source -> Study.isAt(source, folder, files)))
                .findFirst()
                .or(() -> folders.stream()
                        .filter(folder -> sources(folder)
                                .filter(same)
                                .anyMatch(source -> Study.isAtOrLost(source, folder, files)))
                        .findFirst());
        if (found.isEmpty()) {
            folders.stream()
                    .filter(folder -> mentions(folder, fingerprint))
                    .forEach(folder -> refuseIfUnreadable(folder, files.getFirst()));
        }
        return found;
    }

    private static boolean mentions(Path folder, String fingerprint) {
        try {
            return TextFile.readJson(folder.resolve(Study.FILE)).contains(fingerprint);
        } catch (InputException e) {
            return false;
        }
    }

    private static void refuseIfUnreadable(Path folder, Path recording) {
        try {
            Study.peek(folder);
        } catch (InputException e) {
            throw new InputException(
                    recording,
                    "its study cannot be opened. "
                            + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""),
                    "To start a new study instead, move that folder away");
        }
    }

    private static Stream<Source> sources(Path folder) {
        try {
            return Study.peek(folder).recordings().stream();
        } catch (InputException e) {
            return Stream.empty();
        }
    }
}
