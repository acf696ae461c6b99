package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.focalis.engine.Engine;
import org.focalis.engine.Outcome;
import org.focalis.engine.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code run}, {@code localise} and {@code batch}. */
final class AnalysisOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            order = 1,
            description = "The folder for the tables, the provenance and the report.")
    private @Nullable Path out;

    @Mixin
    private SelectionOptions selection = new SelectionOptions();

    @Option(names = "--no-report", order = 53, description = "Write the tables alone.")
    private boolean noReport;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private WorkOptions work = new WorkOptions();

    @Mixin
    private WorkOptions.Threads threads = new WorkOptions.Threads();

    Request request(String analysis, List<Path> files) {
        Request.Output output = new Request.Output(Objects.requireNonNull(out), work.force, !noReport, true);
        return new Request(
                analysis, input.of(files), selection.selection(), work.settings(), work.seed, threads.count(), output);
    }

    void run(Subcommand command, String analysis, List<Path> files) {
        try (Outcome outcome = new Engine(command.catalog())
                .run(request(analysis, files), command.console().cancellable())) {
            new ResultPrinter(command.console()).print(outcome, Optional.empty());
        }
    }
}
