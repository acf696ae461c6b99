package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The real window on a virtual screen, with real keys and clicks, judged by its pixels. */
class DesktopTest extends ProductTest {
    private static final Rectangle TRACES = new Rectangle(110, 125, 640, 540);
    private static final Rectangle EVENT_FIGURE = new Rectangle(830, 390, 520, 360);
    private static final int TRACE_INK = 0x1B2733;
    private static final int EVENT_MARK = 0xD55E00;
    private static final int FIGURE_HIGHLIGHT = 0xFDEBC8;
    private static final int PATIENCE_SECONDS = 120;

    private final Deque<Process> started = new ArrayDeque<>();
    private String display;

    @BeforeEach
    void startScreen() throws IOException {
        started.push(new ProcessBuilder("Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start());
        display = ":" + started.peek().inputReader().readLine();
        started.push(onScreen(new ProcessBuilder("openbox"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start());
    }

    @AfterEach
    void stopAll() {
        started.forEach(Process::destroy);
    }

    private ProcessBuilder onScreen(ProcessBuilder command) {
        command.environment().put("DISPLAY", display);
        return command;
    }

    private Product.Answer tool(String... command) throws Exception {
        return Product.finish(onScreen(new ProcessBuilder(command)));
    }

    private List<Point> pixels(Rectangle area, int colour) throws Exception {
        Path shot = folder.resolve("screen.png");
        assertEquals(0, tool("import", "-window", "root", "PNG24:" + shot).code());
        BufferedImage screen = ImageIO.read(shot.toFile());
        return IntStream.range(0, area.width * area.height)
                .mapToObj(i -> new Point(area.x + i % area.width, area.y + i / area.width))
                .filter(point -> (screen.getRGB(point.x, point.y) & 0xFFFFFF) == colour)
                .toList();
    }

    private void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.call()) {
            assertTrue(
                    System.nanoTime() < deadline,
                    "Waited in vain for " + what + ". " + Files.readString(folder.resolve("log")));
            Thread.sleep(250);
        }
    }

    private void awaitWindow(String title) throws Exception {
        await(
                title,
                () -> tool("xdotool", "getactivewindow", "getwindowname").out().contains(title));
    }

    @Test
    void openScrollRunAndCheckAnEvent() throws Exception {
        Path file = focalis.simulate("patient.edf", "hfo_rate=40");
        Process desktop = onScreen(focalis.command(file, "-consoleLog"))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        started.push(desktop);
        awaitWindow("patient.edf (simulated) - Focalis");
        await("traces", () -> pixels(TRACES, TRACE_INK).size() > 2000);
        Thread.sleep(1500);
        List<Point> firstPage = pixels(TRACES, TRACE_INK);
        assertEquals(List.of(), pixels(TRACES, EVENT_MARK));
        tool("xdotool", "key", "Next");
        await("the next page", () -> !pixels(TRACES, TRACE_INK).equals(firstPage));
        tool("xdotool", "key", "Home");
        await("the first page again", () -> pixels(TRACES, TRACE_INK).equals(firstPage));

        tool("xdotool", "key", "ctrl+r");
        awaitWindow("Run an analysis");
        tool("xdotool", "key", "Return");
        await("events on the traces", () -> !pixels(TRACES, EVENT_MARK).isEmpty());
        assertFalse(focalis.table("Focalis/patient-localise/hfo.stockwell/events.tsv")
                .isEmpty());

        assertEquals(List.of(), pixels(EVENT_FIGURE, FIGURE_HIGHLIGHT));
        Point event = pixels(TRACES, EVENT_MARK).getFirst();
        tool("xdotool", "mousemove", String.valueOf(event.x + 1), String.valueOf(event.y), "click", "1");
        await("the event's figure", () -> pixels(EVENT_FIGURE, FIGURE_HIGHLIGHT).size() > 100);

        tool("xdotool", "key", "ctrl+q");
        assertTrue(desktop.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS));
        assertEquals(0, desktop.exitValue());
        assertFalse(
                Files.readString(folder.resolve("log")).contains("Exception"), Files.readString(folder.resolve("log")));
    }
}
