package org.focalis.measures.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.dsp.Lanes;
import org.focalis.measures.internal.kernels.Embedding;
import org.focalis.measures.internal.kernels.Interdependence;
import org.focalis.measures.internal.kernels.LinearMeasures;
import org.focalis.measures.internal.kernels.Prediction;
import org.focalis.measures.internal.kernels.Surrogates;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelsTest {
    private static final Embedding SLEEP = Protocol.OF_SLEEP.forPrediction();

    private static double[] column(String file, int place) throws IOException {
        List<String> lines = Files.readAllLines(SharedData.file("nonlinear/bern-barcelona/" + file));
        return IntStream.range(0, 4096)
                .mapToDouble(i -> Double.parseDouble(lines.get(2 * i).split(",", 0)[place]))
                .toArray();
    }

    static Stream<String> reference() throws IOException {
        return Files.readAllLines(Path.of("test/reference.tsv")).stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("reference")
    void realPairsGiveTheReferencesValues(String line) throws IOException {
        String[] cells = line.split("\t", 0);
        double[] x = column(cells[0], 0);
        Interdependence.Directed l =
                new Interdependence(Lanes.fastest(), Protocol.forPairs()).of(x, column(cells[0], 1));
        double[] ours = DoubleStream.concat(
                        DoubleStream.of(
                                Prediction.of(Lanes.fastest(), x, Protocol.PERI_ICTAL.forPrediction(), 4)
                                        .error(),
                                Prediction.of(Lanes.fastest(), x, SLEEP, 8).score(),
                                l.aGivenB(),
                                l.bGivenA()),
                        Arrays.stream(LinearMeasures.of(x, 256)))
                .toArray();
        for (int i = 0; i < ours.length; i++) {
            double expected = Double.parseDouble(cells[i + 1]);
            // L ranks distances in single precision, in which a few nearly equal ones tie.
            assertEquals(
                    expected,
                    ours[i],
                    i == 2 || i == 3 ? 1e-7 : 1e-10 * Math.max(1, expected),
                    cells[0] + ", value " + i);
        }
    }

    private static double[] noise(int length, SplittableRandom random) {
        return DoubleStream.iterate(0, last -> 0.8 * last + random.nextGaussian())
                .skip(50)
                .limit(length)
                .toArray();
    }

    @Property(tries = 25, seed = "1")
    void vectorsAndScalarsGiveTheSameBits(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int length = random.nextInt(150, 700);
        Embedding embedding =
                new Embedding(random.nextInt(1, 9), random.nextInt(1, 6), random.nextInt(1, 8), random.nextInt(20));
        // Whole numbers, so that many distances tie.
        double[] a = Arrays.stream(noise(length, random))
                .map(value -> Math.rint(3 * value))
                .toArray();
        double[] b = noise(length, random);
        assertNotEquals(Lanes.SCALAR, Lanes.fastest());
        assertEquals(Prediction.of(Lanes.SCALAR, a, embedding, 3), Prediction.of(Lanes.fastest(), a, embedding, 3));
        assertEquals(
                new Interdependence(Lanes.SCALAR, embedding).of(a, b),
                new Interdependence(Lanes.fastest(), embedding).of(a, b));
    }

    @Property(tries = 10, seed = "1")
    void pairSurrogatesKeepValuesAndCorrelations(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] a = noise(2 * random.nextInt(300, 600), random);
        double[] b =
                Arrays.stream(a).map(value -> value + random.nextGaussian()).toArray();
        double[][] made = new Surrogates(a, b).next(random);
        assertArrayEquals(
                Arrays.stream(a).sorted().toArray(),
                Arrays.stream(made[0]).sorted().toArray());
        assertEquals(correlation(a, b, 0), correlation(made[0], made[1], 0), 0.02);
        assertEquals(correlation(a, a, 2), correlation(made[0], made[0], 2), 0.02);
        assertEquals(0, correlation(a, made[0], 0), 0.35);
    }

    private static double correlation(double[] a, double[] b, int lag) {
        return IntStream.range(0, a.length)
                        .mapToDouble(i -> a[i] * b[(i + lag) % a.length])
                        .sum()
                / Math.sqrt(Arrays.stream(a).map(v -> v * v).sum()
                        * Arrays.stream(b).map(v -> v * v).sum());
    }

    private static Row tested(double[] values, SplittableRandom random) {
        return Measures.nonlinear(new Embedding(2, 1, 5, 10), 1, 19)
                .measure(Measures.windows(Measures.NONLINEAR).row(), values, 256, random, () -> {});
    }

    @Test
    void theHenonMapIsFarFromItsSurrogates() {
        double[] henon = Stream.iterate(new double[] {0.1, 0.1}, at ->
                        new double[] {1 - 1.4 * at[0] * at[0] + at[1], 0.3 * at[0]})
                .skip(100)
                .limit(1024)
                .mapToDouble(at -> at[0])
                .toArray();
        Row row = tested(henon, new SplittableRandom(0));
        assertTrue(row.get(Measures.PSI) > 0.5 && row.get(Measures.CORRECTED_ERROR) > 0.5, row.toString());
        assertTrue(row.get(Measures.PSI_REJECTED) && row.get(Measures.ERROR_REJECTED));
    }

    @Test
    void filteredNoiseIsRejectedAboutOnceInTwenty() {
        SplittableRandom random = new SplittableRandom(0);
        Interdependence coupling = new Interdependence(Lanes.fastest(), new Embedding(3, 2, 5, 10));
        Schema pairs = Schema.of("pairs", Measures.GAMMA, Measures.GAMMA_REJECTED);
        List<Row> singles = Stream.generate(() -> tested(noise(512, random), random))
                .limit(300)
                .toList();
        List<Row> doubles = Stream.generate(() -> {
                    double[] a = noise(256, random);
                    double[] b = noise(256, random);
                    Arrays.setAll(b, i -> b[i] + a[i]);
                    return Measures.corrected(
                            pairs.row(),
                            Measures.GAMMA,
                            Measures.GAMMA_REJECTED,
                            coupling.of(a, b).mean(),
                            PairStage.ofSurrogates(coupling, a, b, 19, random, () -> {}));
                })
                .limit(300)
                .toList();
        double[] found = {
            singles.stream().mapToDouble(row -> row.get(Measures.PSI)).average().orElseThrow(),
            doubles.stream()
                    .mapToDouble(row -> row.get(Measures.GAMMA))
                    .average()
                    .orElseThrow(),
            singles.stream().filter(row -> row.get(Measures.PSI_REJECTED)).count() / 300.0,
            doubles.stream().filter(row -> row.get(Measures.GAMMA_REJECTED)).count() / 300.0
        };
        assertArrayEquals(new double[2], Arrays.copyOf(found, 2), 0.01);
        assertArrayEquals(new double[] {0.05, 0.05}, Arrays.copyOfRange(found, 2, 4), 0.035);
    }
}
