package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What happens before the framework runs: each process takes a cache of its own. */
class LaunchTest extends ProductTest {
    private ProcessBuilder withOwnCaches(Object... arguments) {
        return withCaches("caches", arguments);
    }

    private ProcessBuilder withCaches(String caches, Object... arguments) {
        return Product.withOptions(Product.brief(focalis.command(arguments)), "-Dfocalis.cache=" + caches);
    }

    private List<Path> files(String cache) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(cache))) {
            return files.sorted().toList();
        }
    }

    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aCommandLeavesTheCacheOfARunningOneAloneAndTakesThatOfAKilledOne() throws Exception {
        new SiteJars(focalis, "").jar(".focalis/plugins", "site.good", SiteJars.IMPORTS, SiteJars.LARGEST);
        // Names the missing jar once it runs, then waits for work.
        Process running = withOwnCaches("cluster-worker", "absent.jar").start();
        try {
            assertContains(running.errorReader().readLine(), "absent.jar");
            List<Path> before = files("caches/0");
            assertContains(Product.finish(withOwnCaches("list")).out(), "site.largest");
            assertEquals(before, files("caches/0"));
            assertTrue(Files.isDirectory(folder.resolve("caches/1/org.eclipse.osgi")));
        } finally {
            running.destroyForcibly().waitFor();
        }
        List<Path> second = files("caches/1");
        assertContains(Product.finish(withOwnCaches("list")).out(), "site.largest");
        assertEquals(second, files("caches/1"));
        assertFalse(Files.exists(folder.resolve("caches/2")));
    }

    @Test
    void aCacheThatCannotBeWrittenIsRefusedWithItsRemedy() throws Exception {
        Files.writeString(folder.resolve("caches"), "a file");
        assertContains(
                Product.refused("caches cannot be written", withOwnCaches("list"))
                        .err(),
                "XDG_CACHE_HOME");
    }

    @Test
    void aCacheWhosePathLooksLikeAUrlIsRefused() throws Exception {
        for (String caches : List.of("a#b", "a?b", "a%20b")) {
            assertContains(
                    Product.refused(caches + " cannot be used", withCaches(caches, "--version"))
                            .err(),
                    "XDG_CACHE_HOME");
        }
    }

    @Test
    void aFailureOfThePlatformIsAFaultThatNamesItsLog() throws Exception {
        Product.Answer answer = Product.finish(withOwnCaches("-application", "absent"));
        assertEquals(1, answer.code(), answer.err());
        assertContains(answer.err(), "the platform failed, and its log is in", "caches/0");
        assertTrue(files("caches/0").stream().anyMatch(file -> file.toString().endsWith(".log")));
    }
}
