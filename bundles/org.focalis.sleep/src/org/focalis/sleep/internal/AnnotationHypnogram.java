package org.focalis.sleep.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Settings;
import org.focalis.core.format.Confidence;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.HypnogramFormat;

/** Stages among a recording's annotations, as EDF+ has them: in the recording itself, or in a file of their own. */
public final class AnnotationHypnogram implements HypnogramFormat {
    @Override
    public String title() {
        return "Annotations of EDF+ or any other recording";
    }

    /** The engine opens a recording, and asks for what is {@link #embedded} in it. */
    @Override
    public Confidence recognise(Path file, byte[] head) {
        return Confidence.NO;
    }

    @Override
    public Hypnogram read(Path file, Settings settings) {
        throw new InputException(file, "annotations are read with their recording", "Open it as a recording");
    }

    @Override
    public Optional<Hypnogram> embedded(Header recording) {
        Night night = new Night();
        for (Annotation mark : recording.annotations()) {
            String text = mark.text().substring(mark.text().indexOf('/') + 1);
            // A short mark such as S1 or R is more often a stimulus or a response.
            if (mark.duration() >= 4 || text.toLowerCase(Locale.ROOT).startsWith("sleep")) {
                StageNames.parseAmongEvents(text)
                        .ifPresent(stage ->
                                night.add(mark.onset(), mark.duration() >= 1 ? mark.duration() : Double.NaN, stage));
            }
        }
        return night.isScored()
                ? Optional.of(night.finish(recording.start(), Optional.empty(), Optional.empty()))
                : Optional.empty();
    }
}
