package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.focalis.core.io.Words;
import org.focalis.core.result.Standard;
import org.focalis.simulation.MovementScenario;
import org.focalis.simulation.MovingPatient;
import org.focalis.simulation.Scenario;
import org.focalis.simulation.SimulatedPatient;
import org.focalis.simulation.Truth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        header = "Write a simulated recording, with its truth.",
        description =
                "Writes SEEG with HFOs in a known zone, sharp spikes elsewhere, mains and artefacts as EDF+. Beside NAME.edf, NAME.truth.channels.tsv, .events.tsv, .hypnogram.tsv and .implantation.tsv say what was planted. 'focalis describe simulate' lists the parameters.",
        footer = {"", "Example:", "  focalis simulate --out patient.edf --seed 3 --set duration=600 --set hfo_size=0.5"
        })
final class SimulateCommand extends Subcommand {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            order = 1,
            description = "The recording to write: .edf, or any format of export.")
    private @Nullable Path out;

    @Option(names = "--rate", paramLabel = "HZ", order = 21, description = "Short for --set rate=HZ.")
    private @Nullable String rate;

    @Option(
            names = "--movement",
            paramLabel = "KIND",
            order = 2,
            description =
                    "Simulate a patient who moves instead. tasks: runs of 2 sides × 2 tasks with EMG. sleep: a night of movements.")
    private @Nullable String movement;

    @Mixin
    private WorkOptions work = new WorkOptions();

    @Mixin
    private BackgroundOptions background = new BackgroundOptions();

    @Override
    public void run() {
        if (background.isGiven()) {
            background
                    .plant(
                            Objects.requireNonNull(out),
                            rate,
                            work,
                            catalog(),
                            console().cancellable())
                    .forEach(file -> console().print("Wrote " + file));
            return;
        }
        Map<String, String> settings = work.settings();
        if (rate != null) {
            settings.put("rate", rate);
        }
        SimulationFiles files = new SimulationFiles(Objects.requireNonNull(out));
        if (movement != null) {
            moving(new MovingPatient(MovementScenario.of(movement, settings), work.seed), files);
            return;
        }
        SimulatedPatient patient = new SimulatedPatient(Scenario.of(settings), work.seed);
        files.write(patient, work.force, catalog(), console().cancellable());
        List<String> zone = patient.truth()
                .channels()
                .filter(row -> row.get(Truth.ROLE).equals(Truth.ZONE))
                .map(row -> row.get(Standard.NAME))
                .toList();
        console()
                .print(
                        zone.isEmpty()
                                ? "The simulated patient has no zone."
                                : "The simulated zone is " + Words.list(zone) + ".");
        files.all().forEach(file -> console().print("Wrote " + file));
    }

    private void moving(MovingPatient patient, SimulationFiles files) {
        List<Path> written =
                files.write(patient, work.force, catalog(), console().cancellable());
        List<String> related = patient.truth().getOrDefault(Truth.CHANNELS, List.of()).stream()
                .filter(row -> !row.get(Truth.ROLE).equals(Truth.NORMAL))
                .map(row -> row.get(Standard.NAME))
                .toList();
        console()
                .print(
                        related.isEmpty()
                                ? "No simulated channel responds to movement."
                                : "The simulated movements show on " + Words.list(related) + ".");
        written.forEach(file -> console().print("Wrote " + file));
    }
}
