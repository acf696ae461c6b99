package org.focalis.core.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.focalis.core.InputException;
import org.focalis.core.recording.Recording;

/** Opens one family of recording files. One instance serves all threads. */
public interface RecordingFormat {
    /** For lists and file dialogs. */
    String title();

    /** The usual endings of its files' names, in lower case and without the dot. */
    List<String> extensions();

    /** @param head the file's first 4096 bytes, or all of a shorter one; empty for a folder */
    Confidence recognise(Path file, byte[] head);

    /**
     * Opens the file read-only, without loading its samples.
     *
     * @throws InputException if it is damaged or a variant that cannot be read
     */
    Recording open(Path file, ReadOptions options);

    /**
     * For a format that answered {@link Confidence#WRAPPING}.
     *
     * @param others opens a file with the formats that do not wrap
     */
    default Recording open(Path file, ReadOptions options, BiFunction<Path, ReadOptions, Recording> others) {
        return open(file, options);
    }

    /** The recordings that a path stands for, such as a dataset's runs. The engine opens each and joins them. */
    default List<Path> members(Path file) {
        return List.of(file);
    }

    default Optional<RecordingWriter> writer() {
        return Optional.empty();
    }
}
