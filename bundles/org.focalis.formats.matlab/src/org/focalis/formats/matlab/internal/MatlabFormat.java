package org.focalis.formats.matlab.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.Companions;
import org.focalis.core.recording.Recording;

/** MATLAB files: EEGLAB's datasets, RIPPLELAB's, or any matrix of samples. */
public final class MatlabFormat implements RecordingFormat {
    @Override
    public String title() {
        return "MATLAB, EEGLAB and RIPPLELAB";
    }

    @Override
    public List<String> extensions() {
        return List.of("mat", "set");
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        if (new String(head, StandardCharsets.ISO_8859_1).matches("(?s)MATLAB \\d\\.\\d MAT-file.*")) {
            return Confidence.CERTAIN;
        }
        return Companions.extension(file).equals("fdt") ? Confidence.POSSIBLE : Confidence.NO;
    }

    @Override
    public Recording open(Path given, ReadOptions options) {
        Path path = Companions.extension(given).equals("fdt")
                ? Companions.withEnding(given, "set")
                        .orElseThrow(() -> new InputException(
                                given,
                                "its header " + Companions.baseName(given) + ".set is missing",
                                "Put it in the same folder"))
                : given;
        MatFile file = MatFile.open(path);
        try {
            return MatFile.guarded(path, () -> {
                Value dataset = file.variables().get("EEG").orElse(file.variables());
                boolean eeglab = options.variable().isEmpty()
                        && Stream.of("srate", "nbchan", "pnts", "data")
                                .allMatch(name -> dataset.get(name).isPresent());
                return eeglab ? Eeglab.open(path, file, dataset) : PlainMatrix.open(path, file, options);
            });
        } catch (RuntimeException e) {
            file.close().run();
            throw e;
        }
    }
}
