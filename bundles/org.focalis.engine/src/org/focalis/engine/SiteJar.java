package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.focalis.core.InputException;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Words;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** What a jar's manifest says of it. */
record SiteJar(Path file, String name, String version) {
    private static final String REMEDY = "Give the jar that the bundle's build made";

    static SiteJar of(Path file) {
        BinaryFile.head(file, 1);
        try (JarFile jar = new JarFile(file.toFile())) {
            Attributes main = Optional.ofNullable(jar.getManifest())
                    .orElseGet(Manifest::new)
                    .getMainAttributes();
            String[] clauses = Objects.toString(main.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
                    .replaceAll("[\\s\"]", "")
                    .split(";", -1);
            String version = Version.parseVersion(main.getValue(Constants.BUNDLE_VERSION))
                    .toString();
            if (!clauses[0].matches("\\w[\\w.-]{0,150}")) {
                throw new InputException(
                        file, "it is no bundle, since its manifest gives no Bundle-SymbolicName", REMEDY);
            } else if (Catalog.isBuiltIn(clauses[0])) {
                throw new InputException(
                        file,
                        "names that start with org.focalis are Focalis's own",
                        "Give the bundle a name of your site's");
            } else if (jar.getEntry("plugin.xml") != null
                    && !Arrays.asList(clauses).contains("singleton:=true")) {
                throw new InputException(
                        file,
                        "a bundle with a plugin.xml must be a singleton",
                        "Add ;singleton:=true to its Bundle-SymbolicName");
            } else if (main.getValue(Constants.FRAGMENT_HOST) != null) {
                throw new InputException(
                        file, "it is a fragment, which would change another bundle", "Make it a bundle of its own");
            }
            return new SiteJar(file.toAbsolutePath(), clauses[0], version);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    file, "it is damaged or no jar (" + Words.quoted(String.valueOf(e.getMessage())) + ")", REMEDY);
        }
    }
}
