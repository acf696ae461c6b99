package org.focalis.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.focalis.dsp.Resampler;

/** Times the detectors as whole commands, with their start, reading and checksum, beside the reference's computing alone. */
public record DetectorSpeed(String focalis, String python, Path references, Path signalFile, Path scratch) {
    static final List<String> DETECTORS =
            List.of("hfo.ste", "hfo.line-length", "hfo.hilbert", "hfo.mni", "hfo.stockwell", "hfo.morphology");
    private static final int CHANNELS = 8;
    private static final int HOUR = 3600;

    /** Takes what {@link Commands} takes. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        DetectorSpeed speed = new DetectorSpeed(
                arguments[0], arguments[1], Path.of(arguments[2]), Path.of(arguments[3]), Path.of(arguments[4]));
        double[] signal = TiledEdf.signal(speed.signalFile);
        speed.againstTheReference(signal);
        speed.waiting(new Resampler(TiledEdf.RATE, 1000).apply(signal));
    }

    private Path file() {
        return scratch.resolve("signal.edf");
    }

    /** The same work on both sides: one thread, and no search for spikes. */
    private void againstTheReference(double[] signal) throws IOException, InterruptedException {
        Commands.print(
                "%-16s %13s %11s %11s %13s",
                "CPU s a channel-hour", "channel-hours", "reference", "Focalis", "times faster");
        // Hours of each channel: enough that the start of the runtime is a small part.
        for (Map.Entry<String, Integer> job :
                List.of(Map.entry("hfo.ste", 40), Map.entry("hfo.stockwell", 10), Map.entry("hfo.morphology", 3))) {
            Cost baseline = Cost.of(
                    scratch,
                    Map.of(),
                    List.of(
                            python,
                            "-B",
                            references.resolve("speed.py").toString(),
                            signalFile.toString(),
                            job.getKey()));
            double theirs = Double.parseDouble(baseline.output().replaceAll("(?s).*: ([\\d.]+).*", "$1"));
            TiledEdf.write(file(), signal, CHANNELS, job.getValue() * HOUR);
            double ours =
                    run(job.getKey(), "--threads=1", "--set=spikes=false").cpuSeconds() / (CHANNELS * job.getValue());
            Commands.print(
                    "%-20s %13d %11.3f %11.3f %13.1f",
                    job.getKey(), CHANNELS * job.getValue(), theirs, ours, theirs / ours);
        }
    }

    private void waiting(double[] signal) throws IOException, InterruptedException {
        Commands.print("%n2 hours of 88 channels at 1 kHz, with default settings");
        TiledEdf.write(file(), signal, 1000, 88, 2 * HOUR);
        for (String detector :
                Stream.concat(DETECTORS.stream(), Stream.of("spikes.envelope")).toList()) {
            print(detector, run(detector));
        }
        TiledEdf.write(file(), signal, 1000, 88, 20 * HOUR);
        print("hfo.ste, 20 hours", run("hfo.ste"));
    }

    private static void print(String job, Cost cost) {
        Commands.print("%-20s %6.1f s %6.0f MB", job, cost.wallSeconds(), cost.megabytes());
    }

    private Cost run(String analysis, String... options) throws IOException, InterruptedException {
        return Cost.of(
                scratch,
                Map.of("FOCALIS_JAVA_OPTIONS", "-Xmx1g"),
                Stream.concat(
                                Stream.of(
                                        focalis,
                                        "run",
                                        analysis,
                                        file().toString(),
                                        "--out=" + scratch.resolve("result"),
                                        "--force",
                                        "--no-report"),
                                Arrays.stream(options))
                        .toList());
    }
}
