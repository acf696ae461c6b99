package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.focalis.engine.Monitor;
import org.focalis.engine.SavedReport;
import org.focalis.study.StudyReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        header = "Write the report of a finished result again.",
        description = {
            "Writes report.html and report.pdf into the result's folder. A result in a study gets its review and signature, and its report goes to the study's reports folder.",
            "The figures are drawn from the recording, which must be unchanged."
        },
        footer = {
            "",
            "Examples:",
            "  focalis report result",
            "  focalis report study/results/localise-1 --out signed.pdf",
            "  focalis report result --recording archive/night.edf"
        })
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder of 'run' or 'localise'.")
    private Path folder = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "FILE",
            order = 1,
            description = "Write this file instead; its ending, .pdf or .html, chooses the format.")
    private @Nullable Path out;

    @Option(
            names = "--recording",
            paramLabel = "FILE",
            order = 2,
            description = "Where the recording is now, if it has moved. Repeat it for each run, in their order.")
    private List<Path> recording = new ArrayList<>();

    @Option(names = "--force", order = 3, description = "Replace a file that exists.")
    private boolean force;

    @Override
    public void run() {
        SavedReport report = new SavedReport(catalog(), folder, recording, Optional.ofNullable(out), force);
        Monitor monitor = console().cancellable();
        List<Path> written =
                StudyReport.studyOf(folder).isPresent() ? StudyReport.write(report, monitor) : report.write(monitor);
        written.forEach(file -> console().print("Wrote " + file));
    }
}
