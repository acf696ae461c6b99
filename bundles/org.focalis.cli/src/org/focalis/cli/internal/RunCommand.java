package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        header = "Run one analysis.",
        description = "'focalis list' names the analyses, and 'focalis describe ID' their parameters.",
        footer = {
            "",
            "Examples:",
            "  focalis run hfo.stockwell night.edf --out hfo --channels 'B*' --from 02:10:00 --to 02:15:00",
            "  focalis run hfo.ste signal.csv --rate 2000 --unit uV --out ste --set factor=4"
        })
final class RunCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "ANALYSIS", description = "Its id, such as hfo.stockwell.")
    private String analysis = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "A recording, or several files of one stay.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private AnalysisOptions options = new AnalysisOptions();

    @Override
    public void run() {
        options.run(this, analysis, files);
    }
}
