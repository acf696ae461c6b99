package org.focalis.dsp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are SciPy 1.17's, for the signal below. */
class ScipyAgreementTest {
    private static final double[] SIGNAL = IntStream.range(0, 2000)
            .mapToDouble(n -> Math.sin(0.3 * n) + 0.5 * Math.cos(0.0004 * n * n) + n / 100.0)
            .toArray();

    private static double[] at(double[] values, int... indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    private static void assertProbes(double[] actual, double tolerance, double... expected) {
        assertArrayEquals(expected, at(actual, 0, 7, 1000, 1999), tolerance);
    }

    @ParameterizedTest
    @CsvSource({
        "2000, 500, 0.0322609818471, 0.885827387432, -1.23623151482, 0.238719788484",
        "1024, 500, 0.00369603523764, -0.00487047810201, -0.237170203471, -0.00604048093724",
        "999.412, 487.706, 0.00744267029256, -0.00783568211368, -0.234891744149, -0.0150463400401",
        "500, 238, 0.0018225640989, 0.00175967728546, 0.000790704171738, -0.00223009868543"
    })
    void ellipticFilter(double rate, double high, double a, double b, double c, double d) {
        assertProbes(IirDesign.elliptic(80, high, 10, 0.5, 40, rate).zeroPhase(SIGNAL), 1e-9, a, b, c, d);
    }

    @Test
    void butterworthFilterOfEvenAndOddOrder() {
        assertProbes(
                IirDesign.butterworth(4, 80, 500, 2000).zeroPhase(SIGNAL),
                1e-9,
                0.0306656403551,
                0.734196961692,
                -1.1378129153,
                0.1002076454);
        assertProbes(
                IirDesign.butterworth(3, 80, 500, 2000).zeroPhase(SIGNAL),
                1e-9,
                0.00511147579411,
                0.683154222227,
                -1.07428861542,
                0.0807932353053);
    }

    @Test
    void equirippleFilter() {
        FirFilter filter = FirDesign.equiripple(405, 80, 240, 10, 2000);
        assertArrayEquals(
                new double[] {-0.000115037598112, 0.00256153072255, 0.14467247213, 0.167006621207},
                at(filter.taps(), 0, 100, 201, 202),
                1e-7);
        assertProbes(
                filter.zeroPhase(SIGNAL), 1e-5, 4.74276511939e-07, 0.835844498377, -1.09264508365, 1.89099839488e-05);
    }

    @Test
    void hilbertEnvelope() {
        assertProbes(Hilbert.envelope(SIGNAL), 1e-9, 43.8284856367, 24.0154478874, 9.97698317638, 48.7848905942);
    }

    @Test
    void stockwellPower() {
        assertArrayEquals(
                new double[] {10.1321122042, 4.2e-16, 0.249734305484, 5.15786192885e-09},
                at(column(2000), 0, 39, 94, 499),
                1e-10);
        assertArrayEquals(
                new double[] {2.53326016403, 0.056873128063, 0.0553393052502, 1.4e-13},
                at(column(1000), 0, 39, 94, 499),
                1e-10);
    }

    private static double[] column(int length) {
        return IntStream.rangeClosed(1, 500)
                .mapToDouble(new StockwellInstant(SIGNAL, new Range(0, length), 700, 500)::power)
                .toArray();
    }
}
