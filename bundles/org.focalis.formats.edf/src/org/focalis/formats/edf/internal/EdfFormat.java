package org.focalis.formats.edf.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Companions;
import org.focalis.core.recording.Recording;

/** EDF, EDF+ and BioSemi's 24-bit BDF. */
public final class EdfFormat implements RecordingFormat {
    @Override
    public String title() {
        return "EDF, EDF+ and BDF";
    }

    @Override
    public List<String> extensions() {
        return List.of("edf", "bdf", "rec");
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        if (!EdfHeader.hasSignature(head)) {
            return Confidence.NO;
        }
        // A column of text may start with a zero and blanks too, but it ends its first line early.
        boolean oneLine =
                IntStream.range(0, Math.min(head.length, 256)).noneMatch(i -> head[i] == '\n' || head[i] == '\r');
        return oneLine || extensions().contains(Companions.extension(file)) ? Confidence.CERTAIN : Confidence.NO;
    }

    @Override
    public Recording open(Path file, ReadOptions options) {
        return BinaryFile.open(file).handTo(opened -> new EdfRecording(opened, options));
    }

    @Override
    public Optional<RecordingWriter> writer() {
        return Optional.of(new EdfWriter());
    }
}
