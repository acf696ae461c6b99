package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test the product and a folder of its own. */
abstract class ProductTest {
    @TempDir
    Path folder;

    Product focalis;

    @BeforeEach
    void findProduct() {
        focalis = Product.in(folder);
    }

    static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(
                    text.contains(part),
                    () -> "'" + part + "' is not in: " + text.substring(0, Math.min(3000, text.length())));
        }
    }
}
