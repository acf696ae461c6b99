package org.focalis.engine;

import java.util.List;
import java.util.function.Consumer;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.recording.Recording;

/**
 * A request resolved against what is installed and against its open recording.
 *
 * @param request with what it left open decided
 */
record RunSetup(
        Catalog catalog,
        Contribution<Analysis> analysis,
        RunSettings settings,
        Request request,
        Recording recorded,
        Scope scope)
        implements AutoCloseable {

    static RunSetup open(Catalog catalog, Request asked) {
        Contribution<Analysis> analysis = catalog.analysis(asked.analysis());
        RunSettings settings = RunSettings.of(catalog, analysis, asked.settings());
        Recording recorded = new Recordings(catalog).open(asked.inputs());
        try {
            Request request = asked.with(
                    asked.selection().suiting(analysis.instance().declaration().needs(), recorded.header()));
            Scope scope = Scope.of(
                    catalog, recorded, request.selection(), request.inputs().scoring());
            return new RunSetup(catalog, analysis, settings, request, recorded, scope);
        } catch (RuntimeException e) {
            recorded.close();
            throw e instanceof InputException refusal
                    ? refusal.about(asked.inputs().files().getFirst())
                    : e;
        }
    }

    /** The analysis, then all that it may need. */
    List<Contribution<Analysis>> involved() {
        return List.copyOf(RunSettings.reachable(catalog, analysis).values());
    }

    /** @param available the scope without the artefacts that have been found so far */
    RunContext context(Contribution<Analysis> involved, Scope available, Consumer<String> warn) {
        Scope own = settings.isEvidence(involved.id())
                ? EvidenceTimes.of(involved.instance().declaration(), available, request.selection())
                : available;
        return new RunContext(own, settings.of(involved), request.seed(), warn);
    }

    @Override
    public void close() {
        recorded.close();
    }
}
