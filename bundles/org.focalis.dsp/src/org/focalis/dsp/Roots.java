package org.focalis.dsp;

/** The powers of exp(−2πi/n), as products of two short tables: a sine for each would cost more than a transform. */
final class Roots {
    private static final int FINE = 512;

    private final double[] fine;
    private final double[] coarse;

    Roots(int n) {
        fine = table(Math.min(FINE, n), 1.0 / n);
        coarse = table(n / FINE + 1, (double) FINE / n);
    }

    private static double[] table(int count, double turns) {
        double[] table = new double[2 * count];
        for (int i = 0; i < count; i++) {
            table[2 * i] = StrictMath.cos(2 * Math.PI * i * turns);
            table[2 * i + 1] = -StrictMath.sin(2 * Math.PI * i * turns);
        }
        return table;
    }

    /** Writes the real part and then the imaginary one, for a power under n. */
    void put(int power, double[] out, int at) {
        int f = 2 * (power % FINE);
        int c = 2 * (power / FINE);
        out[at] = fine[f] * coarse[c] - fine[f + 1] * coarse[c + 1];
        out[at + 1] = fine[f] * coarse[c + 1] + fine[f + 1] * coarse[c];
    }
}
