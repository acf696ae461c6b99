package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.focalis.core.InputException;
import org.focalis.engine.Export;
import org.focalis.engine.FigureExport;
import org.focalis.engine.ResultExport;
import org.focalis.engine.SavedResult;
import org.focalis.engine.SegmentExport;
import org.focalis.engine.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        header = "Write a selection of a recording, or a result, in another format.",
        description = {
            "The ending of --out chooses the format. A recording becomes .edf, .bdf, .vhdr, .csv or .tsv, or without an ending a BIDS-iEEG folder; annotations and gaps are kept.",
            "A result's folder becomes an .xlsx workbook, a .tsv table of BIDS events, or as .pdf or .html the figure of each event of --channels, --from and --to."
        },
        footer = {
            "",
            "Examples:",
            "  focalis export night.trc --out night.edf --anonymise",
            "  focalis export night.edf --out sleep.vhdr --montage bipolar --hypnogram night.xml --stages N3",
            "  focalis export night.edf --out segments --segments 10 --hypnogram night.xml --implantation contacts.tsv",
            "  focalis export result --out result.xlsx",
            "  focalis export result --out events.pdf --channels A1-A2 --to 60"
        })
final class ExportCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A recording, several files of one stay, or a result's folder.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", required = true, order = 1, description = "What to write.")
    private @Nullable Path out;

    @Option(
            names = {"--anonymise", "--anonymize"},
            order = 2,
            description =
                    "Remove the date, and from annotations every word that could be a name or an id. No export has the patient's name or id in its header.")
    private boolean anonymise;

    @Option(
            names = "--subject",
            paramLabel = "LABEL",
            order = 3,
            description = "The subject's label in a BIDS folder. Default: 01.")
    private String subject = "01";

    @Option(
            names = "--segments",
            paramLabel = "N",
            order = 4,
            description = "Write a folder of N anonymous 32 s segments for each sleep stage group and hemisphere.")
    private @Nullable String segments;

    @Option(names = "--seed", paramLabel = "N", order = 5, description = "Seed of the segments' draw. Default: 0.")
    private long seed;

    @Option(names = "--force", order = 52, description = "Replace a file that exists.")
    private boolean force;

    @Mixin
    private SelectionOptions selection = new SelectionOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    public void run() {
        Path target = Objects.requireNonNull(out);
        boolean result = SavedResult.isResult(files.getFirst());
        FigureExport figures = new FigureExport(files.getFirst(), selection.selection(), target, force);
        if (result && files.size() == 1 && !anonymise && segments == null && figures.applies(catalog())) {
            figures.run(catalog(), console().cancellable())
                    .forEach(file -> console().print("Wrote " + file));
            return;
        } else if (result
                && (files.size() > 1
                        || anonymise
                        || segments != null
                        || !selection.selection().equals(Selection.ALL))) {
            throw new InputException(
                    files.getFirst(), "a result is exported whole and alone", "Leave out the other files and options");
        }
        List<Path> written = result
                ? new ResultExport(files.getFirst(), target, force).run()
                : segments != null
                        ? new SegmentExport(input.of(files), selection.selection(), segments, seed, target)
                                .run(catalog(), console().cancellable())
                        : new Export(input.of(files), selection.selection(), target, anonymise, subject, force)
                                .run(catalog(), console().cancellable());
        written.forEach(file -> console().print("Wrote " + file));
    }
}
