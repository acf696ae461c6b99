package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.focalis.probe.Desktop;
import org.focalis.probe.Screen;
import org.focalis.probe.Seen;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** For tests of the real window, on a virtual screen of a small laptop's size. */
abstract class WindowTest extends ProductTest {
    static final Path PROBE = SharedData.checkout().resolve("releng/probe/target/probe.jar");

    Screen screen;
    private final List<Desktop> started = new ArrayList<>();

    @BeforeEach
    void startScreen() throws IOException {
        screen = new Screen(1366, 768);
    }

    @AfterEach
    void nothingWasLogged() {
        screen.close();
        started.forEach(desktop -> assertFalse(desktop.log().contains("Exception"), desktop.log()));
    }

    /** For a window that computes little. */
    Desktop start(Product product, Object... arguments) throws IOException {
        return start(Product.brief(product.command(arguments)));
    }

    Desktop start(ProcessBuilder command) throws IOException {
        started.add(new Desktop(
                screen,
                command.command(Stream.concat(command.command().stream(), Stream.of("-consoleLog"))
                        .toList()),
                PROBE));
        return started.getLast();
    }

    static Seen traces(Desktop desktop) {
        return desktop.settled("the traces", seen -> seen.is("Canvas", "^Traces from"));
    }

    static void quit(Desktop desktop) throws InterruptedException {
        desktop.active("Focalis");
        desktop.press("ctrl+q");
        assertTrue(desktop.process.waitFor(60, TimeUnit.SECONDS));
        assertEquals(0, desktop.process.exitValue());
    }

    static void montage(Desktop desktop, String from, String to) {
        desktop.click("ToolItem", from);
        desktop.choose("^" + to);
        desktop.see("ToolItem", to);
    }

    /** Signs the current result. */
    static void report(Desktop desktop, Path file) {
        desktop.click("ToolItem", "Report");
        desktop.active("Sign and export");
        desktop.fill("Your name", "Test Signer");
        desktop.fill("Comment", "Agrees with <video> & EEG.");
        desktop.fill("File", file.toString());
        desktop.click("Button", "^Open it");
        desktop.click("Button", "^Export$");
        desktop.see("CLabel", "^Wrote .*" + file.getFileName());
    }
}
