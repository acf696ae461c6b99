package org.focalis.dsp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.focalis.dsp.BandAmplitudes.Pass;
import org.junit.jupiter.api.Test;

class BandAmplitudesTest {
    private static final List<Pass> BANDS =
            List.of(new Pass(0, 2), new Pass(17.7, 21.2), new Pass(45.1, 51.2), new Pass(102.2, 113.6));
    private static final double CELL = 0.05;

    private static double[] tone(double rate, int seconds, DoubleUnaryOperator wave) {
        return IntStream.range(0, (int) (seconds * rate))
                .mapToDouble(i -> wave.applyAsDouble(i / rate))
                .toArray();
    }

    @Property(tries = 12, seed = "1")
    void aToneHasItsAmplitudeInItsOwnBandAloneDespiteOffsetAndMains(
            @ForAll @DoubleRange(min = 250, max = 2100) double rate, @ForAll boolean causal) {
        double[] signal =
                tone(rate, 70, t -> 5000 + 7 * Math.sin(2 * Math.PI * 108 * t) + 20 * Math.sin(2 * Math.PI * 50 * t));
        float[][] means = new BandAmplitudes(BANDS, List.of(50.0), rate, causal).means(signal, 5.013, 600, CELL);
        for (int cell = 0; cell < 600; cell++) {
            assertEquals(7, means[3][cell], 0.07);
            assertEquals(0, means[1][cell] + means[2][cell], causal ? 0.2 : 0.02);
            assertEquals(0, means[0][cell], causal ? 0.2 : 0.02);
        }
    }

    /** The method as it is published, at the full rate and with none of the shortcuts. */
    @Test
    void itEqualsFilteringForwardAndBackAndTheHilbertEnvelope() {
        double[] noise = new Random(1).doubles(60_000, -50, 50).toArray();
        float[][] means = new BandAmplitudes(BANDS, List.of(), 1000, false).means(noise, 0, 60, 1);
        for (int b = 1; b < BANDS.size(); b++) {
            Pass band = BANDS.get(b);
            double[] taps = IntStream.rangeClosed(-500, 500)
                    .mapToDouble(n -> (0.54 + 0.46 * Math.cos(Math.PI * n / 500))
                            * (n == 0
                                    ? (band.highHz() - band.lowHz()) / 500
                                    : (Math.sin(Math.PI * band.highHz() * n / 500)
                                                    - Math.sin(Math.PI * band.lowHz() * n / 500))
                                            / (Math.PI * n)))
                    .toArray();
            FirFilter filter = new FirFilter(taps);
            double[] envelope = Hilbert.envelope(filter.zeroPhase(noise));
            for (int second = 2; second < 58; second++) {
                double expected = Arrays.stream(envelope, 1000 * second, 1000 * second + 1000)
                                .average()
                                .orElseThrow()
                        / Math.pow(filter.gain((band.lowHz() + band.highHz()) / 2000), 2);
                assertEquals(expected, means[b][second], 0.025 * expected, band + " at " + second + " s");
            }
        }
    }

    @Test
    void aCausalAmplitudeKnowsNothingOfLaterSamplesAndLagsByHalfASecond() {
        BandAmplitudes causal = new BandAmplitudes(BANDS, List.of(50.0), 500, true);
        double[] noise = new Random(2).doubles(15_000, -1, 1).toArray();
        double[] burst = tone(500, 30, t -> t < 20 ? 0 : 100 * Math.sin(2 * Math.PI * 108 * t));
        Arrays.setAll(burst, i -> burst[i] + noise[i]);
        float[][] before = causal.means(noise, 0, 600, CELL);
        float[][] after = causal.means(burst, 0, 600, CELL);
        for (int b = 0; b < BANDS.size(); b++) {
            assertArrayEquals(Arrays.copyOf(before[b], 400), Arrays.copyOf(after[b], 400), 1e-3f);
        }
        assertTrue(Float.isNaN(after[3][19]) && after[3][20] > 0);
        assertTrue(after[3][409] < 50 && after[3][410] > 50, after[3][409] + " and " + after[3][410]);
    }
}
