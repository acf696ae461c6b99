package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Bundles that the core has never heard of, compiled for Java 17 against its jar alone, in the real registry. */
class SiteBundleTest extends ProductTest {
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

    private Path jar(String place, String name, String imports, String entries) throws IOException {
        Path target = Files.createDirectories(folder.resolve(place)).resolve(name + ".jar");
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
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(target), manifest);
                Stream<Path> classes = Files.list(folder.resolve("site"))) {
            jar.putNextEntry(new JarEntry("plugin.xml"));
            jar.write(("<plugin><extension point=\"org.focalis.core.analyses\">" + entries + "</extension></plugin>")
                    .getBytes(StandardCharsets.UTF_8));
            for (Path file : classes.toList()) {
                jar.putNextEntry(new JarEntry("site/" + file.getFileName()));
                Files.copy(file, jar);
            }
        }
        return target;
    }

    @Test
    void droppedInBundlesJoinLocaliseAndBrokenOnesAreNamedAndSkipped() throws Exception {
        Path core = focalis.home().resolve("kit/focalis-api.jar");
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
        String place = ".focalis/plugins";
        String imports =
                "org.focalis.core,org.focalis.core.analysis,org.focalis.core.recording,org.focalis.core.result";
        String largest = "<analysis id=\"site.largest\" class=\"site.Largest\"/>";
        jar(
                place,
                "site.good",
                imports,
                largest
                        + "<analysis id=\"site.lost\" class=\"site.Lost\"/><analysis id=\"hfo.ste\" class=\"site.Largest\"/>");
        jar(place, "site.unresolved", "org.absent", largest);
        jar(place, "site.future", "org.focalis.core.analysis;version=\"[7.0,8)\"", largest);
        Files.writeString(folder.resolve(place).resolve("notes.jar"), "no jar");
        Product.Answer answer = focalis.succeed("localise", focalis.simulate("p.edf", "duration=4"), "--out", "out");
        assertContains(
                answer.err(),
                "Skipped 'site.lost' of the bundle site.good",
                "already has that id",
                "Skipped the bundle site.unresolved",
                "it needs org.absent, which is not installed",
                "a Focalis API from 7.0.0 below 8.0.0, and this one is 0.",
                "notes.jar: it is damaged or no jar");
        assertEquals(
                8,
                Set.copyOf(focalis.column("out/channels.tsv", "site_largest_largest_rank"))
                        .size());
        assertEquals(
                "1.0.0",
                focalis.json("out/provenance.json").at("/bundles/site.good").asText());
        assertContains(focalis.pdfText("out/report.pdf"), "The site has spoken.", "A site's method.");

        focalis.refuse("already has that id", "plugins", "install", jar("new", "site.twin", imports, largest));
        focalis.refuse("not well-formed", "plugins", "install", jar("new", "site.garbled", imports, "<analysis"));
        focalis.succeed("plugins", "remove", "site.good");
        focalis.succeed("plugins", "install", "new/site.twin.jar");
        assertEquals(
                List.of("notes.jar", "site.future", "site.twin", "site.unresolved"),
                focalis.succeed("plugins", "list", "--json").json().findValuesAsText("name"));
    }
}
