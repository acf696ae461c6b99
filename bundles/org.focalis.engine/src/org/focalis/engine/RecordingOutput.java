package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.focalis.core.InputException;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.io.Companions;
import org.focalis.core.recording.Recording;

/** Writes recordings through the installed formats. */
public final class RecordingOutput implements RecordingWriter.Job {
    private final Catalog catalog;
    private final Monitor monitor;
    private final String subject;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Progress progress;

    public RecordingOutput(Catalog catalog, Monitor monitor, String subject) {
        this.catalog = catalog;
        this.monitor = monitor;
        this.subject = subject;
        this.progress = new Progress(monitor, "Writing");
    }

    /** Writes in the format of the target's ending, and gives the files. */
    public List<Path> write(Recording recording, Path target, boolean force) {
        RecordingWriter writer = writerOf(target);
        List<Path> written =
                Drafts.write(target, force, recording.header().files(), draft -> writer.write(recording, draft, this));
        warnings.forEach(monitor::warning);
        return written;
    }

    private RecordingWriter writerOf(Path file) {
        List<RecordingWriter> writers = catalog.formats().stream()
                .flatMap(format -> format.instance().writer().stream())
                .toList();
        String endings = writers.stream()
                .flatMap(writer -> writer.extensions().stream())
                .filter(ending -> !ending.isEmpty())
                .collect(Collectors.joining(", .", ".", ""));
        return writers.stream()
                .filter(writer -> writer.extensions().contains(Companions.extension(file)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        "Focalis cannot write a recording with this ending",
                        "End the name in " + endings + ", or give none for a BIDS folder"));
    }

    @Override
    public void progress(double done) {
        progress.accept(done);
    }

    @Override
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    @Override
    public void writeInner(Recording recording, Path file) throws IOException {
        writerOf(file).write(recording, file, this);
    }

    @Override
    public String subject() {
        return subject;
    }
}
