package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A site's analysis, compiled for Java 17 against the kit's jar alone, and bundles of it. */
final class SiteJars {
    static final String IMPORTS =
            "org.focalis.core,org.focalis.core.analysis,org.focalis.core.recording,org.focalis.core.result";
    static final String LARGEST = "<analysis id=\"site.largest\" class=\"site.Largest\"/>";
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
                static List<org.focalis.core.recording.Signal> read(UnitInput input) { %s return input.read(0); }
                public Plan plan(Context context) {
                    List<Unit> units = IntStream.range(0, context.header().channels().size()).mapToObj(c -> new Unit(List.of(c), context.spans(c))).toList();
                    Stage.Kernel kernel = (input, out) -> read(input).forEach(signal -> out.add(TABLE.row()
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

    private final Path folder;

    /** @param beforeEachUnit Java statements */
    SiteJars(Product focalis, String beforeEachUnit) throws IOException {
        folder = focalis.folder();
        Path core = focalis.home().resolve("kit/focalis-api.jar");
        Path source = Files.writeString(folder.resolve("Largest.java"), SOURCE.replace("%s", beforeEachUnit));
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
    }

    Path jar(String place, String name, String imports, String entries) throws IOException {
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
}
