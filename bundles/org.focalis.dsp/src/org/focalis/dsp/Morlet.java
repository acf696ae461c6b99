package org.focalis.dsp;

import java.util.Arrays;

/** Power over time in Gaussian bands of constant relative width: the Morlet wavelet transform, by FFT. */
public final class Morlet {
    /** A band's centre over its standard deviation. */
    public static final double CYCLES = 7;

    private static final double REACH_SD = 4;

    private final double rate;
    private final int length;
    private final double[] spectrum;

    /** The signal is taken as zero beyond its ends, so those should lie a wavelet's length outside the time that matters. */
    public Morlet(double[] values, double rate) {
        this.rate = rate;
        this.length = Fft.fastLength(values.length + values.length / 4);
        // Without its trend from end to end, the signal meets those zeros without a step.
        double slope = (values[values.length - 1] - values[0]) / Math.max(1, values.length - 1);
        double[] padded = new double[length];
        Arrays.setAll(padded, i -> i < values.length ? values[i] - values[0] - slope * i : 0);
        this.spectrum = Fft.of(length).spectrum(padded, 0);
    }

    /** Seconds from its centre within which a wavelet has all of its weight that matters. */
    public static double reach(double hertz) {
        return 3 * CYCLES / (2 * Math.PI * hertz);
    }

    /**
     * The squared amplitude in one band, so 1 for a sine of amplitude 1 at its centre.
     *
     * @param columns equal parts of the range; each gets the largest value in it, so that no short burst vanishes
     */
    public double[] power(double hertz, Range range, int columns) {
        double centre = hertz * length / rate;
        double width = centre / CYCLES;
        int low = (int) Math.max(1, centre - REACH_SD * width);
        int high = (int) Math.min(length / 2.0, Math.ceil(centre + REACH_SD * width));
        // The band alone is transformed back, at a rate that is twice its width or two points a column.
        int points = Math.min(
                length,
                Integer.highestOneBit(Math.max(2 * (high - low + 1), (int) (2L * columns * length / range.length())))
                        * 2);
        double[] band = new double[2 * points];
        for (int k = low; k <= high; k++) {
            double weight = 2.0 * points / length * Math.exp(-0.5 * Math.pow((k - centre) / width, 2));
            band[2 * (k - low)] = spectrum[2 * k] * weight;
            band[2 * (k - low) + 1] = spectrum[2 * k + 1] * weight;
        }
        Fft.of(points).inverse(band);
        double[] power = new double[columns];
        double step = (double) range.length() / columns * points / length;
        for (int column = 0; column < columns; column++) {
            double from = (double) range.start() * points / length + column * step;
            for (int i = (int) Math.round(from);
                    i < Math.min(points, Math.max(Math.round(from) + 1, Math.round(from + step)));
                    i++) {
                power[column] = Math.max(power[column], band[2 * i] * band[2 * i] + band[2 * i + 1] * band[2 * i + 1]);
            }
        }
        return power;
    }
}
