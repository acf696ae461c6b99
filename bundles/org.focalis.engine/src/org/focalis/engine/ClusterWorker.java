package org.focalis.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Stage;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Recording;

/** The end of a cluster that computes: it plans an order's stage again, and answers slices of it one at a time. */
public final class ClusterWorker implements AutoCloseable {
    private final Catalog catalog;
    private Optional<Planned> current = Optional.empty();

    private record Planned(Path order, RunSetup setup, Recording recording, Stage stage, Stage.Work work) {}

    /** @param siteBundles those of the machine that gave the command; this machine's own are not loaded */
    public ClusterWorker(List<Path> siteBundles, Consumer<String> problems) {
        SiteBundles.loadOnly(siteBundles).forEach(problems);
        this.catalog = Catalog.installed(problems);
    }

    /** Takes and gives one line. */
    public String answer(String line) {
        StageOrder.Slice slice = Json.parse(line, Path.of("slice"), StageOrder.Slice.class, 0);
        Planned planned;
        try {
            planned = planned(Path.of(slice.order()));
        } catch (InputException e) {
            return Json.line(StageOrder.Answer.failure(StageOrder.Problem.MACHINE, e.getMessage()));
        }
        return Json.line(compute(planned, slice));
    }

    private static StageOrder.Answer compute(Planned planned, StageOrder.Slice slice) {
        long started = System.nanoTime();
        try {
            List<Journal.Line> units = IntStream.range(slice.from(), slice.to())
                    .mapToObj(index -> UnitTask.compute(planned.recording, planned.work, index, () -> false)
                            .declaredBy(planned.stage)
                            .line(planned.stage.tables()))
                    .toList();
            return new StageOrder.Answer(units, (System.nanoTime() - started) / 1e9, StageOrder.Problem.NONE, "");
        } catch (InputException e) {
            return StageOrder.Answer.failure(
                    Job.mayPass(e) ? StageOrder.Problem.MACHINE : StageOrder.Problem.REFUSAL, e.getMessage());
        } catch (RuntimeException | LinkageError e) {
            return StageOrder.Answer.failure(StageOrder.Problem.FAULT, e.toString());
        }
    }

    private Planned planned(Path file) {
        if (current.filter(known -> known.order.equals(file)).isEmpty()) {
            close();
            if (!Files.isReadable(file)) {
                throw new InputException(
                        "a worker cannot read the folder " + file.getParent(),
                        "Put --out on a path that all workers share");
            }
            StageOrder order = Json.read(file, StageOrder.class, 0);
            RunSetup setup = RunSetup.open(catalog, order.request(Objects.requireNonNull(file.getParent())));
            try {
                current = Optional.of(plan(file, order, setup));
            } catch (RuntimeException e) {
                setup.close();
                throw e;
            }
        }
        return current.orElseThrow();
    }

    private Planned plan(Path file, StageOrder order, RunSetup setup) {
        refuseIfUnlike(order, ProvenanceMaker.identity(setup, ProvenanceMaker::glance));
        Path draft = setup.request().output().folder();
        StageOrder.Step step = order.step();
        Scope scope = setup.scope();
        SequencedMap<String, SavedPart> parts = new LinkedHashMap<>();
        for (String id : order.finished()) {
            SavedPart part =
                    new SavedPart(catalog, draft.resolve(id), scope, List.copyOf(parts.values()), false, _ -> {});
            parts.put(id, part);
            scope = part.isScreening() ? scope.without(part.found().tables()) : scope;
        }
        Contribution<Analysis> analysis = catalog.analysis(step.analysis());
        RunContext context = setup.context(analysis, scope, _ -> {});
        step.parts()
                .forEach(id -> context.add(Objects.requireNonNull(parts.get(id)).found()));
        step.leftOut().forEach(context::leaveOut);
        List<Stage> stages = analysis.instance().plan(context).stages();
        TableStore tables = new TableStore(
                () -> draft.resolve(step.place()), scope.hypnogram().map(StageSplit::new));
        stages.subList(0, step.stage()).forEach(earlier -> tables.adopt(earlier.tables()));
        Stage stage = stages.get(step.stage());
        Stage.Work work = stage.prepare().apply(tables);
        refuseIfUnlike(order, StageOrder.facts(setup, work));
        return new Planned(file, setup, scope.recording(), stage, work);
    }

    private static void refuseIfUnlike(StageOrder order, Map<String, String> here) {
        List<String> unlike = ProvenanceMaker.differences(here, order.facts());
        if (!unlike.isEmpty()) {
            throw new InputException(
                    "a worker differs from this machine in its " + Words.list(unlike),
                    "Give all machines the same build of Focalis, and the same files at the same paths");
        }
    }

    @Override
    public void close() {
        current.ifPresent(planned -> planned.setup.close());
        current = Optional.empty();
    }
}
