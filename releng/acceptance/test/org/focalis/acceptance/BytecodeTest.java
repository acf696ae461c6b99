package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The other tests start the product without the verifier, to save time, so every class meets it here once. */
class BytecodeTest extends ProductTest {
    @Test
    void everyClassOfTheProductLinks() throws Exception {
        List<URL> libraries = new ArrayList<>();
        List<String> classes = new ArrayList<>();
        try (Stream<Path> plugins = Files.list(focalis.home().resolve("plugins"))) {
            for (Path plugin : plugins.toList()) {
                libraries.add(plugin.toUri().toURL());
                if (plugin.getFileName().toString().matches("org\\.focalis\\..*\\.jar")) {
                    try (JarFile jar = new JarFile(plugin.toFile())) {
                        jar.stream()
                                .map(JarEntry::getName)
                                .filter(name -> name.matches("org/focalis/.*\\.class"))
                                // These need the Vector API, and the tests of dsp verify them.
                                .filter(name -> !name.matches("org/focalis/dsp/(Vector|Quads).*"))
                                .forEach(name -> classes.add(
                                        name.replaceFirst("\\.class$", "").replace('/', '.')));
                    }
                }
            }
        }
        assertTrue(classes.size() > 500, () -> classes.size() + " classes");
        try (URLClassLoader loader =
                new URLClassLoader(libraries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (String name : classes) {
                // Asking for its methods links a class without running it, and throws if the verifier refuses it.
                Object _ = Class.forName(name, false, loader).getDeclaredMethods();
            }
        }
    }
}
