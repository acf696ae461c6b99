package org.focalis.acquisition.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.focalis.core.InputException;
import org.focalis.core.io.Companions;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;

/** A file that grows with a recording, and can be read at every moment. Times are seconds from its first sample. */
public interface Sink extends Closeable {
    List<String> ENDINGS = List.of("vhdr", "bdf", "edf");

    /** All that a target becomes. */
    static List<Path> files(Path target) {
        String ending = Companions.extension(target);
        if (!ENDINGS.contains(ending)) {
            throw new InputException(
                    target,
                    "Focalis cannot record to this ending",
                    "End the name in .vhdr, which keeps every value and gap, or in .bdf or .edf");
        }
        return ending.equals("vhdr")
                ? List.of(
                        target,
                        target.resolveSibling(Companions.baseName(target) + ".vmrk"),
                        target.resolveSibling(Companions.baseName(target) + ".eeg"))
                : List.of(target);
    }

    static Sink open(Path target, Header header, Consumer<String> warn) throws IOException {
        return Companions.extension(target).equals("vhdr")
                ? new VisionSink(target, header)
                : new EdfSink(target, header, warn);
    }

    /** The samples that follow start at this time, after a gap or as the first. */
    void resume(double onset) throws IOException;

    void write(double[][] block) throws IOException;

    /** @param sample the stored sample that is nearest to it */
    void mark(Annotation mark, long sample) throws IOException;

    /** Asks the disk to keep what was written through a power cut. Any thread may call it. */
    void sync() throws IOException;
}
