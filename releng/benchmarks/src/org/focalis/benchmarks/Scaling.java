package org.focalis.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.focalis.probe.Desktop;
import org.focalis.probe.Screen;
import org.focalis.probe.Seen;

/**
 * How processor time and the live heap follow a recording's length, for {@code localise}, {@code report} and the desktop's
 * table of events; then that table at the limit of 10 million events.
 */
public final class Scaling {
    private static final List<Integer> HOURS = List.of(1, 10);
    private static final String CHANNELS = "A1-A2,A2-A3,A3-A4,A4-A5";
    private static final String DETECTOR = "hfo.stockwell";
    private static final int MOST_EVENTS = 10_000_000;
    private static final Pattern COLLECTED = Pattern.compile("Pause Full \\(Heap Inspection.*->(\\d+)M");

    private final String launcher;
    private final Path probe;
    private final Path scratch;

    private Scaling(String launcher, Path probe, Path scratch) {
        this.launcher = launcher;
        this.probe = probe;
        this.scratch = scratch;
    }

    /** Takes the launcher, the probe's jar and an empty folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Scaling scaling = new Scaling(arguments[0], Path.of(arguments[1]), Path.of(arguments[2]));
        System.out.printf(Locale.ROOT, "%nLength %44s %9s %15s%n", "", "CPU s", "live heap (MB)");
        for (int hours : HOURS) {
            scaling.measure(hours);
        }
        Path result = scaling.scratch.resolve("result-" + HOURS.getLast());
        inflate(result.resolve(DETECTOR).resolve("events.tsv"));
        scaling.desktop(result, "limit");
    }

    private void measure(int hours) throws IOException, InterruptedException {
        String file = scratch.resolve(hours + "h.edf").toString();
        Path result = scratch.resolve("result-" + hours);
        Cost.of(
                scratch,
                Map.of(),
                List.of(
                        launcher,
                        "simulate",
                        "--out",
                        file,
                        "--set",
                        "electrodes=2",
                        "--set",
                        "contacts=5",
                        "--set",
                        "duration=" + 3600 * hours));
        command(
                hours + " h, localise",
                "localise",
                file,
                "--channels",
                CHANNELS,
                "--threads",
                "2",
                "--no-report",
                "--out",
                result.toString());
        command(hours + " h, report", "report", result.toString());
        System.out.printf(
                Locale.ROOT,
                "%d h, report.html and report.pdf: %d and %d kB%n",
                hours,
                Files.size(result.resolve("report.html")) / 1000,
                Files.size(result.resolve("report.pdf")) / 1000);
        desktop(result, hours + " h");
    }

    /** Makes SIGQUIT collect the whole heap, and logs what is left. */
    private ProcessBuilder watched(String more, Stream<String> arguments) throws IOException {
        Files.deleteIfExists(scratch.resolve("gc.log"));
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of(launcher), arguments).toList());
        builder.environment()
                .put(
                        "FOCALIS_JAVA_OPTIONS",
                        more + " -XX:+PrintClassHistogram -Xlog:gc:file=" + scratch.resolve("gc.log"));
        return builder;
    }

    private static void collect(Process process) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "kill -QUIT " + process.pid()).start().waitFor();
    }

    /** Megabytes after each collection so far. */
    private List<Integer> heaps() {
        try {
            return COLLECTED
                    .matcher(Files.readString(scratch.resolve("gc.log")))
                    .results()
                    .map(found -> Integer.parseInt(found.group(1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double cpuSeconds(Process process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1000.0;
    }

    /** In a heap that the longer recording's samples would fill several times. It is sampled after each second of work. */
    private void command(String title, String... arguments) throws IOException, InterruptedException {
        Path errors = scratch.resolve("errors.txt");
        Process process = watched("-Xmx384m", Stream.of(arguments))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(errors.toFile())
                .start();
        double used = 0;
        for (double next = 2; !process.waitFor(50, TimeUnit.MILLISECONDS); ) {
            used = Math.max(used, cpuSeconds(process));
            if (used >= next) {
                collect(process);
                next = used + 1;
            }
        }
        if (process.exitValue() != 0) {
            throw new IOException(title + " failed: " + Files.readString(errors));
        }
        print(title, used, Collections.max(heaps()));
    }

    /** Opens the result and its events, and sorts them twice. */
    private void desktop(Path result, String length) throws IOException, InterruptedException {
        long events;
        try (Stream<String> lines = Files.lines(result.resolve(DETECTOR).resolve("events.tsv"))) {
            events = lines.count() - 1;
        }
        Path home = Files.createTempDirectory(scratch, "home");
        try (Screen screen = new Screen(1920, 1080)) {
            Desktop desktop = new Desktop(
                    screen,
                    watched("-Xmx1536m -Duser.home=" + home, Stream.of(result.toString())),
                    probe,
                    Duration.ofMinutes(20));
            desktop.select("Analysis", DETECTOR);
            desktop.click("CTabItem", "^Tables");
            desktop.select("Table", "^events");
            desktop.see("Label", "of " + events + "\\b");
            double opened = cpuSeconds(desktop.process);
            sort(desktop);
            sort(desktop);
            double sorted = cpuSeconds(desktop.process);
            collect(desktop.process);
            int heap = desktop.await("a collection", () -> heaps().stream().findFirst());
            print(length + ", desktop: start, open " + events + " events", opened, heap);
            print(length + ", desktop: sort them", (sorted - opened) / 2, heap);
        }
    }

    private static void sort(Desktop desktop) {
        Supplier<List<String>> rows = () -> desktop.look().stream()
                .filter(seen -> seen.kind().equals("TableItem"))
                .map(Seen::text)
                .toList();
        List<String> before = rows.get();
        desktop.click("TableColumn", "^Duration");
        desktop.await(
                "another order", () -> Optional.of(rows.get()).filter(now -> !now.isEmpty() && !now.equals(before)));
    }

    /** Repeats each event at evenly spread onsets, up to the limit. */
    private static void inflate(Path table) throws IOException {
        List<String> lines = Files.readAllLines(table);
        int count = lines.size() - 1;
        double last = Double.parseDouble(lines.getLast().split("\t", 2)[0]);
        try (Writer out = Files.newBufferedWriter(table)) {
            out.write(lines.getFirst() + "\n");
            for (int i = 0; i < MOST_EVENTS; i++) {
                String line = lines.get(1 + (int) ((long) i * count / MOST_EVENTS));
                out.write(Math.rint(1e4 * last * i / MOST_EVENTS) / 1e4 + line.substring(line.indexOf('\t')) + "\n");
            }
        }
    }

    private static void print(String title, double seconds, int megabytes) {
        System.out.printf(Locale.ROOT, "%-51s %9.1f %15d%n", title, seconds, megabytes);
    }
}
