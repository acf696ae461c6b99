package org.focalis.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.focalis.dsp.IirDesign;
import org.focalis.dsp.Lanes;
import org.focalis.dsp.Resampler;
import org.focalis.measures.internal.kernels.Embedding;
import org.focalis.measures.internal.kernels.Interdependence;
import org.focalis.measures.internal.kernels.Prediction;
import org.focalis.measures.internal.kernels.Surrogates;

/** The nonlinear kernels beside the reference's, on the windows that it takes, and then whole commands. */
public final class Nonlinear {
    private static final int SAMPLES = 4096;
    private static final int CHANNELS = 32;
    private static final Embedding PREDICTION = new Embedding(8, 8, 5, 38);

    private Nonlinear() {}

    /** Takes what {@link Commands} takes. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        double[] signal = TiledEdf.signal(Path.of(arguments[3]));
        Path scratch = Path.of(arguments[4]);
        kernels(
                signal,
                Cost.of(
                                scratch,
                                Map.of(),
                                List.of(
                                        arguments[1],
                                        "-B",
                                        Path.of(arguments[2], "speed.py").toString(),
                                        arguments[3],
                                        "psi",
                                        "gamma",
                                        "interdependence"))
                        .output());
        Cost one = run(arguments[0], scratch, TiledEdf.write(scratch.resolve("signal.edf"), signal, CHANNELS, 3200), 1);
        Cost two = run(arguments[0], scratch, scratch.resolve("signal.edf"), 2);
        System.out.printf(
                Locale.ROOT,
                "%nmeasures.predictability on %d windows, with start and reading: %.1f s on one thread, %.1f s on two: %.2f times faster%n%n",
                CHANNELS * 200,
                one.wallSeconds(),
                two.wallSeconds(),
                one.wallSeconds() / two.wallSeconds());
    }

    private static Cost run(String focalis, Path scratch, Path file, int threads)
            throws IOException, InterruptedException {
        return Cost.of(
                scratch,
                Map.of("FOCALIS_JAVA_OPTIONS", "-Xmx1g"),
                List.of(
                        focalis,
                        "run",
                        "measures.predictability",
                        file.toString(),
                        "--out=" + scratch.resolve("result"),
                        "--force",
                        "--no-report",
                        "--threads=" + threads));
    }

    private static void kernels(double[] signal, String baseline) {
        double[] slow = new Resampler(TiledEdf.RATE, 256)
                .apply(IirDesign.butterworth(4, 0.5, 40, TiledEdf.RATE).zeroPhase(signal));
        List<double[]> windows = IntStream.range(0, CHANNELS)
                .map(i -> i * (slow.length - SAMPLES) / (CHANNELS - 1))
                .mapToObj(from -> Arrays.copyOfRange(slow, from, from + SAMPLES))
                .toList();
        List<Interdependence.Pair> pairs = IntStream.range(0, CHANNELS)
                .boxed()
                .flatMap(a -> IntStream.range(0, a).mapToObj(b -> new Interdependence.Pair(a, b)))
                .toList();
        double[] x = windows.getFirst();
        double[] y = windows.getLast();
        Lanes lanes = Lanes.fastest();
        Interdependence coupling = new Interdependence(lanes, new Embedding(5, 5, 5, 15));
        SplittableRandom random = new SplittableRandom(0);
        System.out.printf(
                Locale.ROOT,
                "%-16s %14s %12s %13s   (%s)%n",
                "CPU time",
                "reference, ms",
                "Focalis, ms",
                "times faster",
                lanes.getClass().getSimpleName());
        print(
                "psi",
                baseline,
                seconds(
                        50,
                        () -> Prediction.of(lanes, x, PREDICTION, 8).score()
                                - Prediction.of(lanes, new Surrogates(x).next(random)[0], PREDICTION, 8)
                                        .score()));
        print("gamma", baseline, seconds(20, () -> {
            double[][] made = new Surrogates(x, y).next(random);
            return coupling.of(x, y).mean() - coupling.of(made[0], made[1]).mean();
        }));
        print(
                "interdependence",
                baseline,
                seconds(
                                1,
                                () -> coupling.of(windows, pairs, () -> {})
                                        .getFirst()
                                        .mean())
                        / pairs.size());
    }

    /** Of the whole process, the garbage collector included. Like the reference, it gives the best of three, here after two to warm up. */
    private static double seconds(int repeats, DoubleSupplier work) {
        LongSupplier clock = () ->
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
        double[] times = new double[5];
        for (int i = 0; i < times.length; i++) {
            long started = clock.getAsLong();
            if (Double.isNaN(DoubleStream.generate(work).limit(repeats).sum())) {
                throw new IllegalStateException("A measure has no value");
            }
            times[i] = (clock.getAsLong() - started) / 1e3 / repeats;
        }
        return Arrays.stream(times, 2, 5).min().orElseThrow();
    }

    private static void print(String job, String baseline, double ours) {
        double theirs = Double.parseDouble(baseline.replaceAll("(?s).*\"" + job + " [^:]*: ([\\d.]+).*", "$1"));
        System.out.printf(Locale.ROOT, "%-16s %14.1f %12.2f %13.1f%n", job, 1e3 * theirs, 1e3 * ours, theirs / ours);
    }
}
