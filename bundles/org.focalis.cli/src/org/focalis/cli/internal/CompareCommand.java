package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.result.Row;
import org.focalis.engine.Comparison;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        header = "Score one table of events against another.",
        description =
                "Events match one to one where they overlap on a channel. A table has an onset, a duration or an end in seconds, and may have a type and a channel. Of a result, only the channels and times that it analysed count.",
        footer = {
            "",
            "Examples:",
            "  focalis compare result patient.truth.events.tsv",
            "  focalis compare result reviewer.xlsx --channels 'A*' --to 600 --json"
        })
final class CompareCommand extends Subcommand {
    private static final double LATEST_SECONDS = 1e12;

    @Parameters(
            index = "0",
            paramLabel = "A",
            description = "What is scored: a detector's result, or a TSV, CSV or XLSX table.")
    private Path scored = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "The reference, likewise.")
    private Path reference = Path.of("");

    @Option(
            names = "--tolerance",
            paramLabel = "SECONDS",
            order = 1,
            description = "Events this far apart still match. Default: 0.")
    private Double tolerance = 0.0;

    @Option(
            names = "--channels",
            paramLabel = "NAME",
            split = ",",
            order = 2,
            description = "Only these channels, with * and ? as wildcards.")
    private List<String> channels = new ArrayList<>();

    @Option(names = "--from", paramLabel = "SECONDS", order = 3, description = "Only the events from this time on.")
    private Double from = -LATEST_SECONDS;

    @Option(names = "--to", paramLabel = "SECONDS", order = 4, description = "Only those before this time.")
    private Double to = LATEST_SECONDS;

    @Option(names = "--any-type", order = 5, description = "Match events whatever their types.")
    private boolean anyType;

    @Option(names = "--any-channel", order = 6, description = "Match events by time alone.")
    private boolean anyChannel;

    @Option(names = "--json", order = 7, description = "Print JSON.")
    private boolean json;

    @Override
    public void run() {
        if (tolerance < 0) {
            throw new InputException("--tolerance is negative", "Give 0 or more seconds");
        } else if (to <= from) {
            throw new InputException("--to is not after --from", "Give it a later time");
        }
        Comparison.Scores all = Comparison.of(
                scored, reference, new Comparison.Rules(tolerance, channels, new Span(from, to), anyType, anyChannel));
        all.warnings().forEach(console()::warning);
        if (json) {
            console().printJson(all);
            return;
        }
        List<Comparison.Score> scores = all.scores();
        new TextTable()
                .column("Type", false, scores.stream().map(score -> Words.printable(score.type())))
                .column("In A", true, scores.stream().map(score -> String.valueOf(score.events())))
                .column("In B", true, scores.stream().map(score -> String.valueOf(score.referenceEvents())))
                .column("Matched", true, scores.stream().map(score -> String.valueOf(score.matched())))
                .column("Sensitivity", true, scores.stream().map(score -> share(score.sensitivity())))
                .column("Precision", true, scores.stream().map(score -> share(score.precision())))
                .column("F1", true, scores.stream().map(score -> share(score.f1())))
                .column("Channels", true, scores.stream().map(score -> String.valueOf(score.channels())))
                .column("Rank correlation", true, scores.stream().map(score -> share(score.rankCorrelation())))
                .lines()
                .forEach(console()::print);
        all.mistaken()
                .forEach(other -> console()
                        .print("A has an event on " + other.hit() + " of the " + other.referenceEvents()
                                + " that B calls " + Words.quoted(other.type()) + " and nothing else."));
    }

    private static String share(@Nullable Double value) {
        return value == null ? Row.MISSING : Numbers.fixed(value, 3);
    }
}
