package org.focalis.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;
import org.focalis.engine.SiteBundles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plugins",
        header = "Install, list and remove a site's bundles, or start a new one.",
        description =
                "A bundle runs with your rights, so install only those that you trust. Jars that are copied into .focalis/plugins in your home folder are loaded too.",
        footer = {
            "",
            "Examples:",
            "  focalis plugins new my-detector",
            "  focalis plugins install my-detector/target/site.detector-1.0.0.jar",
            "  focalis plugins list",
            "  focalis plugins remove site.detector"
        })
final class PluginsCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "ACTION",
            arity = "0..1",
            description = "list (the default), install JAR, remove NAME or new DIR.")
    private String action = "list";

    @Parameters(
            index = "1",
            paramLabel = "WHAT",
            arity = "0..1",
            description = "The jar, the bundle's name, or the new project's folder.")
    private String what = "";

    @Option(names = "--json", description = "List as JSON, for scripts.")
    private boolean json;

    record Listing(String folder, List<SiteBundles.Entry> bundles) {}

    @Override
    public void run() {
        switch (action.equals("list") == what.isEmpty() ? action : "") {
            case "list" -> list();
            case "install" -> {
                SiteBundles.Entry entry = SiteBundles.install(Path.of(what));
                console().print("Installed " + words(entry) + ", as " + entry.file());
            }
            case "remove" -> SiteBundles.remove(what).forEach(file -> console().print("Removed " + file));
            case "new" -> {
                SiteProject.write(Path.of(what));
                console()
                        .print(
                                "Wrote a project in " + what
                                        + ". Build it there with 'mvn package', then 'focalis plugins install' the jar in its target folder.");
            }
            default ->
                throw new InputException(
                        Words.quoted(action + " " + what) + " is nothing that plugins does",
                        "Write list, install JAR, remove NAME or new DIR");
        }
    }

    private static String words(SiteBundles.Entry entry) {
        return (entry.name() + " " + entry.version()).strip()
                + (entry.extensions().isEmpty() ? "" : " with " + String.join(", ", entry.extensions()));
    }

    private void list() {
        Listing listing = new Listing(SiteBundles.folder().toString(), SiteBundles.list());
        if (json) {
            console().printJson(listing);
            return;
        }
        for (SiteBundles.Entry entry : listing.bundles) {
            console().print(words(entry));
            entry.problems().forEach(problem -> console().print("  " + problem));
        }
        console()
                .print((listing.bundles.isEmpty() ? "No site bundle is installed. " : "") + "The drop-in folder is "
                        + listing.folder);
    }
}
