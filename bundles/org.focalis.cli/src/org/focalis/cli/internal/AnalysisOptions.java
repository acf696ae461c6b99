package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.focalis.engine.Engine;
import org.focalis.engine.Outcome;
import org.focalis.engine.Request;
import org.focalis.engine.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code run} and {@code localise}. */
final class AnalysisOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            order = 1,
            description = "The folder for the tables, the provenance and the report.")
    private @Nullable Path out;

    @Option(
            names = "--montage",
            paramLabel = "ID",
            order = 10,
            description =
                    "A montage from 'focalis list', or a table's file. Default: bipolar where the labels allow it, else as recorded.")
    private @Nullable String montage;

    @Option(
            names = "--channels",
            paramLabel = "NAME",
            split = ",",
            order = 11,
            description =
                    "Channels of that montage, with * and ? as wildcards: A1-A2,B*. Default: all intracranial ones.")
    private List<String> channels = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "TIME",
            order = 12,
            description = "Start, in seconds or as a clock time (23:15:00, or 2024-05-30T23:15:00).")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", order = 13, description = "End, likewise.")
    private @Nullable String to;

    @Option(
            names = "--seizure",
            paramLabel = "ONSET[..END]",
            order = 14,
            description = "Mark a seizure; repeat it for more. Annotations count too.")
    private List<String> seizures = new ArrayList<>();

    @Option(names = "--no-report", order = 53, description = "Write the tables alone.")
    private boolean noReport;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private WorkOptions work = new WorkOptions();

    @Mixin
    private WorkOptions.Threads threads = new WorkOptions.Threads();

    void run(Subcommand command, String analysis, List<Path> files) {
        Selection selection = new Selection(
                Optional.ofNullable(montage), channels, Optional.ofNullable(from), Optional.ofNullable(to), seizures);
        Request.Output output = new Request.Output(Objects.requireNonNull(out), work.force, !noReport);
        Request request =
                new Request(analysis, input.of(files), selection, work.settings(), work.seed, threads.count(), output);
        try (Outcome outcome =
                new Engine(command.catalog()).run(request, command.console().cancellable())) {
            new ResultPrinter(command.console()).print(outcome, Optional.empty());
        }
    }
}
