package org.focalis.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Settings;
import org.focalis.core.io.Captions;
import org.focalis.core.io.FileProblems;
import org.focalis.core.report.ReportFormat;
import org.focalis.core.result.Row;
import org.focalis.engine.Contribution;
import org.focalis.engine.Progress;
import org.focalis.engine.Request;
import org.focalis.engine.ResultFolder;
import org.focalis.engine.SavedResult;
import org.focalis.learning.Trained;
import org.focalis.learning.Training;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "train",
        header = "Learn a classifier of HFOs, validate it, and save it for hfo.classify.",
        description = {
            "Each input is one patient, unless it is named or its table has a column 'patient'. Give several recordings of one patient the same NAME.",
            "Parameters for --set: labels, type, classifier, validation, features, peak_features, correlation, folds, trees, sample, outcomes, shuffle."
        },
        footer = {
            "",
            "Examples:",
            "  focalis run hfo.features a.edf --implantation a.tsv --out a",
            "  focalis train a b c --out trained --set labels=resected",
            "  focalis train p1=a-night1 p1=a-night2 p2=b p3=c --out trained --set classifier=forest",
            "  focalis run hfo.classify d.edf --set model=trained/model.json --out d"
        })
final class TrainCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "[NAME=]INPUT",
            description = "A result of hfo.features, a table of its events, or a study that holds one.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            order = 1,
            description = "The folder for the model, the tables and the report.")
    private @Nullable Path out;

    @Option(names = "--no-report", order = 53, description = "Write the model and the tables alone.")
    private boolean noReport;

    @Mixin
    private WorkOptions work = new WorkOptions();

    @Mixin
    private WorkOptions.Threads threads = new WorkOptions.Threads();

    private record Relay(Console console, List<String> warnings) implements Training.Listener {
        @Override
        public DoubleConsumer progress(String task) {
            return new Progress(console, task);
        }

        @Override
        public void notice(String sentence) {
            console.notice(sentence);
        }

        @Override
        public void warn(String sentence) {
            warnings.add(sentence);
            console.warning(sentence);
        }
    }

    @Override
    public void run() {
        Settings settings = Settings.of(Training.DECLARATION.parameters(), work.settings());
        List<Training.Input> given = inputs.stream().map(TrainCommand::input).toList();
        Path folder = Objects.requireNonNull(out);
        for (Training.Input input : given) {
            if (input.path()
                            .toAbsolutePath()
                            .normalize()
                            .startsWith(folder.toAbsolutePath().normalize())
                    && SavedResult.isResult(folder)) {
                throw new InputException(folder, "it holds an input, which would be replaced", "Choose another folder");
            }
        }
        Relay relay = new Relay(console().cancellable(), new ArrayList<>());
        try (ResultFolder claimed = ResultFolder.claim(new Request.Output(folder, work.force, !noReport))) {
            Trained trained = Training.run(given, settings, work.seed, threads.count(), relay);
            List<ReportFormat> reports = noReport
                    ? List.of()
                    : catalog().reports().stream().map(Contribution::instance).toList();
            TrainingResult result = TrainingResult.of(trained, settings, work.seed, relay.warnings, reports, console());
            result.write(claimed.path(), reports);
            claimed.publish(result.provenance().outputs());
            print(result, folder);
        } catch (IOException e) {
            throw FileProblems.writing(folder, e);
        }
    }

    /** A path that exists is never split. */
    private static Training.Input input(String typed) {
        String[] halves = typed.split("=", 2);
        boolean named = halves.length == 2 && !halves[0].isBlank() && !Files.exists(Path.of(typed));
        Path path = Path.of(named ? halves[1] : typed);
        if (!Files.exists(path)) {
            throw new InputException(path, "there is no such file or folder", "Give a result of hfo.features");
        }
        return new Training.Input(named ? Optional.of(halves[0].strip()) : Optional.empty(), path);
    }

    private void print(TrainingResult result, Path folder) {
        if (result.provenance().simulated()) {
            console().print("Simulated recordings.");
        }
        result.findings().forEach(console()::print);
        List<Row> rows = result.trained().tables().getFirst();
        TextTable table = new TextTable();
        rows.getFirst().schema().columns().stream()
                .filter(column -> column.type() != Long.class && !column.name().matches("auc_.+|balanced_accuracy"))
                .forEach(column -> table.column(
                        Captions.heading(column),
                        Captions.isNumeric(column),
                        rows.stream().map(row -> Captions.cell(row, column))));
        console().print("");
        table.lines().forEach(console()::print);
        console().print("");
        console().print("Result: " + folder);
        result.trained().model().ifPresent(_ -> console().print("Model: " + folder.resolve(Training.MODEL_FILE)));
        result.provenance().outputs().stream()
                .filter(name -> name.startsWith("report."))
                .forEach(name -> console().print("Report: " + folder.resolve(name)));
    }
}
