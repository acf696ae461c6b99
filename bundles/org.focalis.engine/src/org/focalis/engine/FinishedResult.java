package org.focalis.engine;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Plan;
import org.focalis.core.figure.Figure;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;
import org.focalis.core.result.Review;
import org.focalis.core.result.Row;
import org.focalis.core.result.Signature;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.jspecify.annotations.Nullable;

/** A result whose figures are made by its plan when they are first asked for. */
final class FinishedResult implements Result {
    private final Declaration declaration;
    private final Provenance provenance;
    private final Recording recording;
    private final Tables tables;
    private final List<String> findings;
    private final List<Result> parts;
    private final Plan plan;
    private Optional<Review> review;
    private Optional<Signature> signature = Optional.empty();
    private @Nullable List<Figure> figures;

    /** @param review empty if no event has a decision */
    FinishedResult(
            Declaration declaration,
            Provenance provenance,
            Recording recording,
            Tables tables,
            List<String> findings,
            List<Result> parts,
            Plan plan,
            Optional<Review> review) {
        this.declaration = declaration;
        this.provenance = provenance;
        this.recording = recording;
        this.tables = tables;
        this.findings = findings;
        this.parts = parts;
        this.plan = plan;
        this.review = review;
    }

    private synchronized FinishedResult copy(Provenance origin, List<Result> madeFrom, Optional<Signature> signed) {
        FinishedResult copy =
                new FinishedResult(declaration, origin, recording, tables, findings, madeFrom, plan, review);
        copy.signature = signed;
        return copy;
    }

    FinishedResult withParts(List<Result> value) {
        return copy(provenance, value, signature);
    }

    /** For artefacts that were left out: no decision could bring their time back. */
    FinishedResult withoutReview() {
        return new FinishedResult(
                declaration,
                provenance,
                recording,
                tables,
                findings,
                parts,
                plan,
                Optional.of(new Review(0, 0, 0, 0, List.of())));
    }

    FinishedResult signed(Optional<Signature> value) {
        return copy(provenance, parts, value);
    }

    /** With more warnings before those of the run. */
    FinishedResult warning(List<String> more) {
        Provenance run = provenance;
        return copy(
                new Provenance(
                        run.formatVersion(),
                        run.analysis(),
                        run.created(),
                        run.inputs(),
                        run.simulated(),
                        run.bundles(),
                        run.montage(),
                        run.selection(),
                        run.parameters(),
                        run.seed(),
                        Stream.concat(more.stream(), run.warnings().stream())
                                .distinct()
                                .toList(),
                        run.outputs()),
                parts,
                signature);
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }

    @Override
    public Provenance provenance() {
        return provenance;
    }

    @Override
    public Recording recording() {
        return recording;
    }

    @Override
    public Tables tables() {
        return tables;
    }

    @Override
    public List<String> findings() {
        return findings;
    }

    @Override
    public List<Result> parts() {
        return parts;
    }

    @Override
    public synchronized Review review() {
        if (review.isEmpty()) {
            LongAdder events = new LongAdder();
            tables.schema(Standard.EVENTS.name())
                    .ifPresent(schema -> tables.forEach(schema.name(), _ -> events.increment()));
            review = Optional.of(new Review(events.sum(), 0, 0, 0, List.of()));
        }
        return review.get();
    }

    @Override
    public Optional<Signature> signature() {
        return signature;
    }

    @Override
    public synchronized List<Figure> figures() {
        if (figures == null) {
            figures = Stream.concat(plan.figures(tables, recording).stream(), StageSplit.figures(tables).stream())
                    .map(this::labelled)
                    .toList();
        }
        return figures;
    }

    @Override
    public Optional<Figure> eventFigure(Row event) {
        return plan.eventFigure(event, tables, recording).map(this::labelled);
    }

    @Override
    public Optional<Figure> channelFigure(int channel) {
        return plan.channelFigure(channel, tables, recording).map(this::labelled);
    }

    /** Done here, so that no analysis can forget it. */
    private Figure labelled(Figure figure) {
        return provenance.simulated()
                ? new Figure(figure.title() + " (simulated)", figure.caption(), figure.chart())
                : figure;
    }
}
