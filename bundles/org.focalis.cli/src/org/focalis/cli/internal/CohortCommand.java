package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.focalis.engine.Engine;
import org.focalis.engine.Outcome;
import org.focalis.engine.Request;
import org.focalis.localisation.cohort.Cohort;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "cohort",
        header = "Compare the results of many patients with their resections and outcomes.",
        description =
                "TABLE has a row for each result, with the columns result (its folder), implantation (a table that marks soz or resected contacts) and ilae or engel; patient, group and side are optional. Paths count from the table's own folder."
                        + " It gives the AUC of each line of evidence and of the consensus, the fingerprint's grading, the HFO outcome table and the binomial tests of the measures.",
        footer = {"", "Example:", "  focalis cohort patients.tsv --out cohort"})
final class CohortCommand extends Subcommand {
    @Parameters(paramLabel = "TABLE", description = "The patients, as TSV, CSV or XLSX.")
    private @Nullable Path table;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            order = 1,
            description = "The folder for the tables, the provenance and the report.")
    private @Nullable Path out;

    @Option(names = "--seed", paramLabel = "N", order = 50, description = "Seed of the bootstrap. Default: 0.")
    private long seed;

    @Option(names = "--force", order = 52, description = "Replace what an earlier run wrote there.")
    private boolean force;

    @Option(names = "--no-report", order = 53, description = "Write the tables alone.")
    private boolean noReport;

    @Override
    public void run() {
        Request.Output output = new Request.Output(Objects.requireNonNull(out), force, !noReport);
        Engine.refuseIfFinished(output);
        try (Outcome outcome = Cohort.of(Objects.requireNonNull(table), seed).write(catalog(), output, console())) {
            new ResultPrinter(console()).print(outcome, Optional.empty());
        }
    }
}
