package org.focalis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Recording;
import org.focalis.dsp.IirDesign;
import org.focalis.engine.Comparison;
import org.focalis.simulation.Scenario;
import org.focalis.simulation.SimulatedPatient;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/** Every HFO detector on simulated patients, as the table of the manual. */
public record Accuracy(String focalis, Path scratch) {
    private static final int MINUTES = 10;
    private static final int CHANNELS = 8;
    private static final List<String> PATIENT = List.of(
            "--set=electrodes=2", "--set=contacts=5", "--set=artefact_rate=0", "--set=duration=" + 60 * MINUTES);

    /** Takes the launcher and an empty folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Accuracy accuracy = new Accuracy(arguments[0], Path.of(arguments[1]));
        Commands.print("Sensitivity in %% / false events a minute and channel / plain spikes taken for HFOs in %%");
        Commands.print("| Hz | `hfo_size` | SNR, dB | `%s` |", String.join("` | `", DetectorSpeed.DETECTORS));
        for (int rate : new int[] {1000, 2048, 4096}) {
            for (double size : new double[] {0.5, 1, 2}) {
                accuracy.patient(rate, size);
            }
        }
    }

    private void patient(int rate, double size) throws IOException, InterruptedException {
        Path file = scratch.resolve("patient.edf");
        Path truth = scratch.resolve("patient.truth.events.tsv");
        Path result = scratch.resolve("result");
        run(Stream.concat(
                Stream.of("simulate", "--out=" + file, "--rate=" + rate, "--set=hfo_size=" + size), PATIENT.stream()));
        List<String> cells = new ArrayList<>();
        for (String detector : DetectorSpeed.DETECTORS) {
            run(Stream.of("run", detector, file.toString(), "--out=" + result, "--no-report", "--set=spikes=false"));
            Comparison.Scores all = Comparison.of(
                    result, truth, new Comparison.Rules(0, List.of(), new Span(0, 60 * MINUTES), false, false));
            Comparison.Score score = all.scores().getFirst();
            Comparison.Mistaken spikes = all.mistaken().getLast();
            cells.add(String.format(
                    Locale.ROOT,
                    "%.0f / %.1f / %.0f",
                    100.0 * score.matched() / score.referenceEvents(),
                    (score.events() - score.matched()) / (double) (MINUTES * CHANNELS),
                    100.0 * spikes.hit() / spikes.referenceEvents()));
        }
        Commands.print(
                "| %d | %s | %.0f | %s |", rate, Numbers.exact(size), decibels(truth, rate), String.join(" | ", cells));
    }

    /** The median ripple's power at its peak, over that of a bipolar channel's background from 80 Hz up. */
    private static double decibels(Path truth, int rate) throws IOException {
        double height = Order.quantile(
                Files.readAllLines(truth).stream()
                        .map(line -> line.split("\t", 0))
                        .filter(cells -> cells[2].equals("ripple"))
                        .mapToDouble(cells -> Double.parseDouble(cells[5]))
                        .toArray(),
                0.5);
        try (Recording quiet = new SimulatedPatient(
                Scenario.of(Map.of("rate", "" + rate, "hfo_rate", "0", "spike_rate", "0", "artefact_rate", "0")), 0)) {
            double[][] pair = quiet.read(new int[] {0, 1}, 0, 60 * rate);
            Arrays.setAll(pair[0], i -> pair[0][i] - pair[1][i]);
            double noise = Moments.of(IirDesign.butterworth(4, 80, Math.min(500, rate / 2.0 - 12), rate)
                            .zeroPhase(pair[0]))
                    .populationSd();
            return 10 * Math.log10(height * height / 2 / (noise * noise));
        }
    }

    private void run(Stream<String> words) throws IOException, InterruptedException {
        Cost.of(
                scratch,
                Map.of(),
                Stream.of(Stream.of(focalis), words, Stream.of("--force"))
                        .flatMap(Function.identity())
                        .toList());
    }
}
