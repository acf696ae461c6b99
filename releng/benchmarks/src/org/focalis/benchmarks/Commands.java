package org.focalis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Times the commands that a user waits for. */
public final class Commands {
    private static final int CHANNELS = 8;
    private static final int STREAMED_CHANNELS = 128;
    private static final int HOUR = 3600;

    private final String focalis;

    private final double[] signal;
    private final Path scratch;

    private Commands(String[] arguments) throws IOException {
        focalis = arguments[0];
        signal = TiledEdf.signal(Path.of(arguments[3]));
        scratch = Path.of(arguments[4]);
    }

    /** Takes the launcher, a Python with SciPy, the reference's folder, the signal and an empty folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Commands commands = new Commands(arguments);
        print(
                "%d cores, %s, Java %s%n",
                Runtime.getRuntime().availableProcessors(), System.getProperty("os.arch"), Runtime.version());

        commands.waiting();
        commands.streaming();
    }

    private void waiting() throws IOException, InterruptedException {
        TiledEdf.write(scratch.resolve("signal.edf"), signal, CHANNELS, 10 * HOUR);
        double[] info = new double[5];
        for (int i = 0; i < info.length; i++) {
            info[i] = focalis("info", scratch.resolve("signal.edf").toString()).wallSeconds();
        }
        Arrays.sort(info);
        print("info on a file of 10 hours: %.2f s (the median of 5)", info[2]);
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

    private Cost focalis(String... arguments) throws IOException, InterruptedException {
        return Cost.of(
                scratch,
                Map.of(),
                Stream.concat(Stream.of(focalis), Arrays.stream(arguments)).toList());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not on the class path.
    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
