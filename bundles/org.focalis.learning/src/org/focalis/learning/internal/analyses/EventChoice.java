package org.focalis.learning.internal.analyses;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.learning.internal.events.EventSource;
import org.focalis.learning.internal.events.Extractor;

/** Where an analysis's events come from: a table, or else a detector that it runs. */
final class EventChoice {
    static final List<String> DETECTORS =
            List.of("hfo.morphology", "hfo.stockwell", "hfo.ste", "hfo.line-length", "hfo.hilbert", "hfo.mni");
    static final Parameter<Path> TABLE = Parameter.of(
            "events",
            new Domain.InputFile(),
            "A table of events, such as a result's events.tsv, instead of running a detector.");

    private EventChoice() {}

    static Need[] needs() {
        return Stream.concat(Stream.of(Extractor.NEEDS_RATE), DETECTORS.stream().map(Need.ResultOf::new))
                .toArray(Need[]::new);
    }

    static EventSource source(Context context) {
        return context.settings()
                .find(TABLE)
                .map(table -> EventSource.of(table, context.header()))
                .orElseGet(() -> EventSource.of(context.results().getFirst()));
    }
}
