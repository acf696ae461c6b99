package org.focalis.core.analysis;

import java.util.List;
import java.util.Optional;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.recording.Header;
import org.focalis.core.result.Result;
import org.focalis.core.sleep.Hypnogram;

/** What an analysis may know of its inputs. */
public interface Context {
    /** The recording in its montage, with the selected channels alone. Channel indices everywhere count these. */
    Header header();

    /** The times to analyse on a channel, in order. Each holds unbroken signal. A channel with a fault has none. */
    List<Span> spans(int channel);

    /** The selected times, in order. Unlike a channel's spans they are the same for all, and may hold gaps and detected artefacts. */
    List<Span> times();

    Settings settings();

    /** For {@link Seeds#stream}. */
    long seed();

    /** From onset to end, in order. */
    List<Span> seizures();

    /** Aligned so that its second 0 is the recording's. */
    Optional<Hypnogram> hypnogram();

    /** The results that its {@link Need}s asked for. */
    List<Result> results();

    /** The evidence that {@link Need.AllEvidence} could not supply: a sentence each, with the cause and the remedy. */
    List<String> leftOut();

    /** A sentence for the user, the provenance and the report. Repeats are dropped. */
    void warn(String sentence);
}
