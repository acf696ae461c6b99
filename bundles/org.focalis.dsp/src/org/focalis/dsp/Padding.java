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
            padded[each - i] = at(values, -i);
            padded[each + last + i] = at(values, last + i);
        }
        return padded;
    }

    /** The continued signal at any index. */
    static double at(double[] values, int index) {
        int last = values.length - 1;
        if (index < 0) {
            return 2 * values[0] - values[Math.min(-index, last)];
        }
        return index > last ? 2 * values[last] - values[Math.max(2 * last - index, 0)] : values[index];
    }
}
