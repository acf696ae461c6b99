package org.focalis.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.engine.Catalog;
import org.focalis.engine.Export;
import org.focalis.engine.Inputs;
import org.focalis.engine.Monitor;
import org.focalis.engine.Selection;
import org.focalis.simulation.PlantedRecording;
import org.focalis.simulation.Truth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The real recording that {@code simulate} plants HFOs in. */
final class BackgroundOptions {
    @Option(
            names = "--background",
            paramLabel = "FILE",
            order = 10,
            description =
                    "Plant HFOs in this recording instead. 'focalis describe simulate.background' lists the parameters.")
    private @Nullable Path file;

    @Option(
            names = "--montage",
            paramLabel = "ID",
            order = 11,
            description = "The background's montage, which is planted in and written. Default: as in 'run'.")
    private @Nullable String montage;

    @Option(
            names = "--channels",
            paramLabel = "NAME",
            split = ",",
            order = 12,
            description = "Its channels, with * and ? as wildcards.")
    private List<String> channels = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "TIME",
            order = 13,
            description = "Its start, in seconds or as a clock time.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", order = 14, description = "Its end.")
    private @Nullable String to;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            order = 15,
            description = "Its unit, if it does not say it; --rate gives its rate.")
    private @Nullable String unit;

    boolean isGiven() {
        if (file == null && (unit != null || !selection().equals(Selection.ALL))) {
            throw new InputException(
                    "--montage, --channels, --from, --to and --unit describe a background",
                    "Add --background FILE, or leave them out");
        }
        return file != null;
    }

    private Selection selection() {
        return new Selection(
                Optional.ofNullable(montage),
                channels,
                Optional.ofNullable(from),
                Optional.ofNullable(to),
                List.of(),
                List.of(),
                Optional.empty(),
                Selection.Artefacts.AUTO);
    }

    /** Gives what it wrote. */
    List<Path> plant(Path out, @Nullable String rate, WorkOptions work, Catalog catalog, Monitor monitor) {
        Path truth = new SimulationFiles(out).truth(Truth.EVENTS);
        if (!work.force && Files.exists(truth)) {
            throw new InputException(truth, "it exists already", "Choose another name, or add --force to replace it");
        }
        Double hertz = rate == null
                ? null
                : Numbers.parseTyped(rate)
                        .orElseThrow(() -> new InputException(
                                "--rate " + Words.quoted(rate) + " is not a number", "Give it in Hz"));
        Inputs inputs = InputOptions.of(Objects.requireNonNull(file), hertz, unit);
        List<PlantedRecording> planted = new ArrayList<>();
        List<Path> written = new Export(inputs, selection(), out, false, "simulated", work.force)
                .changed(catalog, monitor, background -> {
                    planted.add(new PlantedRecording(background, work.settings(), work.seed));
                    return planted.getFirst();
                });
        new SimulationFiles(out).write(Truth.EVENTS, planted.getFirst().truth());
        return Stream.concat(written.stream(), Stream.of(truth)).toList();
    }
}
