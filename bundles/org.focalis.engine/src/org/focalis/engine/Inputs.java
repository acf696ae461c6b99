package org.focalis.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.focalis.core.format.ReadOptions;

/**
 * A patient's files, and what the user says of them.
 *
 * @param files the recording, or several runs of it
 */
public record Inputs(List<Path> files, ReadOptions options, Optional<Path> implantation) {
    public Inputs {
        files = List.copyOf(files);
    }
}
