package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.focalis.engine.Cluster;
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

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            order = 51,
            description =
                    "Where to compute: local, or on Spark with 'local[2]' or spark://HOST:PORT. The tables are the same. Default: local.")
    private String engine = "local";

    /** A cluster lasts as long as the work. */
    void withEngine(Subcommand command, Consumer<Engine> job) {
        Optional<Cluster> cluster = Optional.of(engine.strip())
                .filter(name -> !name.equalsIgnoreCase("local"))
                .map(master -> new Cluster(master, command.console()));
        command.console().cancellable();
        try {
            job.accept(new Engine(command.catalog(), cluster));
        } finally {
            cluster.ifPresent(Cluster::close);
        }
    }

    Request request(String analysis, List<Path> files) {
        Request.Output output = new Request.Output(Objects.requireNonNull(out), work.force, !noReport, true);
        return new Request(
                analysis, input.of(files), selection.selection(), work.settings(), work.seed, threads.count(), output);
    }

    void run(Subcommand command, String analysis, List<Path> files) {
        Request request = request(analysis, files);
        withEngine(command, chosen -> {
            try (Outcome outcome = chosen.run(request, command.console())) {
                new ResultPrinter(command.console()).print(outcome, Optional.empty());
            }
        });
    }
}
