package org.focalis.dsp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fast path against the plain way to the same numbers. */
class ShortcutsTest {
    private static double[] noise(int length, long seed) {
        return new Random(seed).doubles(length, -1, 1).toArray();
    }

    @Property(seed = "1", tries = 60)
    void realTransformsEqualJTransforms(@ForAll @IntRange(min = 1, max = 30_000) int least, @ForAll long seed) {
        double[] values = noise(Fft.fastLength(least), seed);
        double[] ours = values.clone();
        double[] theirs = values.clone();
        Fft.of(values.length).realForward(ours);
        new DoubleFFT_1D(values.length).realForward(theirs);
        assertArrayEquals(theirs, ours, 1e-9);
        Fft.of(values.length).realInverse(ours);
        assertArrayEquals(values, ours, 1e-12);
    }

    /** A part is too short for the lanes, and so takes the path that SciPy's values check. */
    @Property(seed = "1", tries = 4)
    void aLongSignalIsFilteredAsItsPartsAre(
            @ForAll @IntRange(min = 200_000, max = 260_000) int length, @ForAll long seed) {
        double[] values = noise(length, seed);
        for (IirFilter filter :
                List.of(IirDesign.butterworth(4, 80, 500, 2000), IirDesign.elliptic(80, 500, 10, 0.5, 40, 2000))) {
            double[] whole = filter.zeroPhase(values);
            for (int from = 0; from < length; from += 50_000) {
                int start = Math.max(0, from - 20_000);
                int to = Math.min(length, from + 50_000);
                double[] part = filter.zeroPhase(Arrays.copyOfRange(values, start, Math.min(length, to + 20_000)));
                assertArrayEquals(
                        Arrays.copyOfRange(part, from - start, to - start), Arrays.copyOfRange(whole, from, to), 1e-11);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2000, 1024, 999})
    void entropyIsThatOfEachInstantsSpectrum(int length) {
        double[] values = noise(length, length);
        SpectralEntropy entropy = new SpectralEntropy(length);
        entropy.add(new Stockwell(values, 0, length), 251, 399);
        entropy.add(new Stockwell(values, 0, length), 81, 250);
        for (int instant = 0; instant < length; instant += 97) {
            double[] power = IntStream.rangeClosed(81, 399)
                    .mapToDouble(new StockwellInstant(values, new Range(0, length), instant, 399)::power)
                    .toArray();
            double sum = Arrays.stream(power).sum();
            assertEquals(
                    Arrays.stream(power)
                            .map(each -> -each / sum * Math.log(each / sum))
                            .sum(),
                    entropy.at(instant),
                    1e-6);
        }
    }

    @Property(seed = "1", tries = 300)
    void theStrongestFrequencyIsTheLargestOfAll(@ForAll long seed) {
        StockwellInstant instant = new StockwellInstant(noise(2000, seed), new Range(0, 2000), 1000, 500);
        int found = instant.strongest(80, 500);
        double largest =
                IntStream.rangeClosed(80, 500).mapToDouble(instant::power).max().orElseThrow();
        assertEquals(largest, instant.power(found), 1e-3 * largest);
    }

    @Property(seed = "1", tries = 100)
    void sweepsEqualPlainLoops(
            @ForAll @IntRange(min = 1, max = 200) int length, @ForAll @IntRange(max = 6) int half, @ForAll long seed) {
        double[] values = noise(length, seed);
        assertEquals(Range.where(0, length, i -> values[i] >= 0.7), Sweep.runsFrom(values, 0.7));
        assertEquals(
                Arrays.stream(values).map(value -> Math.abs(value - 0.1)).sum(),
                Sweep.sums(values, new Range(0, length), 0.1).sizes(),
                1e-11);
        double[] rms = Sweep.movingRms(values, 2 * half + 1);
        for (int i = half; i < length - half; i++) {
            assertEquals(
                    Math.sqrt(Arrays.stream(values, i - half, i + half + 1)
                            .map(value -> value * value)
                            .average()
                            .orElseThrow()),
                    rms[i],
                    1e-13);
        }
    }
}
