package org.focalis.core.result;

import java.util.List;
import java.util.Optional;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.figure.Figure;
import org.focalis.core.recording.Recording;

/** A finished analysis. The engine implements this, so it may gain methods. */
public interface Result {
    Declaration declaration();

    Provenance provenance();

    /** The recording as the analysis saw it: in its montage, with the selected channels. */
    Recording recording();

    Tables tables();

    /** What it found, a sentence each. */
    List<String> findings();

    /** The results that it was made from. */
    List<Result> parts();

    /** Of its own events; its parts have theirs. The tables and findings follow the review. */
    Review review();

    Optional<Signature> signature();

    List<Figure> figures();

    Optional<Figure> eventFigure(Row event);

    Optional<Figure> channelFigure(int channel);
}
