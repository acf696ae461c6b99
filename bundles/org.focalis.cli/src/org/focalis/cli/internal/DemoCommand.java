package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.focalis.core.result.Standard;
import org.focalis.engine.Engine;
import org.focalis.engine.Inputs;
import org.focalis.engine.Outcome;
import org.focalis.engine.Request;
import org.focalis.engine.Selection;
import org.focalis.simulation.Scenario;
import org.focalis.simulation.SimulatedPatient;
import org.focalis.simulation.Truth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        header = "Localise a simulated patient, and compare with the truth.",
        description =
                "Simulates ten minutes of SEEG with three seizures, localises it as it would a real file, prints the ranking beside the truth and writes the report. The recording stays in the folder, for the desktop to open. --set takes the parameters of 'focalis describe simulate'.")
final class DemoCommand extends Subcommand {
    private static final Path DEFAULT_FOLDER = Path.of("focalis-demo");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 1,
            description = "The folder to write. Default: focalis-demo, or focalis-demo-2 and so on if that exists.")
    private @Nullable Path out;

    @Mixin
    private WorkOptions work = new WorkOptions();

    @Mixin
    private WorkOptions.Threads threads = new WorkOptions.Threads();

    @Override
    public void run() {
        Path folder = out != null ? out : work.force ? DEFAULT_FOLDER : Engine.unusedFolder(DEFAULT_FOLDER);
        Request.Output output = new Request.Output(folder, work.force, true);
        SimulatedPatient patient = new SimulatedPatient(Scenario.demo(work.settings()), work.seed);
        SimulationFiles files = new SimulationFiles(folder.resolve("simulated.edf"));
        Inputs inputs = new Inputs(List.of(files.recording()))
                .withImplantation(files.truth(Truth.IMPLANTATION))
                .withScoring(new Inputs.Scoring(Optional.of(files.truth(Truth.HYPNOGRAM)), Optional.empty(), Map.of()));
        Request request = new Request(
                LocaliseCommand.ANALYSIS, inputs, Selection.ALL, Map.of(), work.seed, threads.count(), output);
        Engine.refuseIfFinished(output);
        files.write(patient, true, catalog(), console().cancellable());
        Map<String, String> roles = patient.truth()
                .channels()
                .collect(Collectors.toMap(row -> row.get(Standard.NAME), row -> row.get(Truth.ROLE)));
        try (Outcome outcome = new Engine(catalog()).run(request, console())) {
            new ResultPrinter(console()).print(outcome, Optional.of(roles));
        }
        console().print("Review it: focalis " + folder);
    }
}
