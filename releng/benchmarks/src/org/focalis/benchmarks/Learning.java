package org.focalis.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.focalis.core.io.Numbers;

/** Leave-one-patient-out training of the forest, on as many events as the published study had. */
public final class Learning {
    private static final int PATIENTS = 20;
    private static final int EVENTS = 187_000;
    /** Wrong labels make the trees as deep as clinical ones. */
    private static final double WRONG_LABELS = 0.15;

    private Learning() {}

    /** Takes the launcher and a scratch folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Path.of(arguments[1]);
        Path recording = scratch.resolve("patient.edf");
        run(
                arguments[0],
                scratch,
                "simulate",
                "--out=" + recording,
                "--force",
                "--set=electrodes=2",
                "--set=hfo_rate=40");
        run(
                arguments[0],
                scratch,
                "run",
                "hfo.features",
                recording.toString(),
                "--implantation=" + scratch.resolve("patient.truth.implantation.tsv"),
                "--out=" + scratch.resolve("features"),
                "--force",
                "--no-report");
        Path table = cohort(Files.readAllLines(scratch.resolve("features/events.tsv")), scratch.resolve("cohort.tsv"));
        Cost cost = run(
                arguments[0],
                scratch,
                "train",
                table.toString(),
                "--set=classifier=forest",
                "--set=validation=across",
                "--out=" + scratch.resolve("trained"),
                "--force",
                "--threads=2");
        System.out.printf(
                Locale.ROOT,
                "train, the forest, leaving out each of %d patients with %d events in all: %.0f s on two threads, %.0f s of CPU time, %.0f MB%n%n",
                PATIENTS,
                EVENTS,
                cost.wallSeconds(),
                cost.cpuSeconds(),
                cost.megabytes());
    }

    private static Cost run(String focalis, Path scratch, String... words) throws IOException, InterruptedException {
        return Cost.of(
                scratch,
                Map.of("FOCALIS_JAVA_OPTIONS", "-Xmx1g"),
                Stream.concat(Stream.of(focalis), Arrays.stream(words)).toList());
    }

    /** Measured events, drawn again and again with a gain for each patient and feature, and noise for each event. */
    private static Path cohort(List<String> measured, Path file) throws IOException {
        List<String> headings = List.of(measured.getFirst().split("\t", -1));
        int label = headings.indexOf("soz");
        SplittableRandom random = new SplittableRandom(0);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("patient\t" + measured.getFirst() + "\n");
            for (int patient = 1; patient <= PATIENTS; patient++) {
                double[] gains = random.doubles(headings.size(), 0.9, 1.1).toArray();
                for (int event = 0; event < EVENTS / PATIENTS; event++) {
                    String[] cells =
                            measured.get(random.nextInt(1, measured.size())).split("\t", -1);
                    cells[0] = String.valueOf(event);
                    cells[label] =
                            String.valueOf(Boolean.parseBoolean(cells[label]) ^ (random.nextDouble() < WRONG_LABELS));
                    for (int c = headings.indexOf("peak_to_peak"); c <= headings.indexOf("hurst_exponent"); c++) {
                        cells[c] = Numbers.rounded(
                                Numbers.parse(cells[c]).orElse(Double.NaN)
                                        * gains[c]
                                        * Math.exp(0.15 * random.nextGaussian()),
                                9);
                    }
                    out.write("p" + patient + "\t" + String.join("\t", cells) + "\n");
                }
            }
        }
        return file;
    }
}
