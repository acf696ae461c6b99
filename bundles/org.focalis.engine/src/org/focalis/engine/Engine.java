package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Plan;
import org.focalis.core.io.FileProblems;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;

/** Runs an analysis from its files to its finished folder. */
public final class Engine {
    private final Catalog catalog;
    private final Optional<Cluster> cluster;

    public Engine(Catalog catalog) {
        this(catalog, Optional.empty());
    }

    /** @param cluster where the units are computed, if not on this process's threads */
    public Engine(Catalog catalog, Optional<Cluster> cluster) {
        this.catalog = catalog;
        this.cluster = cluster;
    }

    /** For a caller that writes into the folder before the run does. */
    public static void refuseIfFinished(Request.Output output) {
        ResultFolder.refuseIfNewer(output.folder());
        if (Files.exists(output.folder().resolve(ResultFolder.PROVENANCE)) && !output.force()) {
            throw new InputException(
                    output.folder(),
                    "it holds a finished result",
                    "Choose another folder, or add --force to replace it");
        }
    }

    /** The folder itself if nothing has its name, else the first free one of that name with -2, -3 and so on. */
    public static Path unusedFolder(Path wanted) {
        Path folder = wanted;
        for (int number = 2; Files.exists(folder); number++) {
            folder = wanted.resolveSibling(wanted.getFileName() + "-" + number);
        }
        return folder;
    }

    /**
     * @throws InputException if the request or its files are wrong
     * @throws CancellationException if the monitor asked for that
     */
    public Outcome run(Request asked, Monitor monitor) {
        RunSetup setup = RunSetup.open(catalog, asked);
        try {
            try (ResultFolder folder = ResultFolder.claim(asked.output())) {
                Result result = new Job(setup, folder, cluster, monitor).run();
                folder.publish(result.provenance().outputs());
                return new Outcome(result, asked.output().folder(), setup.recorded());
            } catch (IOException e) {
                throw FileProblems.writing(asked.output().folder(), e);
            }
        } catch (RuntimeException e) {
            setup.close();
            throw e instanceof InputException refusal
                    ? refusal.about(asked.inputs().files().getFirst())
                    : e;
        }
    }

    /** Refuses a finished folder that is not what the request would make of its present inputs. */
    public void refuseIfAnother(Request asked, Monitor monitor) {
        Path folder = asked.output().folder();
        Provenance then = SavedResult.provenance(folder);
        try (RunSetup setup = RunSetup.open(catalog, asked)) {
            Provenance now = new ProvenanceMaker(setup.request(), setup.scope(), monitor)
                    .of(setup.analysis(), setup.context(setup.analysis(), setup.scope(), _ -> {}), List.of());
            Function<Provenance, List<Object>> facts = one -> List.of(
                    one.analysis(),
                    one.inputs().stream().map(Provenance.Input::sha256).toList(),
                    one.selection(),
                    one.parameters(),
                    one.seed());
            boolean partsAlike = setup.involved().stream()
                    .filter(part -> SavedResult.isResult(folder.resolve(part.id())))
                    .allMatch(part -> SavedResult.provenance(folder.resolve(part.id()))
                            .parameters()
                            .equals(setup.settings().of(part).texts()));
            if (!partsAlike
                    || !facts.apply(now).equals(facts.apply(then))
                    || !SavedResult.montage(folder).endsWith(setup.scope().montage())) {
                throw new InputException(
                        folder,
                        "it holds a finished result of other inputs or settings",
                        "Choose another folder, or add --force to replace it");
            }
        }
    }

    /** The analysis, then all that it may need. Their parameters can be set as {@code ID.name}. */
    public List<Contribution<Analysis>> involved(String analysis) {
        return List.copyOf(
                RunSettings.reachable(catalog, catalog.analysis(analysis)).values());
    }

    /**
     * Makes the checks that a run starts with, and writes nothing.
     *
     * @return what the run would take, in sentences
     * @throws InputException as the run would
     */
    public List<String> rehearse(Request request) {
        try (RunSetup setup = RunSetup.open(catalog, request)) {
            Scope scope = setup.scope();
            List<String> estimates = check(setup);
            double seconds = IntStream.range(
                            0, scope.recording().header().channels().size())
                    .mapToDouble(scope::seconds)
                    .max()
                    .orElse(0);
            return Stream.of(estimates, List.of("Time: " + Numbers.duration(seconds) + "."), scope.notices())
                    .flatMap(List::stream)
                    .toList();
        }
    }

    /** Plans what can be planned without a result, so that a refusal comes before any work. Gives the estimates of long runs. */
    static List<String> check(RunSetup setup) {
        Contribution<Analysis> analysis = setup.analysis();
        Scope scope = setup.scope();
        scope.refuseIfLacking(analysis.instance().declaration().needs());
        if (analysis.instance().declaration().needs().contains(new Need.AllEvidence())) {
            refuseIfNoEvidence(setup);
        }
        List<String> estimates = new ArrayList<>();
        for (Contribution<Analysis> involved : setup.involved()) {
            List<Need> needs = involved.instance().declaration().needs();
            boolean standsAlone =
                    needs.stream().noneMatch(need -> need instanceof Need.ResultOf || need instanceof Need.AllEvidence);
            if (standsAlone && (involved.equals(analysis) || setup.settings().changedByUser(involved.id()))) {
                scope.refuseIfLacking(needs);
                Plan plan = involved.instance().plan(setup.context(involved, scope, _ -> {}));
                estimate(involved.id(), plan, setup.request().threads()).ifPresent(estimates::add);
            }
        }
        return estimates;
    }

    /** Before the search for artefacts, which may take minutes. */
    private static void refuseIfNoEvidence(RunSetup setup) {
        Scope scope = setup.scope();
        Set<String> reasons = new LinkedHashSet<>();
        for (Contribution<Analysis> supplier : RunSettings.suppliers(setup.catalog(), new Need.AllEvidence())) {
            Declaration declaration = supplier.instance().declaration();
            if (declaration.evidence().stream()
                    .anyMatch(line -> line.role() == Evidence.Role.NAMING || line.role() == Evidence.Role.SUPPORTING)) {
                try {
                    scope.refuseIfLacking(declaration.needs());
                    if (Catalog.isBuiltIn(supplier.bundle())) {
                        supplier.instance()
                                .plan(new RunContext(
                                        scope,
                                        setup.settings().of(supplier),
                                        setup.request().seed(),
                                        _ -> {}));
                    }
                    return;
                } catch (InputException e) {
                    reasons.add(supplier.id() + ": " + e.getMessage());
                }
            }
        }
        throw new InputException(
                ("no line of evidence can be computed. " + String.join(" ", reasons)).replaceFirst("\\. ?$", ""),
                "'focalis describe' tells what each analysis needs");
    }

    static Optional<String> estimate(String analysis, Plan plan, int threads) {
        int used = Math.min(threads, Runtime.getRuntime().availableProcessors());
        long minutes = Math.round(plan.cpuSeconds() / used / 60);
        return Optional.of(analysis + " will take about " + Numbers.duration(60.0 * minutes) + " on "
                        + Words.count(used, "thread") + ".")
                .filter(_ -> minutes > 0);
    }
}
