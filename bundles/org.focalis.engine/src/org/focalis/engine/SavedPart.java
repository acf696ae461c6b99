package org.focalis.engine;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Settings;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** One analysis's folder of a finished result, and the plan that makes its figures. */
final class SavedPart {
    /** For a result whose analysis is not installed, or no longer takes its settings. */
    private static final Plan TABLES_ALONE = new Plan() {
        @Override
        public List<Stage> stages() {
            return List.of();
        }

        @Override
        public void summarise(Tables tables, Summary summary) {
            throw new IllegalStateException("There is no analysis to summarise with");
        }
    };

    private final Scope scope;
    private final Provenance provenance;
    private final Conclusions.Said description;
    private final Tables tables;
    private final List<SavedPart> needed;
    private final Optional<Analysis> analysis;
    private final Plan plan;
    private final boolean screening;
    private final FinishedResult found;

    /** @param earlier the parts that it may have been made from */
    SavedPart(Catalog catalog, Path folder, Scope scope, List<SavedPart> earlier, boolean top, Consumer<String> warn) {
        this.provenance = SavedResult.provenance(folder);
        this.scope = scope.during(provenance.selection().times(), List.of());
        this.description =
                Json.read(folder.resolve(Conclusions.FILE), Conclusions.Said.class, Provenance.FORMAT_VERSION);
        this.screening = !top
                && id().equals(Artefacts.DETECTOR)
                && "detected".equals(provenance.selection().given().get("artefacts"));
        this.tables = new SavedTables(StoredTable.in(folder, true));
        Optional<Analysis> installed = catalog.analyses().stream()
                .filter(known -> known.id().equals(provenance.analysis()))
                .map(Contribution::instance)
                .findFirst();
        List<Need> needs = installed.map(known -> known.declaration().needs()).orElse(List.of());
        this.needed = earlier.stream()
                .filter(part -> needs.stream().anyMatch(part::meets) || (top && part.analysis.isEmpty()))
                .toList();
        List<Result> parts = needed.stream().<Result>map(part -> part.found).toList();
        Optional<Plan> planned = Optional.empty();
        String cause = "an analysis that it needs is not installed";
        try {
            // Without one of its parts, a plan would draw other conclusions than the tables hold.
            planned = installed
                    .filter(_ -> needed.stream().allMatch(part -> part.analysis.isPresent()))
                    .map(known -> known.plan(context(known, parts)));
        } catch (InputException e) {
            cause = String.valueOf(e.getMessage()).replaceFirst("\\.$", "");
        }
        if (planned.isEmpty()) {
            warn.accept("The result of " + provenance.analysis()
                    + " shows its tables alone, without figures or review: " + cause + ".");
        }
        this.analysis = planned.isPresent() ? installed : Optional.empty();
        this.plan = planned.orElse(TABLES_ALONE);
        Optional<Result> screened = earlier.stream()
                .filter(part -> top && part.screening)
                .<Result>map(part -> part.found)
                .findFirst();
        FinishedResult opened = new FinishedResult(
                installed.map(Analysis::declaration).orElse(Declaration.of(description.title(), "")),
                provenance,
                scope.recording(),
                tables,
                description.findings(),
                top && installed.isEmpty()
                        ? earlier.stream().<Result>map(part -> part.found).toList()
                        : Artefacts.after(parts, screened),
                plan,
                Optional.empty());
        this.found = screening ? opened.withoutReview() : opened;
    }

    /** Whether its events are the artefacts that the other parts went without. */
    boolean isScreening() {
        return screening;
    }

    private boolean meets(Need need) {
        return need instanceof Need.ResultOf other
                ? other.analysisId().equalsIgnoreCase(id())
                : need instanceof Need.AllEvidence
                        && !found.declaration().evidence().isEmpty();
    }

    /** The values of that run, whatever the defaults are now. */
    private RunContext context(Analysis known, List<Result> parts) {
        List<Parameter<?>> parameters = known.declaration().parameters();
        Map<String, String> values = new HashMap<>(provenance.parameters());
        values.keySet().retainAll(parameters.stream().map(Parameter::name).toList());
        values.values().removeIf(Row.MISSING::equals);
        parameters.forEach(parameter ->
                file(parameter, provenance).ifPresent(input -> values.put(parameter.name(), input.path())));
        RunContext context = new RunContext(scope, Settings.of(parameters, values), provenance.seed(), _ -> {});
        parts.stream()
                .filter(part -> needed.stream()
                        .anyMatch(one -> one.id().equals(part.provenance().analysis())))
                .forEach(context::add);
        provenance.warnings().stream()
                .filter(warning -> warning.contains(Job.LEFT_OUT))
                .forEach(context::leaveOut);
        return context;
    }

    /** A file's path was typed in another working folder. The inputs have it in full, after the recording's files. */
    static Optional<Provenance.Input> file(Parameter<?> parameter, Provenance provenance) {
        return Optional.ofNullable(provenance.parameters().get(parameter.name()))
                .filter(typed -> parameter.domain() instanceof Domain.InputFile && !typed.equals(Row.MISSING))
                .filter(typed -> !typed.contains("\0"))
                .map(typed -> Path.of(typed).normalize().toString().replaceFirst("^(\\.\\..)+", ""))
                .flatMap(ending -> provenance.inputs().reversed().stream()
                        .filter(input -> Path.of(input.path()).endsWith(ending))
                        .findFirst());
    }

    String id() {
        return provenance.analysis();
    }

    Optional<Plan> plan() {
        return analysis.map(_ -> plan);
    }

    FinishedResult found() {
        return found;
    }

    /** Only events that a stage found are counted by a summary, so only for those would the rates follow. */
    boolean canBeReviewed() {
        return !screening
                && EventKey.fits(tables)
                && plan.stages().stream()
                        .flatMap(stage -> stage.tables().stream())
                        .anyMatch(schema -> schema.name().equals(Standard.EVENTS.name()));
    }

    List<String> eventTypes() {
        return plan.eventTypes();
    }

    /**
     * Summarises again, if anything that it rests on has a decision.
     *
     * @param earlier the other parts as reviewed, by id
     */
    FinishedResult reviewed(
            Map<EventKey, Decision> decisions, Map<String, FinishedResult> earlier, Consumer<String> warn) {
        List<Result> parts = found.parts().stream()
                .<Result>map(part ->
                        Objects.requireNonNull(earlier.get(part.provenance().analysis())))
                .toList();
        boolean partsChanged = !parts.equals(found.parts());
        boolean decided = !decisions.isEmpty() && canBeReviewed();
        if ((partsChanged && !plan.stages().isEmpty())
                || (analysis.isEmpty() && partsChanged)
                || (!decided && !decisions.isEmpty())) {
            warn.accept("The result of " + id() + " does not follow all of the review.");
        }
        if (analysis.isEmpty() || !(decided || partsChanged)) {
            return partsChanged ? found.withParts(parts) : found;
        }
        RunContext context = context(analysis.get(), parts);
        Plan again = analysis.get().plan(context);
        Optional<ReviewedEvents> events =
                decided ? Optional.of(new ReviewedEvents(tables, decisions, again)) : Optional.empty();
        Optional<StageSplit> split = scope.hypnogram().map(StageSplit::new);
        ReviewedTables now = new ReviewedTables(
                tables, again, event -> events.isPresent() ? events.get().now(event) : Optional.of(event), split);
        Conclusions conclusions = Conclusions.of(again, now, now);
        split.ifPresent(stages -> stages.writeRates(now, now, context));
        events.ifPresent(review -> review.decisions().forEach(now::add));
        return new FinishedResult(
                found.declaration(),
                provenance,
                scope.recording(),
                now,
                conclusions.sentences(),
                parts,
                again,
                events.map(ReviewedEvents::review));
    }
}
