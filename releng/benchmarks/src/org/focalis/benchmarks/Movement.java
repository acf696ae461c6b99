package org.focalis.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The movement analyses as whole commands, on 128 simulated channels × 30 minutes at 1 kHz, in a heap of 1 GB. */
public final class Movement {
    private static final double TARGET_SECONDS = 120;

    private Movement() {}

    /** Takes the launcher and a scratch folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Path.of(arguments[1]);
        String file = scratch.resolve("tasks.edf").toString();
        // The trials follow each other so closely that their sections cover all the time.
        run(
                arguments[0],
                scratch,
                "simulate",
                "--movement=tasks",
                "--out=" + file,
                "--force",
                "--set=electrodes=8",
                "--set=contacts=17",
                "--set=runs=1",
                "--set=trials=61",
                "--set=rest=0");
        System.out.printf(
                Locale.ROOT,
                "%-16s %8s %8s %12s %16s%n",
                "128 ch × 30 min",
                "wall, s",
                "CPU, s",
                "resident, MB",
                "CPU over target");
        for (String analysis : List.of("movement.mrcp", "movement.erds", "movement.decode")) {
            Cost cost = run(
                    arguments[0],
                    scratch,
                    "run",
                    analysis,
                    file,
                    "--implantation=" + scratch.resolve("tasks.truth.implantation.tsv"),
                    "--to=1800",
                    "--out=" + scratch.resolve("result"),
                    "--force",
                    "--threads=2");
            System.out.printf(
                    Locale.ROOT,
                    "%-16s %8.1f %8.1f %12.0f %16.2f%n",
                    analysis,
                    cost.wallSeconds(),
                    cost.cpuSeconds(),
                    cost.megabytes(),
                    cost.cpuSeconds() / TARGET_SECONDS);
        }
    }

    private static Cost run(String focalis, Path scratch, String... words) throws IOException, InterruptedException {
        return Cost.of(
                scratch,
                Map.of("FOCALIS_JAVA_OPTIONS", "-Xmx1g"),
                Stream.concat(Stream.of(focalis), Arrays.stream(words)).toList());
    }
}
