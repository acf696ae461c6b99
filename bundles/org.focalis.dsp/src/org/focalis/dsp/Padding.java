package org.focalis.dsp;

/** Continues a signal past its ends. */
final class Padding {
    private Padding() {}

    /** Point reflection, which keeps value and slope; a signal shorter than the padding then holds its last value. */
    static double[] reflected(double[] values, int each) {
        int last = values.length - 1;
        double[] padded = new double[values.length + 2 * each];
        System.arraycopy(values, 0, padded, each, values.length);
        for (int i = 1; i <= each && last >= 0; i++) {
            padded[each - i] = 2 * values[0] - values[Math.min(i, last)];
            padded[each + last + i] = 2 * values[last] - values[Math.max(last - i, 0)];
        }
        return padded;
    }
}
