package org.focalis.dsp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the desktop computes of a trace. The expected values are SciPy 1.17's, for the signal below at 250 Hz. */
class DisplayAgreementTest {
    private static final double[] SIGNAL = IntStream.range(0, 1000)
            .mapToDouble(i -> Math.sin(0.3 * i) + 0.5 * Math.sin(0.002 * i * i) + 2)
            .toArray();

    private static void assertFiltered(IirFilter filter, double... expected) {
        double[] filtered = filter.zeroPhase(SIGNAL);
        assertArrayEquals(expected, new double[] {filtered[0], filtered[500], filtered[999]}, 1e-10);
    }

    @Test
    void secondOrderFilters() {
        assertFiltered(IirDesign.highPass(5, 250), 0.11274324029831284, -0.9279203780036057, -0.003907686343984418);
        assertFiltered(IirDesign.lowPass(35, 250), 1.999596595753622, 1.290841514352057, 0.6086470130593029);
        assertFiltered(IirDesign.notch(50, 30, 250), 1.998998802122184, 1.0555947334350284, 0.602569196240631);
    }

    @ParameterizedTest
    @CsvSource({
        "200, 0.0004976883111637349, 0.00030618465521731897, 0.19883773690419193, 0.0020696377203685713",
        "125, 2.2184760490709746e-05, 0.0001405716566432263, 0.0011739075996137108, 0.0023601363490397516"
    })
    void welchWithWindowsOfEvenAndOddLength(int length, double zero, double first, double tenth, double last) {
        double[] density = Welch.density(SIGNAL, length, 250);
        assertArrayEquals(
                new double[] {zero, first, tenth, last},
                new double[] {density[0], density[1], density[10], density[density.length - 1]},
                1e-12);
    }

    @Property(tries = 40, seed = "1")
    void morletGivesASinesSquaredAmplitudeAtItsFrequencyAlone(
            @ForAll @DoubleRange(min = 10, max = 400) double hertz,
            @ForAll @IntRange(min = 8000, max = 12_000) int length) {
        Morlet transform = new Morlet(
                IntStream.range(0, length)
                        .mapToDouble(i -> 500 + 3 * Math.sin(2 * Math.PI * hertz * i / 2000))
                        .toArray(),
                2000);
        Range middle = new Range(3000, 5000);
        Arrays.stream(transform.power(hertz, middle, 50)).forEach(power -> assertEquals(9, power, 0.01));
        Arrays.stream(transform.power(2 * hertz, middle, 50)).forEach(power -> assertEquals(0, power, 0.001));
    }

    @Test
    void morletKeepsAShortBurstInItsColumnOfALongMap() {
        double[] values = new double[600_000];
        Arrays.setAll(values, i -> Math.abs(i - 123_400) < 40 ? Math.sin(2 * Math.PI * 300 * i / 2000) : 0);
        double[] power = new Morlet(values, 2000).power(300, new Range(0, values.length), 600);
        assertEquals(123, Samples.argMax(power, new Range(0, 600)));
        assertEquals(1, power[123], 0.05);
    }
}
