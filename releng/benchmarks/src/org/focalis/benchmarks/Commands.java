package org.focalis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Times whole commands, with their start and their reading, beside the reference's computing alone. */
public final class Commands {
    private static final int CHANNELS = 8;
    private static final int STREAMED_CHANNELS = 128;
    private static final int HOUR = 3600;

    private final String focalis;
    private final List<String> reference;
    private final double[] signal;
    private final Path scratch;

    private Commands(String[] arguments) throws IOException {
        focalis = arguments[0];
        reference =
                List.of(arguments[1], "-B", Path.of(arguments[2], "speed.py").toString(), arguments[3]);
        signal = Files.readAllLines(Path.of(arguments[3])).stream()
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        scratch = Path.of(arguments[4]);
    }

    /** Takes the launcher, a Python with SciPy, the reference's folder, the signal and an empty folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Commands commands = new Commands(arguments);
        print(
                "%d cores, %s, Java %s%n",
                Runtime.getRuntime().availableProcessors(), System.getProperty("os.arch"), Runtime.version());
        commands.detectors();
        commands.growth();
        commands.waiting();
        commands.streaming();
    }

    private void detectors() throws IOException, InterruptedException {
        print("%-16s %37s   %30s", "", "CPU seconds a channel-hour", "peak memory, MB");
        print(
                "%-16s %11s %11s %13s   %9s %9s %10s",
                "", "reference", "Focalis", "times faster", "reference", "Focalis", "ratio");
        // Hours of each channel: enough that the start of the runtime is a small part.
        for (Map.Entry<String, Double> job :
                List.of(Map.entry("hfo.ste", 8.0), Map.entry("hfo.stockwell", 2.0), Map.entry("hfo.morphology", 0.5))) {
            Cost baseline = Cost.of(
                    scratch,
                    Map.of(),
                    Stream.concat(reference.stream(), Stream.of(job.getKey())).toList());
            double theirs = Double.parseDouble(baseline.output().replaceAll("(?s).*: ([\\d.]+).*", "$1"));
            Cost cost = run(job.getKey(), job.getValue());
            double ours = cost.cpuSeconds() / (CHANNELS * job.getValue());
            print(
                    "%-16s %11.2f %11.2f %13.1f   %9.0f %9.0f %10.1f",
                    job.getKey(),
                    theirs,
                    ours,
                    theirs / ours,
                    baseline.megabytes(),
                    cost.megabytes(),
                    cost.megabytes() / baseline.megabytes());
        }
    }

    private void growth() throws IOException, InterruptedException {
        Cost one = run("hfo.ste", 1);
        Cost ten = run("hfo.ste", 10);
        print(
                "%nhfo.ste on 10 hours against 1 hour: %.1f times the CPU time, %.2f times the memory (%.0f and %.0f MB)",
                ten.cpuSeconds() / one.cpuSeconds(),
                ten.megabytes() / one.megabytes(),
                ten.megabytes(),
                one.megabytes());
    }

    private void waiting() throws IOException, InterruptedException {
        double[] info = new double[5];
        for (int i = 0; i < info.length; i++) {
            info[i] = focalis("info", scratch.resolve("signal.edf").toString()).wallSeconds();
        }
        Arrays.sort(info);
        print("info on that file of 10 hours: %.2f s (the median of 5)", info[2]);
        print(
                "demo: %.1f s%n",
                focalis("demo", "--out", scratch.resolve("demo").toString()).wallSeconds());
    }

    /** 128 channels for 3 h 20 min are 6.1 GB. The first pass fills the page cache. */
    private void streaming() throws IOException, InterruptedException {
        int seconds = 12_000;
        String file = TiledEdf.write(scratch.resolve("signal.edf"), signal, STREAMED_CHANNELS, seconds)
                .toString();
        Map<String, String> smallHeap = Map.of("FOCALIS_JAVA_OPTIONS", "-Xmx512m");
        List<String> statistics = List.of(focalis, "info", file, "--statistics");
        Cost.of(scratch, smallHeap, statistics);
        Cost open = Cost.of(scratch, smallHeap, List.of(focalis, "info", file));
        Cost whole = Cost.of(scratch, smallHeap, statistics);
        Cost copy = Cost.of(scratch, Map.of(), List.of("dd", "if=" + file, "of=/dev/null", "bs=1M"));
        print(
                "An EDF+ file of %.1f GB in a heap of 512 MB: info takes %.2f s",
                Files.size(Path.of(file)) / 1e9, open.wallSeconds());
        print(
                "info --statistics reads it at %.0f million samples a second, in %.1f times the time of dd, with %.0f MB%n",
                1e-6 * STREAMED_CHANNELS * seconds * TiledEdf.RATE / whole.wallSeconds(),
                whole.wallSeconds() / copy.wallSeconds(),
                whole.megabytes());
    }

    private Cost run(String analysis, double hours) throws IOException, InterruptedException {
        Path file = TiledEdf.write(scratch.resolve("signal.edf"), signal, CHANNELS, (int) (hours * HOUR));
        return focalis(
                "run",
                analysis,
                file.toString(),
                "--out",
                scratch.resolve("result").toString(),
                "--force",
                "--no-report");
    }

    private Cost focalis(String... arguments) throws IOException, InterruptedException {
        return Cost.of(
                scratch,
                Map.of(),
                Stream.concat(Stream.of(focalis), Arrays.stream(arguments)).toList());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not on the class path.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
