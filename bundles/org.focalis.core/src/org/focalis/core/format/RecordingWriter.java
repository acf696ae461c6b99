package org.focalis.core.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.focalis.core.InputException;
import org.focalis.core.recording.Recording;

/** Writes recordings in one format. */
public interface RecordingWriter {
    /** The endings that it writes, in lower case and without the dot; an empty one for a folder. */
    List<String> extensions();

    /**
     * Writes the file and any companions beside it.
     *
     * @throws InputException if the format cannot hold this recording
     */
    void write(Recording recording, Path file, Job job) throws IOException;

    /** What the engine offers a writer. It may gain methods. */
    interface Job {
        /** The share that is done, from 0 to 1. Ends the writing by an exception if the user has cancelled. */
        void progress(double done);

        /** What the format could not keep. */
        void warn(String sentence);

        /** For a layout that holds a file of another format, chosen by its ending. */
        void writeInner(Recording recording, Path file) throws IOException;

        /** The label under which a dataset files the recording. */
        String subject();
    }
}
