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
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;

/** Runs an analysis from its files to its finished folder. */
public final class Engine {
    private final Catalog catalog;

    public Engine(Catalog catalog) {
        this.catalog = catalog;
    }

    /** For a caller that writes into the folder before the run does. */
    public static void refuseIfFinished(Request.Output output) {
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
        Contribution<Analysis> analysis = catalog.analysis(asked.analysis());
        RunSettings settings = RunSettings.of(catalog, analysis, asked.settings());
        Recording recorded = new Recordings(catalog).open(asked.inputs());
        try {
            Request request = asked.with(
                    asked.selection().suiting(analysis.instance().declaration().needs(), recorded.header()));
            Scope scope = Scope.of(
                    catalog, recorded, request.selection(), request.inputs().scoring());
            try (ResultFolder folder = ResultFolder.claim(request.output())) {
                Result result = new Job(catalog, request, settings, scope, folder, monitor).run(analysis);
                folder.publish(result.provenance().outputs());
                return new Outcome(result, request.output().folder(), recorded);
            } catch (IOException e) {
                throw FileProblems.writing(request.output().folder(), e);
            }
        } catch (RuntimeException e) {
            recorded.close();
            throw e instanceof InputException refusal
                    ? refusal.about(asked.inputs().files().getFirst())
                    : e;
        }
    }

    /** Refuses a finished folder that is not what the request would make of its present inputs. */
    public void refuseIfAnother(Request asked, Monitor monitor) {
        Path folder = asked.output().folder();
        Contribution<Analysis> analysis = catalog.analysis(asked.analysis());
        RunSettings settings = RunSettings.of(catalog, analysis, asked.settings());
        Provenance then = SavedResult.provenance(folder);
        try (Recording recorded = new Recordings(catalog).open(asked.inputs())) {
            Request request = asked.with(
                    asked.selection().suiting(analysis.instance().declaration().needs(), recorded.header()));
            Scope scope = Scope.of(
                    catalog, recorded, request.selection(), request.inputs().scoring());
            Provenance now = new ProvenanceMaker(request, scope, monitor)
                    .of(analysis, new RunContext(scope, settings.of(analysis), request.seed(), _ -> {}), List.of());
            Function<Provenance, List<Object>> facts = one -> List.of(
                    one.analysis(),
                    one.inputs().stream().map(Provenance.Input::sha256).toList(),
                    one.selection(),
                    one.parameters(),
                    one.seed());
            boolean partsAlike = RunSettings.reachable(catalog, analysis).values().stream()
                    .filter(part -> SavedResult.isResult(folder.resolve(part.id())))
                    .allMatch(part -> SavedResult.provenance(folder.resolve(part.id()))
                            .parameters()
                            .equals(settings.of(part).texts()));
            if (!partsAlike
                    || !facts.apply(now).equals(facts.apply(then))
                    || !SavedResult.montage(folder).endsWith(scope.montage())) {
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
        Contribution<Analysis> analysis = catalog.analysis(request.analysis());
        RunSettings settings = RunSettings.of(catalog, analysis, request.settings());
        try (Recording recorded = new Recordings(catalog).open(request.inputs())) {
            Selection selection = request.selection()
                    .suiting(analysis.instance().declaration().needs(), recorded.header());
            Scope scope =
                    Scope.of(catalog, recorded, selection, request.inputs().scoring());
            List<String> estimates = check(catalog, analysis, settings, scope, request);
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
    static List<String> check(
            Catalog catalog, Contribution<Analysis> analysis, RunSettings settings, Scope scope, Request request) {
        scope.refuseIfLacking(analysis.instance().declaration().needs());
        if (analysis.instance().declaration().needs().contains(new Need.AllEvidence())) {
            refuseIfNoEvidence(catalog, settings, scope, request);
        }
        List<String> estimates = new ArrayList<>();
        for (Contribution<Analysis> involved :
                RunSettings.reachable(catalog, analysis).values()) {
            List<Need> needs = involved.instance().declaration().needs();
            boolean standsAlone =
                    needs.stream().noneMatch(need -> need instanceof Need.ResultOf || need instanceof Need.AllEvidence);
            if (standsAlone && (involved.equals(analysis) || settings.changedByUser(involved.id()))) {
                scope.refuseIfLacking(needs);
                Scope own = settings.isEvidence(involved.id())
                        ? EvidenceTimes.of(involved.instance().declaration(), scope, request.selection())
                        : scope;
                Plan plan =
                        involved.instance().plan(new RunContext(own, settings.of(involved), request.seed(), _ -> {}));
                estimate(involved.id(), plan, request.threads()).ifPresent(estimates::add);
            }
        }
        return estimates;
    }

    /** Before the search for artefacts, which may take minutes. */
    private static void refuseIfNoEvidence(Catalog catalog, RunSettings settings, Scope scope, Request request) {
        Set<String> reasons = new LinkedHashSet<>();
        for (Contribution<Analysis> supplier : RunSettings.suppliers(catalog, new Need.AllEvidence())) {
            Declaration declaration = supplier.instance().declaration();
            if (declaration.evidence().stream()
                    .anyMatch(line -> line.role() == Evidence.Role.NAMING || line.role() == Evidence.Role.SUPPORTING)) {
                try {
                    scope.refuseIfLacking(declaration.needs());
                    if (Catalog.isBuiltIn(supplier.bundle())) {
                        supplier.instance().plan(new RunContext(scope, settings.of(supplier), request.seed(), _ -> {}));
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
