package org.focalis.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.focalis.testkit.SharedData;

/** The checkout's own extensions, as far as their classes are on the class path, without Equinox. */
public final class ClassPathCatalog {
    private ClassPathCatalog() {}

    public static Catalog without(String... ids) {
        return new Catalog(
                point -> extensions(point)
                        .filter(extension -> !List.of(ids).contains(extension.id()))
                        .toList(),
                _ -> {});
    }

    private static Stream<Catalog.Extension> extensions(String point) {
        try {
            StringBuilder declared = new StringBuilder();
            for (Path bundle : Folders.list(SharedData.checkout().resolve("bundles"))) {
                declared.append(
                        Files.exists(bundle.resolve("plugin.xml"))
                                ? Files.readString(bundle.resolve("plugin.xml"))
                                : "");
            }
            return Pattern.compile("(?s)point=\"org.focalis.core." + point + "\">.*?</extension>")
                    .matcher(declared)
                    .results()
                    .flatMap(block -> Pattern.compile("id=\"(.*?)\" class=\"(.*?)\"")
                            .matcher(block.group())
                            .results())
                    .map(entry -> new Catalog.Extension(
                            entry.group(1),
                            "org.focalis.test",
                            "1",
                            () -> Class.forName(entry.group(2)).getConstructor().newInstance()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
