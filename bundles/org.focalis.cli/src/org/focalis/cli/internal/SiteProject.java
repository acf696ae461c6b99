package org.focalis.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.FileProblems;
import org.focalis.engine.SiteBundles;

/** Copies the kit's example detector as the start of a site's project. */
final class SiteProject {
    private SiteProject() {}

    static void write(Path folder) {
        Path template = SiteBundles.home().resolve("kit/examples/detector");
        String home = SiteBundles.home().toString().replace("&", "&amp;").replace("<", "&lt;");
        try {
            if (Files.exists(folder)) {
                try (Stream<Path> held = Files.list(folder)) {
                    if (held.findAny().isPresent()) {
                        throw new InputException(folder, "it is not empty", "Choose a new folder");
                    }
                }
            }
            try (Stream<Path> files = Files.walk(template)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path target = folder.resolve(template.relativize(file));
                    Files.createDirectories(target.toAbsolutePath().resolveSibling(""));
                    Files.writeString(
                            target,
                            Files.readString(file)
                                    .replace("<focalis.home>/opt/focalis<", "<focalis.home>" + home + "<"));
                }
            }
        } catch (IOException e) {
            throw FileProblems.writing(folder, e);
        }
    }
}
