package org.focalis.dsp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Shannon's entropy of each instant's {@link Stockwell} spectrum, over the frequencies that have been added. Not for several threads. */
public final class SpectralEntropy {
    private final int length;
    private final @Nullable Quads quads;
    private final double[] points;
    private final double[] spare;
    /** For each instant, four partial sums of the power, and four of the power times its logarithm. */
    private final double[] sums;

    /** @param length of the stretches */
    public SpectralEntropy(int length) {
        this.length = length;
        this.quads = VectorModule.QUADS && Fft.isSmooth(length) ? new Quads(length) : null;
        this.points = new double[Quads.POINT * length];
        this.spare = new double[points.length];
        this.sums = new double[points.length];
    }

    public void clear() {
        Arrays.fill(sums, 0);
    }

    public void add(Stockwell transform, int lowest, int highest) {
        for (int frequency = lowest; frequency <= highest; frequency += quads == null ? 1 : 4) {
            if (quads == null) {
                transform.row(frequency, spare);
                for (int t = 0; t < length; t++) {
                    sums[Quads.POINT * t] += spare[t];
                    sums[Quads.POINT * t + 4] += spare[t] > 0 ? spare[t] * Math.log(spare[t]) : 0;
                }
            } else {
                Arrays.fill(points, 0);
                // With its parts exchanged, a forward transform is an inverse one. No entropy depends on the scale.
                for (int lane = 0; lane < 4 && frequency + lane <= highest; lane++) {
                    transform.voice(frequency + lane, points, Quads.POINT, lane + 4, lane);
                }
                VectorEntropy.add(quads.transform(points, spare), sums);
            }
        }
    }

    /** In nats; NaN where there is no power. */
    public double at(int instant) {
        int i = Quads.POINT * instant;
        double power = sums[i] + sums[i + 1] + sums[i + 2] + sums[i + 3];
        return Math.log(power) - (sums[i + 4] + sums[i + 5] + sums[i + 6] + sums[i + 7]) / power;
    }
}
