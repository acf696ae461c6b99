package org.focalis.engine;

import java.nio.file.Path;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Result;

/** A finished run. Its result reads the recording for figures, until this is closed. */
public record Outcome(Result result, Path folder, Recording source) implements AutoCloseable {
    @Override
    public void close() {
        source.close();
    }
}
