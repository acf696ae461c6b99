package org.focalis.dsp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold at every sampling rate. */
class SpecificationTest {
    private static double[] tone(double hertz, double rate, int samples) {
        return IntStream.range(0, samples)
                .mapToDouble(i -> Math.sin(2 * Math.PI * hertz * i / rate + 1))
                .toArray();
    }

    private static void assertBandPass(
            Filter filter, double low, double high, double rate, double passDb, double stopDb) {
        for (double hertz = 0; hertz <= rate / 2; hertz += 0.25) {
            double decibels = 20 * Math.log10(filter.gain(hertz / rate));
            boolean passed = hertz >= low && hertz <= high;
            boolean stopped = hertz <= low - 10 || hertz >= high + 10;
            assertTrue(
                    passed ? Math.abs(decibels) <= passDb : decibels <= (stopped ? -stopDb : passDb),
                    decibels + " dB at " + hertz + " Hz");
        }
    }

    @Property(seed = "1", tries = 200)
    void ellipticFilter(
            @ForAll @DoubleRange(min = 500, max = 2000) double rate, @ForAll @IntRange(min = 30, max = 200) int low) {
        double high = Math.min(500, rate / 2 - 12);
        assertBandPass(IirDesign.elliptic(low, high, 10, 0.5, 40, rate), low, high, rate, 0.501, 39.999);
    }

    @Property(seed = "1", tries = 25)
    void equirippleFilter(@ForAll @DoubleRange(min = 500, max = 2000) double rate) {
        int taps = 2 * (int) Math.rint(0.101 * rate) + 1;
        double high = Math.min(240, rate / 2 - 12);
        assertBandPass(FirDesign.equiripple(taps, 80, high, 10, rate), 80, high, rate, 0.55, 59.9);
        if (rate >= 1500) {
            assertBandPass(FirDesign.equiripple(taps, 250, 490, 10, rate), 250, 490, rate, 0.55, 59.9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2000.2, 2048, 4096, 5000, 7777.77, 30_000, 32_768})
    void resamplingKeepsTheBandInTimeAndRemovesWhatWouldFoldIntoIt(double rate) {
        Resampler resampler = new Resampler(rate, 2000);
        int samples = (int) (2 * rate);
        for (double hertz : new double[] {3, 130, 500, 590}) {
            assertArrayEquals(
                    Arrays.copyOfRange(tone(hertz, 2000, 4000), 20, 3980),
                    Arrays.copyOfRange(resampler.apply(tone(hertz, rate, samples)), 20, 3980),
                    3e-4);
        }
        for (double hertz = 1000; hertz < rate / 2; hertz *= 1.23) {
            assertArrayEquals(
                    new double[3960], Arrays.copyOfRange(resampler.apply(tone(hertz, rate, samples)), 20, 3980), 1e-4);
        }
    }

    @Property(seed = "1", tries = 20)
    void stockwellRowsAndColumnsAreOneTransform(
            @ForAll @IntRange(min = 500, max = 2000) int length, @ForAll long seed) {
        Random random = new Random(seed);
        double[] values = random.doubles(length, -1, 1).toArray();
        Stockwell transform = new Stockwell(values, 0, length);
        int instant = random.nextInt(length);
        int top = Math.min(500, length / 2);
        StockwellInstant column = new StockwellInstant(values, new Range(0, length), instant, top);
        double[] row = new double[length];
        for (int frequency : new int[] {1, 2, 1 + random.nextInt(top), top}) {
            transform.row(frequency, row);
            assertEquals(row[instant], column.power(frequency), 1e-9);
        }
    }

    @Property(seed = "1", tries = 30)
    void blockwiseFilteringIsConvolution(@ForAll @IntRange(min = 5, max = 700) int length, @ForAll long seed) {
        double[] values = new Random(seed).doubles(length).toArray();
        double[] filtered = new FirFilter(new double[] {1, 2, 3}).zeroPhase(values);
        for (int i = 2; i < length - 2; i++) {
            assertEquals(
                    14 * values[i] + 8 * (values[i - 1] + values[i + 1]) + 3 * (values[i - 2] + values[i + 2]),
                    filtered[i],
                    1e-12);
        }
    }

    @Test
    void aFlatTopIsOnePeakAndAnEndIsNone() {
        assertArrayEquals(
                new int[] {3, 7}, Samples.peaks(new double[] {5, 0, 2, 2, 2, 1, 1, 3, 0, 4, 4}, new Range(0, 11)));
    }
}
