package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** Holds the bundles' manifests to the layers of the design, and of the manual. */
class BundleGraphTest {
    private static final String PREFIX = "org.focalis.";

    /** Services build on the engine, and the branding dresses the desktop. No other bundle knows one of its own layer. */
    private static final Set<String> WITHIN_A_LAYER =
            Set.of("acquisition > engine", "localisation > engine", "study > engine", "branding > ui");

    /** By their names without the prefix. */
    private static Map<String, Attributes> manifests() throws IOException {
        Map<String, Attributes> manifests = new TreeMap<>();
        try (Stream<Path> jars = Files.list(Path.of(System.getProperty("focalis.product"), "plugins"))) {
            for (Path path : jars.filter(jar -> jar.getFileName().toString().startsWith(PREFIX))
                    .toList()) {
                try (JarFile jar = new JarFile(path.toFile())) {
                    Attributes manifest = jar.getManifest().getMainAttributes();
                    manifests.put(ours(manifest, "Bundle-SymbolicName").getFirst(), manifest);
                }
            }
        }
        assertTrue(
                manifests.keySet().containsAll(Set.of("core", "cli", "ui")),
                manifests.keySet().toString());
        return manifests;
    }

    private static List<String> clauses(Attributes manifest, String header) {
        return Stream.of(Objects.requireNonNullElse(manifest.getValue(header), "")
                        .replaceAll("\"[^\"]*\"", "")
                        .split(","))
                .map(String::strip)
                .filter(clause -> clause.startsWith(PREFIX))
                .toList();
    }

    private static List<String> ours(Attributes manifest, String header) {
        return clauses(manifest, header).stream()
                .map(clause -> clause.substring(PREFIX.length()).split(";")[0])
                .toList();
    }

    /** From the top down, each row's names as patterns. A name stands for its whole family. */
    private static List<Pattern> layers(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .dropWhile(line -> !line.startsWith("| layer |"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(row -> Pattern.compile("`([a-z]+)[a-z.*]*`")
                        .matcher(row.split(":")[0])
                        .results()
                        .map(name -> name.group(1))
                        .collect(Collectors.joining("|", "(", ")(\\..+)?")))
                .map(Pattern::compile)
                .toList();
    }

    private static int layer(List<Pattern> layers, String bundle) {
        return IntStream.range(0, layers.size())
                .filter(row -> layers.get(row).matcher(bundle).matches())
                .findFirst()
                .orElseThrow(() -> new AssertionError(bundle + " is in no layer"));
    }

    private static void assertPointsDown(Path page) throws IOException {
        List<Pattern> layers = layers(page);
        Set<String> notDown = new TreeSet<>();
        manifests().forEach((bundle, manifest) -> {
            int own = layer(layers, bundle);
            Stream.of("Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host")
                    .flatMap(header -> ours(manifest, header).stream())
                    .filter(used -> layer(layers, used) <= own)
                    .forEach(used -> notDown.add(bundle + " > " + used));
        });
        assertEquals(new TreeSet<>(WITHIN_A_LAYER), notDown);
    }

    @Test
    void dependenciesPointDownTheDesignsTable() throws IOException {
        assertPointsDown(SharedData.file("../DESIGN.md"));
    }

    @Test
    void dependenciesPointDownTheManualsTable() throws IOException {
        assertPointsDown(SharedData.checkout().resolve("docs/development.md"));
    }

    @Test
    void onlyTheCoreHasAPublicApiAndNoBundleExportsItsInternals() throws IOException {
        manifests().forEach((bundle, manifest) -> {
            for (String export : clauses(manifest, "Export-Package")) {
                assertFalse(export.contains(".internal"), export);
                assertTrue(bundle.equals("core") || export.contains("x-friends"), export);
            }
        });
    }

    @Test
    void theProductHoldsNothingOfSpark() throws IOException {
        try (Stream<Path> jars = Files.list(Path.of(System.getProperty("focalis.product"), "plugins"))) {
            assertEquals(
                    List.of(),
                    jars.map(jar -> jar.getFileName().toString())
                            .filter(name -> name.matches(".*(spark|scala|hadoop).*"))
                            .toList());
        }
    }
}
