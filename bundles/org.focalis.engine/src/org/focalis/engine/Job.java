package org.focalis.engine;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Stage;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.report.ReportFormat;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;

/** One request's analyses: the one that was asked for, after those that it needs, each once. */
final class Job {
    static final String LEFT_OUT = " is left out: ";
    private final RunSetup setup;
    private final Optional<Cluster> cluster;
    private final Catalog catalog;
    private final Request request;
    private final RunSettings settings;
    private Scope scope;
    private Optional<Result> screening = Optional.empty();
    private Optional<String> loss = Optional.empty();
    private final ResultFolder folder;
    private final Monitor monitor;
    private final Messages messages;
    private final ProvenanceMaker provenance;
    private final Resumption resumption;
    private final Map<String, Result> parts = new LinkedHashMap<>();
    private final Set<String> underWay = new HashSet<>();

    Job(RunSetup setup, ResultFolder folder, Optional<Cluster> cluster, Monitor monitor) {
        this.setup = setup;
        this.cluster = cluster;
        this.catalog = setup.catalog();
        this.request = setup.request();
        this.settings = setup.settings();
        this.scope = setup.scope();
        this.folder = folder;
        this.monitor = monitor;
        this.messages = new Messages(monitor);
        this.provenance = new ProvenanceMaker(request, scope, monitor);
        this.resumption = new Resumption(
                folder.path(),
                request,
                () -> ProvenanceMaker.identity(
                        setup, file -> provenance.input(file).sha256()));
        scope.notices().forEach(messages::notice);
    }

    /** Leaves every file of the result in the folder's draft. */
    Result run() throws IOException {
        resumption.check();
        try {
            return computeAndReport(setup.analysis());
        } catch (InputException e) {
            if (!mayPass(e)) {
                resumption.discard();
            }
            throw e;
        }
    }

    /** A full disk, a lost drive or a lost cluster says nothing of the request, and may be over when it is given again. */
    static boolean mayPass(Throwable problem) {
        return Stream.iterate(problem, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof IOException && !(cause instanceof NoSuchFileException));
    }

    private Result computeAndReport(Contribution<Analysis> analysis) throws IOException {
        List<ReportFormat> reports = request.output().reports()
                ? catalog.reports().stream().map(Contribution::instance).toList()
                : List.of();
        if (request.selection().artefacts() == Selection.Artefacts.DETECTED
                && !analysis.id().equals(Artefacts.DETECTOR)) {
            screen();
        }
        Result result =
                compute(analysis, "", reports.stream().map(Job::fileName).toList());
        Progress progress = new Progress(monitor, "Writing the report");
        for (int i = 0; i < reports.size(); i++) {
            progress.accept((double) i / reports.size());
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(folder.path().resolve(fileName(reports.get(i)))))) {
                reports.get(i).write(result, out);
            } catch (RuntimeException | LinkageError e) {
                if (Catalog.isBuiltIn(catalog.reports().get(i).bundle())) {
                    throw e;
                }
                Files.delete(folder.path().resolve(fileName(reports.get(i))));
                catalog.skipped(catalog.reports().get(i), e);
            }
        }
        return result;
    }

    private void screen() throws IOException {
        Engine.check(setup).stream().filter(_ -> cluster.isEmpty()).forEach(messages::notice);
        Scope whole = scope;
        FinishedResult found = compute(catalog.analysis(Artefacts.DETECTOR), Artefacts.DETECTOR, List.of());
        parts.put(Artefacts.DETECTOR, found);
        screening = Optional.of(found.withoutReview());
        scope = whole.without(found.tables());
        loss = Artefacts.loss(whole, scope);
    }

    private static String fileName(ReportFormat format) {
        return "report." + format.extension();
    }

    /** @param place the folder within the result; empty for its top */
    private FinishedResult compute(Contribution<Analysis> analysis, String place, List<String> reportFiles)
            throws IOException {
        Declaration declaration = analysis.instance().declaration();
        if (!underWay.add(analysis.id())) {
            throw new IllegalStateException("The analysis " + analysis.id() + " needs its own result");
        }
        try {
            scope.refuseIfLacking(declaration.needs());
            RunContext context = setup.context(analysis, scope, messages::warning);
            loss.ifPresent(context::warn);
            for (Need need : declaration.needs()) {
                if (!(need instanceof Need.ResultOf other)
                        || analysis.instance().takes(other, context.settings())) {
                    supply(need, context);
                } else if (settings.changedByUser(other.analysisId())) {
                    context.warn("Parameters of " + other.analysisId() + " are set, but it does not run.");
                }
            }
            Plan plan = analysis.instance().plan(context);
            Engine.estimate(analysis.id(), plan, request.threads())
                    .filter(_ -> cluster.isEmpty())
                    .ifPresent(messages::notice);
            messages.release();
            Path directory = Files.createDirectories(folder.path().resolve(place));
            Optional<StageSplit> split = scope.hypnogram().map(StageSplit::new);
            TableStore tables = new TableStore(() -> folder.path().resolve(place), split);
            List<Stage> stages = plan.stages();
            for (int number = 0; number < stages.size(); number++) {
                StageOrder.Step step = new StageOrder.Step(
                        analysis.id(),
                        place,
                        context.results().stream()
                                .map(part -> part.provenance().analysis())
                                .toList(),
                        context.leftOut(),
                        number);
                UnitRunner.run(
                        stages.get(number),
                        analysis.id(),
                        tables,
                        units(stages.get(number), step),
                        resumption.journal(analysis.id(), number + 1),
                        monitor,
                        context::warn);
            }
            Optional<Function<Row, Optional<Row>>> revision = plan.revision(tables);
            if (revision.isPresent()) {
                tables.revise(Standard.EVENTS.name(), revision.get());
            }
            Conclusions conclusions;
            try (TableStore.Batch batch = tables.batch()) {
                conclusions = Conclusions.of(plan, tables, batch);
                batch.finish();
            }
            try (TableStore.Batch batch = tables.batch()) {
                split.ifPresent(sleep -> sleep.writeRates(tables, batch, context));
                batch.finish();
            }
            List<String> outputs = new ArrayList<>(conclusions.write(directory, declaration, tables));
            outputs.addAll(reportFiles);
            if (place.isEmpty()) {
                Files.writeString(
                        directory.resolve(SavedInputs.FILE),
                        Json.text(SavedInputs.of(
                                request.inputs(), request.output().folder(), catalog, scope.montage())));
                outputs.add(SavedInputs.FILE);
                outputs.addAll(parts.keySet());
            }
            Provenance origin = provenance.of(analysis, context, outputs);
            Files.writeString(directory.resolve(ResultFolder.PROVENANCE), Json.text(origin));
            return new FinishedResult(
                    declaration,
                    origin,
                    scope.recording(),
                    tables,
                    conclusions.sentences(),
                    place.isEmpty() ? Artefacts.after(context.results(), screening) : context.results(),
                    plan,
                    Optional.empty());
        } finally {
            underWay.remove(analysis.id());
        }
    }

    private UnitSource.Opener units(Stage stage, StageOrder.Step step) {
        return (work, first) -> cluster.isEmpty()
                ? new LocalUnits(scope.recording(), work, first, request.threads(), monitor)
                : new ClusterUnits(
                        cluster.get(),
                        folder.path(),
                        StageOrder.of(setup, List.copyOf(parts.keySet()), step, work),
                        stage,
                        first,
                        work.units().size());
    }

    private void supply(Need need, RunContext context) throws IOException {
        for (Contribution<Analysis> supplier : RunSettings.suppliers(catalog, need)) {
            if (need instanceof Need.AllEvidence) {
                supplyEvidence(supplier, context);
            } else {
                context.add(part(supplier));
            }
        }
    }

    /** One line of evidence that cannot be had does not lose the others. */
    private void supplyEvidence(Contribution<Analysis> supplier, RunContext context) throws IOException {
        try {
            Declaration declaration = supplier.instance().declaration();
            scope.refuseIfLacking(declaration.needs());
            if (declaration.evidence().stream()
                    .noneMatch(line -> line.needs().stream()
                            .allMatch(need -> scope.lack(need).isEmpty()))) {
                scope.refuseIfLacking(declaration.evidence().getFirst().needs());
            }
            context.add(part(supplier));
        } catch (CancellationException e) {
            throw e;
        } catch (InputException e) {
            if (settings.changedByUser(supplier.id()) || mayPass(e)) {
                throw e;
            }
            leaveOut(supplier, String.valueOf(e.getMessage()), context);
        } catch (RuntimeException | LinkageError e) {
            leaveOut(
                    supplier,
                    "it failed with " + e + ". Report this to the authors of the bundle " + supplier.bundle() + ".",
                    context);
        }
    }

    private void leaveOut(Contribution<Analysis> supplier, String reason, RunContext context) throws IOException {
        Folders.delete(folder.path().resolve(supplier.id()));
        // A refusal may quote annotations, which can hold names; this sentence goes into the report.
        String stored = reason;
        for (Annotation mark : context.header().annotations()) {
            stored = stored.replace(Words.quoted(mark.text()), "'…'");
        }
        context.leaveOut(supplier.id() + LEFT_OUT + stored);
    }

    private Result part(Contribution<Analysis> analysis) throws IOException {
        Result result = parts.get(analysis.id());
        if (result == null) {
            result = compute(analysis, analysis.id(), List.of());
            parts.put(analysis.id(), result);
        }
        return result;
    }
}
