package org.focalis.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.focalis.probe.Desktop;
import org.focalis.probe.Seen;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** From a file to a signed report and back, with real keys and clicks. */
class DesktopTest extends WindowTest {
    private static final String DEMO = "Focalis/Demo patient (simulated)/";

    private static String group(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertTrue(found.find(), text);
        return found.group(1);
    }

    /** How many pixels of the widget have the colour. */
    private long pixels(Seen widget, int colour) throws IOException {
        screen.photograph(folder.resolve("screen.png"));
        return Arrays.stream(javax.imageio.ImageIO.read(
                                folder.resolve("screen.png").toFile())
                        .getRGB(widget.x(), widget.y(), widget.width(), widget.height(), null, 0, widget.width()))
                .filter(pixel -> (pixel & 0xFFFFFF) == colour)
                .count();
    }

    @Test
    void theDemoPatientIsReviewedAndSignedAndOutlivesAKill() throws Exception {
        Desktop desktop = start(focalis.command());
        desktop.click("Button", "Try the demo patient");
        desktop.active("simulated.edf (simulated)");
        assertTrue(pixels(traces(desktop), 0x0060A8) > 1000, "the second electrode's traces");
        montage(desktop, "bipolar", "average");
        desktop.see("Canvas", "channels from A1 to");
        montage(desktop, "average", "bipolar");
        desktop.click(desktop.see("Canvas", "^Overview of 5 min, with sleep stages, 0 seizures"), 0.9, 0.5, 1);
        desktop.see("Canvas", "^Traces from 2\\d\\d");
        markSeizure(desktop);

        desktop.click("ToolItem", "Localise");
        desktop.click("Link", "Cancel");
        desktop.see("CLabel", "^Cancelled");
        desktop.click("ToolItem", "Localise");
        desktop.see(
                "StyledText", "The evidence points to A1-A2, A2-A3 and A3-A4.*goes without the time from 2 min before");
        String table = DEMO + "results/localise-1/hfo.stockwell/events.tsv";
        List<Map<String, String>> detected = focalis.table(table);
        List<Map<String, String>> own = detected.stream()
                .filter(row -> row.get("channel").equals("A1-A2"))
                .toList();

        Seen bars = desktop.settled("the scores", seen -> seen.is("Canvas", "Score by channel"));
        desktop.point(bars, 0.3, 28.0 / bars.height());
        desktop.see("CLabel", "^A1-A2: .* \\(Focus\\)");
        desktop.click(bars, 0.3, 28.0 / bars.height(), 1);
        assertEquals(
                Double.parseDouble(own.getFirst().get("onset")),
                Double.parseDouble(group(
                        "selected: A1-A2 at (\\S+)",
                        desktop.see("Canvas", "selected: A1-A2").text())),
                1e-3);
        desktop.see("Canvas", "Figure: Power of A1-A2");
        assertTrue(pixels(traces(desktop), 0xD55E00) > 50, "the event's box");
        desktop.click("CTabItem", "^Review");
        desktop.see("Canvas", "Figure: A1-A2 at .*HFO \\(simulated\\)");
        desktop.press("r");
        String seconds = focalis.column(table.replace("events", "channels"), "analysed_seconds")
                .getFirst();
        String rate = String.format(Locale.ROOT, "%.2f", (own.size() - 1) * 60 / Double.parseDouble(seconds));
        desktop.see("Label", "^1 of " + detected.size() + " reviewed. A1-A2: .* → " + rate);
        desktop.see("Label", "^Event 2 of " + own.size() + ": undecided");
        report(desktop, folder.resolve("signed.pdf"));
        assertContains(
                focalis.pdfText("signed.pdf"),
                "reviewed 1 of",
                "Signed by Test Signer",
                "Agrees with <video> & EEG.",
                "1 A1-A2 good",
                " " + rate + " 1 ");

        desktop.process.destroyForcibly().waitFor();
        assertEquals(detected, focalis.table(table));
        desktop = start(focalis);
        desktop.click("Link", "Demo patient");
        desktop.see("StyledText", "1 of \\d+ events reviewed. Signed by Test Signer");
        desktop.see("Canvas", "1 seizure");
        desktop.active("Demo patient (simulated) - Focalis");
        desktop.press("n");
        desktop.see("Label", "^Event 1 of \\d+: rejected");
        quit(desktop);
    }

    /** Adds it, gives it an end, moves that, and takes the move back. */
    private void markSeizure(Desktop desktop) {
        desktop.click("CTabItem", "^Marks");
        Seen traces = traces(desktop);
        desktop.click(traces, 0.4, 0.5, 1);
        desktop.press("s");
        desktop.see("TableItem", "no end\\|seizure");
        desktop.click(traces, 0.6, 0.5, 1);
        desktop.press("e");
        String marked = desktop.see("TableItem", "\\|2\\.\\d+ s\\|seizure").text();
        desktop.drag(traces, 0.6, 0.8, 8.0 / traces.height());
        desktop.see("TableItem", "\\|5\\.\\d+ s\\|seizure");
        desktop.press("ctrl+z");
        desktop.see("TableItem", Pattern.quote(marked));
    }

    @Test
    void aRealRecordingIsReviewedAndFoundAgainAfterItMoved() throws Exception {
        Path clip = folder.resolve("clip");
        Product.finish(new ProcessBuilder(
                "cp",
                "-R",
                "--no-preserve=mode",
                SharedData.file("bids/zurich-hfo-clip").toString(),
                clip.toString()));
        String name = "sub-01_task-interictalsleep_run-01_ieeg";
        Path header = Path.of("sub-01/ieeg", name + ".vhdr");
        Desktop desktop = start(focalis);
        desktop.click("Button", "Open a recording");
        desktop.giveFile("Open a recording", clip.resolve(header));
        desktop.active(name + ".vhdr");
        montage(desktop, "bipolar", "recorded");
        desktop.click(traces(desktop), 0.3, 0.1, 3);
        desktop.choose("as bad");
        String bad = group("(.*) is bad", desktop.see("TreeItem", " is bad").text());
        desktop.press("s");
        desktop.see("Canvas", "1 seizure");
        montage(desktop, "recorded", "bipolar");

        desktop.click("ToolItem", "Run");
        desktop.active("Run an analysis");
        desktop.select("Analysis", "hfo.ste");
        desktop.fill("factor", "50");
        desktop.see("Label", "factor cannot be '50'. Give a number from 0.5 to 20");
        assertFalse(desktop.see("Button", "^Run$").enabled());
        desktop.select("Preset", "^Ripples");
        String command =
                desktop.see("Text", "^focalis run hfo.ste .*--set high=250").text();
        desktop.click("Button", "^Run$");
        desktop.see("StyledText", "^Found \\d+ HFOs");
        String results = "Focalis/" + name + "/results/hfo.ste-1/";
        ProcessBuilder shell = focalis.command().command("sh", "-c", focalis.home() + "/" + command + " --no-report");
        assertEquals(0, Product.finish(shell).code());
        assertEquals(focalis.table(results + "events.tsv"), focalis.table("hfo.ste-1/events.tsv"));
        assertFalse(focalis.column(results + "channels.tsv", "name").stream()
                .anyMatch(channel -> List.of(channel.split("-", 0)).contains(bad)));
        assertEquals(
                1,
                focalis.json(results + "provenance.json")
                        .at("/selection/seizures")
                        .size());

        desktop.click("CTabItem", "^Tables");
        desktop.select("Table", "^events");
        List<Map<String, String>> events = focalis.table(results + "events.tsv");
        Map<String, String> last = events.getLast();
        desktop.click("TableColumn", "^Onset");
        desktop.click("TableColumn", "^Onset");
        desktop.await(
                "the last event on top",
                () -> desktop.look().stream()
                        .filter(seen -> seen.kind().equals("TableItem"))
                        .findFirst()
                        .filter(row -> Math.abs(Double.parseDouble(group("^(.*?)\\|", row.text()))
                                        - Double.parseDouble(last.get("onset")))
                                < 1e-3));
        Seen top = desktop.see("TableItem", "hfo");
        desktop.click(top, 0.5, 0.5, 1);
        String channel = top.text().split("\\|", 0)[3];
        desktop.see("Canvas", "selected: " + channel + " at " + group("^(.*?)\\|", top.text()));
        desktop.press("ctrl+3");
        desktop.see("Canvas", "Figure: " + channel + " at");
        desktop.press("r");
        desktop.see("Label", ": rejected");
        exportFigure(desktop);
        report(desktop, folder.resolve("signed.html"));
        assertContains(
                Files.readString(folder.resolve("signed.html")),
                "reviewed 1 of " + events.size() + " events",
                "Found " + (events.size() - 1) + " HFOs",
                "Agrees with &lt;video&gt; &amp; EEG.");
        quit(desktop);

        Files.move(clip, folder.resolve("archive"));
        Desktop again = start(focalis, folder.resolve("Focalis").resolve(name));
        again.see("Canvas", "is not there any more");
        again.click(again.see("TreeItem", "^Not found"), 0.1, 0.5, 1);
        again.giveFile("Where is", folder.resolve("archive").resolve(header));
        again.see(
                "StyledText",
                "Found " + (events.size() - 1) + " HFOs.*1 of " + events.size()
                        + " events reviewed. Signed by Test Signer");
        again.see("Canvas", "1 seizure");
        again.see("TreeItem", bad + " is bad");
        quit(again);
    }

    private void exportFigure(Desktop desktop) throws IOException {
        for (String ending : List.of("png", "svg", "tsv")) {
            desktop.active("Focalis");
            desktop.click(desktop.see("Canvas", "Figure: .* HFO"), 0.5, 0.5, 3);
            desktop.choose(ending.toUpperCase(Locale.ROOT));
            desktop.giveFile("Export as", folder.resolve("figure." + ending));
            desktop.see("CLabel", "^Wrote .*figure." + ending);
        }
        assertEquals(
                1620,
                javax.imageio.ImageIO.read(folder.resolve("figure.png").toFile())
                        .getWidth());
        assertContains(Files.readString(folder.resolve("figure.svg")), "Stockwell map");
        assertTrue(focalis.column("figure.tsv", "name").contains("Threshold"));
    }

    @Test
    void droppedFilesOpenOrAreRefusedPlainlyAndASecondWindowOnlyReads() throws Exception {
        Path file = focalis.simulate("patient.edf", "hfo_rate=40", "duration=10");
        focalis.succeed("run", "hfo.ste", file, "--out", "made", "--no-report");
        Desktop desktop = start(focalis);
        desktop.see("Button", "Open a recording");
        drop(desktop, Files.write(folder.resolve("notes.edf"), new byte[] {1, 2, 3}));
        desktop.see("Label", "notes.edf: .+\\. [A-Z].+\\.$");
        desktop.click("Button", "^OK");
        drop(desktop, folder.resolve("made"));
        desktop.see("StyledText", "Found " + focalis.table("made/events.tsv").size() + " HFOs");
        desktop.active("patient.edf");
        desktop.press("ctrl+8");
        desktop.see("Label", "^In both areas: A.*Left only: none");
        desktop.press("F6", "ctrl+comma");
        desktop.active("Preferences");
        desktop.select("Theme", "Dark");
        desktop.click("Button", "^OK");
        desktop.gone("Shell", "Preferences");

        Desktop second = start(focalis, file);
        second.active("patient [read-only]");
        second.see("StyledText", "Found");
        assertFalse(second.see("ToolItem", "Localise").enabled());
        quit(second);
        quit(desktop);

        Desktop third = start(focalis, file);
        third.active("patient - Focalis");
        Seen traces = traces(third);
        assertTrue(traces.x() < 20, "the study pane stays hidden");
        assertTrue(pixels(traces, 0x1B2026) > traces.width() * traces.height() / 2, "the dark theme stays");
        quit(third);
    }

    private void drop(Desktop desktop, Path file) throws Exception {
        Process manager = screen.start(new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        PROBE + ":" + swt(),
                        "org.focalis.probe.FileDrag",
                        file.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD));
        desktop.active("Files");
        desktop.drag(new Seen("", 100, 370, 900, 0, true, "", ""), 0, 1, 0);
        assertTrue(manager.waitFor(60, TimeUnit.SECONDS));
        assertEquals("copied", manager.inputReader().readLine());
    }

    private Path swt() throws IOException {
        try (Stream<Path> plugins = Files.list(focalis.home().resolve("plugins"))) {
            return plugins.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.swt.gtk"))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
