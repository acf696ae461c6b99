package org.focalis.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Unit;
import org.jspecify.annotations.Nullable;

/**
 * All that another machine needs to plan one stage of a run again. It is a file in the result's draft while the stage runs.
 *
 * @param finished the parts whose folders are complete, each after those that it was made from
 * @param facts what the other machine must find too, before it computes anything
 */
record StageOrder(
        String analysis,
        SavedInputs inputs,
        Selection selection,
        Map<String, String> settings,
        long seed,
        List<String> finished,
        Step step,
        Map<String, String> facts) {

    /**
     * @param parts the results that its analysis was given
     * @param stage counted from 0
     */
    record Step(String analysis, String place, List<String> parts, List<String> leftOut, int stage) {}

    /** Some consecutive units of an order. */
    record Slice(String order, int from, int to) {}

    enum Problem {
        NONE,
        /** The analysis refuses its input. */
        REFUSAL,
        /** The analysis has a fault. */
        FAULT,
        /** That machine cannot do the work; another might. */
        MACHINE
    }

    /** @param seconds what the units took, without the planning */
    record Answer(List<Journal.Line> units, double seconds, Problem problem, String message) {
        static Answer failure(Problem problem, @Nullable String message) {
            return new Answer(List.of(), 0, problem, String.valueOf(message));
        }
    }

    static StageOrder of(RunSetup setup, List<String> finished, Step step, Stage.Work work) {
        Request request = setup.request();
        return new StageOrder(
                request.analysis(),
                SavedInputs.of(
                        request.inputs(),
                        request.output().folder(),
                        setup.catalog(),
                        setup.scope().montage()),
                request.selection(),
                request.settings(),
                request.seed(),
                finished,
                step,
                facts(setup, work));
    }

    static Map<String, String> facts(RunSetup setup, Stage.Work work) {
        Map<String, String> facts = ProvenanceMaker.identity(setup, ProvenanceMaker::glance);
        facts.put(
                "units",
                work.units().size() + " "
                        + work.units().stream().mapToLong(Unit::hashCode).reduce(0, (sum, unit) -> 31 * sum + unit));
        return facts;
    }

    Request request(Path draft) {
        return new Request(
                analysis,
                inputs.inputs(Path.of(inputs.folder())),
                selection,
                settings,
                seed,
                1,
                new Request.Output(draft, false, false));
    }
}
