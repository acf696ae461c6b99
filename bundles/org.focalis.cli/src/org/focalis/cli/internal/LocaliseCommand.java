package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = LocaliseCommand.ANALYSIS,
        header = "Rank the channels by all the evidence, and write the report.",
        description =
                "Runs every analysis that offers evidence and that the recording allows, each into a folder of its own, and names a focus only if they show one clearly.",
        footer = {
            "",
            "Examples:",
            "  focalis localise night.edf --out result",
            "  focalis localise night.edf seizure1.edf seizure2.edf --implantation contacts.tsv --out result",
            "  focalis localise night.edf --out result --from 600 --to 900 --set hfo.stockwell.factor=4"
        })
final class LocaliseCommand extends Subcommand {
    static final String ANALYSIS = "localise";

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A recording, or several files of one stay.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private AnalysisOptions options = new AnalysisOptions();

    @Override
    public void run() {
        options.run(this, ANALYSIS, files);
    }
}
