package org.focalis.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.focalis.core.InputException;
import org.focalis.core.io.FileProblems;
import org.focalis.core.io.Words;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.engine.Engine;
import org.focalis.engine.Outcome;
import org.focalis.engine.Request;
import org.focalis.engine.SavedResult;
import org.focalis.engine.TableFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "batch",
        header = "Run one analysis on many patients.",
        description =
                "The table has the columns recording and, if wanted, patient, hypnogram, implantation and events. Each patient gets a folder in --out, and batch.tsv says how each went. One that fails does not stop the others. The same command again keeps what is finished and goes on with the rest.",
        footer = {"", "Example:", "  focalis batch patients.tsv --out results --stages N2,N3"})
final class BatchCommand extends Subcommand {
    private static final Column<String> PATIENT = Column.text("patient", "Patient");
    private static final Column<String> MESSAGE = Column.text("message", "Message");
    private static final Schema OUTCOMES = Schema.of("batch", PATIENT, Standard.STATUS, MESSAGE);
    private static final String FAILED = "failed";

    @Parameters(paramLabel = "TABLE", description = "TSV, CSV or XLSX, with a row for each patient.")
    private Path table = Path.of("");

    @Option(names = "--analysis", paramLabel = "ID", order = 2, description = "Default: localise.")
    private String analysis = LocaliseCommand.ANALYSIS;

    @Mixin
    private AnalysisOptions options = new AnalysisOptions();

    @Override
    public void run() {
        List<BatchTable.Entry> entries = BatchTable.read(table);
        Request common = options.request(catalog().analysis(analysis).id(), List.of());
        options.withEngine(this, engine -> runAll(entries, common, engine));
    }

    private void runAll(List<BatchTable.Entry> entries, Request common, Engine engine) {
        Path list = common.output().folder().resolve(OUTCOMES.name() + ".tsv");

        List<Row> outcomes = new ArrayList<>();
        for (BatchTable.Entry entry : entries) {
            console()
                    .notice("Patient " + entry.patient() + ", " + (outcomes.size() + 1) + " of " + entries.size()
                            + ".");
            Row outcome = outcome(entry, common, engine).with(PATIENT, entry.patient());
            console().print(entry.patient() + ": " + outcome.get(Standard.STATUS) + ". " + outcome.get(MESSAGE));
            outcomes.add(outcome);
            try {
                Files.createDirectories(common.output().folder());
                Files.writeString(list, TableFile.text(OUTCOMES, outcomes.stream()));
            } catch (IOException e) {
                throw FileProblems.writing(list, e);
            }
        }
        List<String> failed = outcomes.stream()
                .filter(row -> row.get(Standard.STATUS).equals(FAILED))
                .map(row -> row.get(PATIENT))
                .toList();
        if (!failed.isEmpty()) {
            throw new InputException(
                    table,
                    failed.size() + " of " + Words.count(entries.size(), "patient") + " failed: " + Words.list(failed),
                    "Mend what " + list + " says, and give the command again");
        }
    }

    private Row outcome(BatchTable.Entry entry, Request common, Engine engine) {
        Path folder = common.output().folder().resolve(entry.patient());
        Request request = new Request(
                common.analysis(),
                entry.inputs().apply(common.inputs()),
                common.selection(),
                common.settings(),
                common.seed(),
                common.threads(),
                new Request.Output(
                        folder, common.output().force(), common.output().reports(), true));
        try {
            if (SavedResult.isResult(folder) && !common.output().force()) {
                engine.refuseIfAnother(request, console());
                return OUTCOMES.row().with(Standard.STATUS, "kept").with(MESSAGE, "It was finished before.");
            }
            try (Outcome outcome = engine.run(request, console())) {
                return OUTCOMES.row()
                        .with(Standard.STATUS, "finished")
                        .with(
                                MESSAGE,
                                outcome.result().findings().stream().findFirst().orElse(""));
            }
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            return OUTCOMES.row()
                    .with(Standard.STATUS, FAILED)
                    .with(
                            MESSAGE,
                            e instanceof InputException ? String.valueOf(e.getMessage()) : "A fault: " + e + ".");
        }
    }
}
