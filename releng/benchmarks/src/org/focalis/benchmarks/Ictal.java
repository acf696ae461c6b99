package org.focalis.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The whole command {@code ictal.fingerprint} beside the reference's computing alone, both at 1000 Hz with 12 sections of rest. */
public final class Ictal {
    private static final int CHANNELS = 64;

    /** Between the first and the second of the simulated seizures. */
    private static final int AFTER_FIRST_SECONDS = 850;

    private Ictal() {}

    /** Takes what {@link Commands} takes. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Path.of(arguments[4]);
        String file = scratch.resolve("seizures.edf").toString();
        Cost.of(
                scratch,
                Map.of(),
                List.of(
                        arguments[0],
                        "simulate",
                        "--out",
                        file,
                        "--force",
                        "--rate=1000",
                        "--set=duration=1200",
                        "--set=seizures=3",
                        "--set=electrodes=8",
                        "--set=contacts=9"));
        double reference = Double.parseDouble(Cost.of(
                        scratch,
                        Map.of(),
                        List.of(
                                arguments[1],
                                "-B",
                                Path.of(arguments[2], "speed.py").toString(),
                                arguments[3],
                                "ictal"))
                .output()
                .replaceAll("(?s).*: ([\\d.]+).*", "$1"));
        System.out.printf(
                Locale.ROOT,
                "%-20s %14s %12s %13s %9s%n",
                "CPU, channel-seizure",
                "reference, s",
                "Focalis, s",
                "times faster",
                "peak, MB");
        for (int seizures : new int[] {1, 3}) {
            Cost cost = Cost.of(
                    scratch,
                    Map.of(),
                    List.of(
                            arguments[0],
                            "run",
                            "ictal.fingerprint",
                            file,
                            "--out=" + scratch.resolve("fingerprint"),
                            "--force",
                            "--no-report",
                            "--to=" + (seizures == 1 ? AFTER_FIRST_SECONDS : 1200)));
            if (!cost.output().contains("over " + seizures + " seizure")) {
                throw new IllegalStateException("Other seizures were analysed: " + cost.output());
            }
            double each = cost.cpuSeconds() / CHANNELS / seizures;
            System.out.printf(
                    Locale.ROOT,
                    "%-20s %14.2f %12.3f %13.1f %9.0f%n",
                    seizures + " in the file",
                    reference,
                    each,
                    reference / each,
                    cost.megabytes());
        }
    }
}
