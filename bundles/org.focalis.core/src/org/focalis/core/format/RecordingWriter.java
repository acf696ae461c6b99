package org.focalis.core.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.focalis.core.InputException;
import org.focalis.core.recording.Recording;

/** Writes recordings in one format. */
public interface RecordingWriter {
    /** The endings that it writes, in lower case and without the dot. */
    List<String> extensions();

    /**
     * @param progress told the share that is done, from 0 to 1
     * @throws InputException if the format cannot hold this recording
     */
    void write(Recording recording, Path file, DoubleConsumer progress) throws IOException;
}
