package org.focalis.core.montage;

import java.nio.file.Path;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.recording.Recording;

/** Derives the channels that are analysed from those that were recorded. One instance serves all threads. */
public interface Montage {
    /** One line on what each derived channel is. */
    String title();

    /**
     * Derives lazily. What was left out, and why, goes into the header's warnings. Closing the derived recording leaves
     * the source open.
     *
     * @param recorded its channels carry their kinds and contacts, and their names are unique
     * @param table the user's file, for a montage that is defined by one
     * @throws InputException if the montage does not fit these channels
     */
    Recording apply(Recording recorded, Optional<Path> table);
}
