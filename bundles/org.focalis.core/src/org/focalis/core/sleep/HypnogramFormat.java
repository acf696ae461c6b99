package org.focalis.core.sleep;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.format.Confidence;
import org.focalis.core.recording.Header;

/** Reads one family of sleep scoring files. One instance serves all threads. */
public interface HypnogramFormat {
    String title();

    /** @param head the file's first 4096 bytes, or all of a shorter one */
    Confidence recognise(Path file, byte[] head);

    /** What the user may have to settle, such as the meaning of number codes. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** @throws InputException if the file is damaged or ambiguous */
    Hypnogram read(Path file, Settings settings);

    /** The scoring that a recording carries in its annotations, if this format knows it. */
    default Optional<Hypnogram> embedded(Header recording) {
        return Optional.empty();
    }
}
