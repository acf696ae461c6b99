package org.focalis.testkit;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The public recordings and published values that the project did not make. They lie beside the checkout. */
public final class SharedData {
    private SharedData() {}

    public static Path checkout() {
        return Path.of(System.getProperty("focalis.checkout")).toAbsolutePath().normalize();
    }

    /** Skips the test if the folder is absent, but fails it under CI, where that would hide the tests that matter most. */
    public static Path file(String relative) {
        Path folder = checkout().resolveSibling("shared").resolve("data");
        if (!Files.isDirectory(folder)) {
            assertNotEquals("true", System.getenv("CI"), "The test data are missing: " + folder);
            Assumptions.abort("The test data are missing: " + folder);
        }
        return folder.resolve(relative);
    }

    /** A file of one column under a heading. */
    public static double[] column(String relative) {
        try (Stream<String> lines = Files.lines(file(relative))) {
            return lines.skip(1).mapToDouble(Double::parseDouble).toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
