package org.focalis.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.focalis.core.device.Device;
import org.focalis.core.montage.Montage;
import org.focalis.core.report.ReportFormat;
import org.focalis.core.sleep.HypnogramFormat;
import org.focalis.engine.Catalog;
import org.focalis.engine.Contribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "list", header = "List the installed analyses, formats, montages and reports.")
final class ListCommand extends Subcommand {
    @Option(names = "--json", description = "Write JSON, for scripts.")
    private boolean json;

    record Entry(String id, String title, String bundle, String version) {}

    record Installed(
            List<Entry> analyses,
            List<Entry> formats,
            List<Entry> montages,
            List<Entry> hypnograms,
            List<Entry> reports,
            List<Entry> devices) {}

    @Override
    public void run() {
        Catalog catalog = catalog();
        Installed installed = new Installed(
                entries(catalog.analyses(), analysis -> analysis.declaration().title()),
                entries(
                        catalog.formats(),
                        format -> format.title()
                                + (format.extensions().isEmpty()
                                        ? ""
                                        : " (." + String.join(", .", format.extensions()) + ")")),
                entries(catalog.montages(), Montage::title),
                entries(catalog.hypnograms(), HypnogramFormat::title),
                entries(catalog.reports(), ReportFormat::title),
                entries(catalog.devices(), Device::title));
        if (json) {
            console().printJson(installed);
            return;
        }
        print("Analyses", installed.analyses);
        print("Recording formats", installed.formats);
        print("Montages", installed.montages);
        print("Hypnogram formats", installed.hypnograms);
        print("Reports", installed.reports);
        print("Devices", installed.devices);
        console().print("'focalis describe ID' explains an analysis and its parameters.");
    }

    private static <T> List<Entry> entries(List<Contribution<T>> contributions, Function<T, String> title) {
        return contributions.stream()
                .map(found -> new Entry(found.id(), title.apply(found.instance()), found.bundle(), found.version()))
                .toList();
    }

    private void print(String heading, List<Entry> entries) {
        if (!entries.isEmpty()) {
            console().print(heading);
            entries.forEach(entry -> console().print(String.format(Locale.ROOT, "  %-16s %s", entry.id, entry.title)));
            console().print("");
        }
    }
}
