package org.focalis.acquisition.internal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Companions;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.formats.brainvision.VisionParts;

/** BrainVision's three files, of which two are only appended to. */
final class VisionSink implements Sink {
    private final Header header;
    private final FileOutputStream markers;
    private final FileOutputStream data;
    private long samples;
    private long marks;

    VisionSink(Path target, Header header) throws IOException {
        this.header = header;
        List<Path> files = Sink.files(target);
        String base = Companions.baseName(target);
        data = new FileOutputStream(files.getLast().toFile());
        markers = new FileOutputStream(files.get(1).toFile());
        append(VisionParts.markerHeading(base));
        Files.writeString(
                target,
                VisionParts.header(base, header),
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.SYNC);
    }

    @Override
    public void resume(double onset) throws IOException {
        append(VisionParts.segment(++marks, samples, header.start().map(start -> ClockText.after(start, onset))));
    }

    @Override
    public void write(double[][] block) throws IOException {
        data.write(VisionParts.frames(block));
        samples += block[0].length;
    }

    @Override
    public void mark(Annotation mark, long sample) throws IOException {
        append(VisionParts.marker(
                ++marks, sample, mark, header.channels().getFirst().rate()));
    }

    private void append(String text) throws IOException {
        markers.write(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void sync() throws IOException {
        markers.getFD().sync();
        data.getFD().sync();
    }

    @Override
    public void close() throws IOException {
        try (markers;
                data) {
            sync();
        }
    }
}
