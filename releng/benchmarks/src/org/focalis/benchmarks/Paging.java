package org.focalis.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.focalis.probe.Desktop;
import org.focalis.probe.Screen;

/** Times the real window, from the key to the painted page: 10 s of 128 bipolar channels at 2000 Hz, on a screen of 1920 × 1080. */
public final class Paging {
    private static final int PAGES = 55;
    private static final int READING_MILLISECONDS = 200;

    private final Desktop desktop;

    private Paging(Desktop desktop) {
        this.desktop = desktop;
    }

    /** Takes the launcher, the probe's jar and an empty folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Path.of(arguments[2]);
        String file = scratch.resolve("pages.edf").toString();
        Cost.of(
                scratch,
                Map.of(),
                List.of(
                        arguments[0],
                        "simulate",
                        "--out",
                        file,
                        "--set",
                        "electrodes=16",
                        "--set",
                        "contacts=9",
                        "--set",
                        "duration=600"));
        ProcessBuilder command = new ProcessBuilder(arguments[0], file);
        command.environment().put("FOCALIS_JAVA_OPTIONS", "-Duser.home=" + scratch);
        try (Screen screen = new Screen(1920, 1080)) {
            new Paging(new Desktop(screen, command, Path.of(arguments[1]))).measure();
        }
    }

    private void measure() throws InterruptedException {
        desktop.see("Canvas", "^Traces from");
        desktop.press("F11");
        set("Fit rows", "^128 rows");
        desktop.see("Canvas", "128 channels");
        System.out.printf(Locale.ROOT, "%nMilliseconds to turn a page %27s %9s %9s%n", "median", "95 %", "longest");
        turn("just started, key held", 0);
        turn("no filter, key held", 0);
        turn("no filter, 5 pages a second", READING_MILLISECONDS);
        set("HP off", "0.5 Hz");
        set("LP off", "70 Hz");
        set("Notch off", "50 Hz");
        turn("0.5–70 Hz and notch, key held", 0);
        turn("0.5–70 Hz and notch, 5 pages a second", READING_MILLISECONDS);
        desktop.press("ctrl+l");
        desktop.see("CLabel", "detecting");
        turn("the same, while localise runs", READING_MILLISECONDS);
    }

    private void set(String tool, String value) {
        desktop.click("ToolItem", tool);
        desktop.choose(value);
    }

    private void turn(String title, int pause) throws InterruptedException {
        desktop.press("Home");
        desktop.see("Canvas", "^Traces from 0 ");
        double[] times = new double[PAGES];
        for (int page = 0; page < PAGES; page++) {
            times[page] = desktop.turnPage();
            Thread.sleep(pause);
        }
        Arrays.sort(times);
        System.out.printf(
                Locale.ROOT,
                "%-45s %9.0f %9.0f %9.0f%n",
                title,
                times[PAGES / 2],
                times[(int) (0.95 * PAGES)],
                times[PAGES - 1]);
    }
}
