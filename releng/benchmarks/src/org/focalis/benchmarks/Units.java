package org.focalis.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a unit of work costs, what that comes to for a night and a cohort, and what Spark adds. */
public final class Units {
    private static final int NIGHT_CHANNELS = 200;
    private static final int NIGHT_HOURS = 8;
    private static final int PATIENTS = 100;
    private static final int CHANNELS = 8;

    /** @param seconds of the shorter recording; the longer has four times as many */
    private record Work(String analysis, int seconds, boolean ofPairs, List<String> options) {
        Work(String analysis, int seconds, String... options) {
            this(analysis, seconds, false, List.of(options));
        }

        int signals(int channels) {
            return ofPairs ? channels * (channels - 1) / 2 : channels;
        }
    }

    private record Run(Cost cost, int units) {}

    private static final List<Work> WORK = List.of(
            new Work("quality.artefacts", 3600),
            new Work("spikes.envelope", 3600),
            new Work("hfo.stockwell", 3600, "--set=spikes=false"),
            new Work("hfo.morphology", 1200, "--set=spikes=false"),
            new Work("measures.predictability", 640),
            new Work("measures.interdependence", 128, true, List.of()));

    private final String focalis;
    private final Path scratch;
    private final double[] signal;

    private Units(String focalis, double[] signal, Path scratch) {
        this.focalis = focalis;
        this.signal = signal;
        this.scratch = scratch;
    }

    /** Takes the launcher, the signal and a scratch folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Units units = new Units(arguments[0], TiledEdf.signal(Path.of(arguments[1])), Path.of(arguments[2]));
        System.out.printf(
                "%-26s %6s %13s %22s %12s %13s%n",
                "", "units", "CPU s a unit", "a channel- or pair-hour", "night, CPU h", "cohort, CPU h");
        for (Work work : WORK) {
            units.cost(work);
        }
        units.spark(new Work("measures.predictability", 6400));
    }

    /** The difference between two lengths leaves out the start and the compiling. */
    private void cost(Work work) throws IOException, InterruptedException {
        Run shorter = run(work, work.seconds, "--threads=1");
        Run longer = run(work, 4 * work.seconds, "--threads=1");
        double seconds = longer.cost.cpuSeconds() - shorter.cost.cpuSeconds();
        double hourly = seconds / (work.signals(CHANNELS) * 3 * work.seconds / 3600.0);
        double night = hourly * work.signals(NIGHT_CHANNELS) * NIGHT_HOURS / 3600;
        System.out.printf(
                Locale.ROOT,
                "%-26s %6d %13.3f %22.2f %12.2f %13.0f%n",
                work.analysis,
                longer.units,
                seconds / (longer.units - shorter.units),
                hourly,
                night,
                night * PATIENTS);
    }

    private void spark(Work work) throws IOException, InterruptedException {
        for (int seconds : new int[] {16, work.seconds}) {
            Run local = run(work, seconds, "--threads=2");
            double spark = run(work, seconds, "--engine=local[2]").cost.wallSeconds();
            System.out.printf(
                    Locale.ROOT,
                    "%s, %d units: %.1f s on two threads, %.1f s on Spark's local[2], %.2f times as long%n",
                    work.analysis,
                    local.units,
                    local.cost.wallSeconds(),
                    spark,
                    spark / local.cost.wallSeconds());
        }
    }

    private Run run(Work work, int seconds, String engine) throws IOException, InterruptedException {
        Path file = TiledEdf.write(scratch.resolve("units.edf"), signal, CHANNELS, seconds);
        String out = scratch.resolve("units").toString();
        Cost cost = Cost.of(
                scratch,
                Map.of(),
                Stream.concat(
                                Stream.of(
                                        focalis,
                                        "run",
                                        work.analysis,
                                        file.toString(),
                                        "--out",
                                        out,
                                        "--force",
                                        "--no-report",
                                        engine),
                                work.options.stream())
                        .toList());
        String verified = Cost.of(scratch, Map.of(), List.of(focalis, "verify", out, "--units=1"))
                .output();
        return new Run(
                cost,
                Integer.parseInt(verified.replaceAll(
                        "(?s).*" + Pattern.quote(work.analysis) + ": \\d+ of (\\d+) unit.*", "$1")));
    }
}
