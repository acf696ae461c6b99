package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Bundles that the core has never heard of, compiled for Java 17 against its jar alone, in the real registry. */
class SiteBundleTest extends WindowTest {
    private static final String SOURCE = """
            package site;
            import java.util.*;
            import java.util.stream.*;
            import org.focalis.core.analysis.*;
            import org.focalis.core.result.*;
            public class Largest implements Analysis {
                static final Column<Double> LARGEST = Column.real("largest", "Largest", "µV");
                static final Schema TABLE = Standard.CHANNELS.plus(LARGEST);
                public Declaration declaration() {
                    return Declaration.of("Largest sample", "A site's method.").giving(new Evidence("size", "Largest", LARGEST));
                }
                public Plan plan(Context context) {
                    List<Unit> units = IntStream.range(0, context.header().channels().size()).mapToObj(c -> new Unit(List.of(c), context.spans(c))).toList();
                    Stage.Kernel kernel = (input, out) -> input.read(0).forEach(signal -> out.add(TABLE.row()
                            .with(Standard.NAME, signal.channel().name())
                            .with(Standard.STATUS, Standard.GOOD)
                            .with(Standard.ANALYSED_SECONDS, signal.span().duration())
                            .with(LARGEST, Arrays.stream(signal.values()).max().orElseThrow())));
                    return new Plan() {
                        public List<Stage> stages() { return List.of(new Stage("measuring", List.of(TABLE), earlier -> new Stage.Work(units, kernel))); }
                        public void summarise(Tables tables, Summary summary) { summary.say("The site has spoken."); }
                    };
                }
            }
            """;

    private void install(Path home, String name, String imports, String entries) throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        name + ";singleton:=true",
                        "Bundle-Version",
                        "1.0.0",
                        "Import-Package",
                        imports)
                .forEach(manifest.getMainAttributes()::putValue);
        try (JarOutputStream jar =
                        new JarOutputStream(Files.newOutputStream(home.resolve("plugins/" + name + ".jar")), manifest);
                Stream<Path> classes = Files.list(folder.resolve("site"))) {
            jar.putNextEntry(new JarEntry("plugin.xml"));
            jar.write(("<plugin><extension point=\"org.focalis.core.analyses\">" + entries + "</extension></plugin>")
                    .getBytes(StandardCharsets.UTF_8));
            for (Path file : classes.toList()) {
                jar.putNextEntry(new JarEntry("site/" + file.getFileName()));
                Files.copy(file, jar);
            }
        }
        Files.writeString(
                home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
                name + ",1.0.0,plugins/" + name + ".jar,4,false\n",
                StandardOpenOption.APPEND);
    }

    @Test
    void aSitesAnalysisJoinsLocaliseAndTheDesktopAndBrokenOnesAreNamedAndSkipped() throws Exception {
        Path home = folder.resolve("product");
        assertEquals(
                0,
                Product.finish(new ProcessBuilder("cp", "-R", focalis.home().toString(), home.toString()))
                        .code());
        Path core;
        try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
            core = plugins.filter(jar -> jar.getFileName().toString().startsWith("org.focalis.core_"))
                    .findFirst()
                    .orElseThrow();
        }
        Path source = Files.writeString(folder.resolve("Largest.java"), SOURCE);
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "--release",
                                "17",
                                "-cp",
                                core.toString(),
                                "-d",
                                folder.toString(),
                                source.toString()));
        install(
                home,
                "site.good",
                "org.focalis.core,org.focalis.core.analysis,org.focalis.core.recording,org.focalis.core.result",
                "<analysis id=\"site.largest\" class=\"site.Largest\"/><analysis id=\"site.lost\" class=\"site.Lost\"/>");
        install(home, "site.unresolved", "org.absent", "<analysis id=\"site.other\" class=\"site.Largest\"/>");

        Product extended = new Product(home, folder);
        Product.Answer answer = extended.succeed("localise", focalis.simulate("p.edf", "duration=4"), "--out", "out");
        assertContains(
                answer.err(),
                "Skipped 'site.lost' of the bundle site.good",
                "Skipped the bundle site.unresolved",
                "org.absent");
        assertEquals(
                8,
                Set.copyOf(extended.column("out/channels.tsv", "site_largest_largest_rank"))
                        .size());
        assertEquals(
                "1.0.0",
                extended.json("out/provenance.json").at("/bundles/site.good").asText());
        assertContains(extended.pdfText("out/report.pdf"), "The site has spoken.", "A site's method.");

        org.focalis.probe.Desktop desktop = start(extended, "p.edf");
        desktop.click("ToolItem", "Run");
        desktop.active("Run an analysis");
        desktop.select("Analysis", "site.largest");
        desktop.click("Button", "^Run$");
        desktop.see("StyledText", "The site has spoken");
        desktop.click("CTabItem", "^Tables");
        desktop.see("TableColumn", "^Largest \\(µV\\)");
        desktop.click("TableItem", "^A2-A3");
        desktop.see("Canvas", "selected: A2-A3");
        desktop.click("Link", "warning");
        desktop.see("StyledText", "Skipped the bundle site.unresolved");
    }
}
