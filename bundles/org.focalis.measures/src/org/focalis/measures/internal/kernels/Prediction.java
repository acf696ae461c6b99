package org.focalis.measures.internal.kernels;

import java.util.Arrays;
import org.focalis.dsp.Lanes;
import org.focalis.stats.Moments;

/**
 * How well a window's neighbours foretell it.
 *
 * @param error ε, in standard deviations (Kantz and Schreiber)
 * @param score S, from ranks (Naro et al. 2014, Phys Rev E 90:032913)
 */
public record Prediction(double error, double score) {
    /** Of the window's range: equal gaps stay equal after rounding. */
    private static final double SLACK = 1e-12;

    /** @param horizon samples ahead */
    public static Prediction of(Lanes lanes, double[] values, Embedding embedding, int horizon) {
        int k = embedding.neighbours();
        double[] present = Arrays.copyOfRange(values, embedding.reach(), values.length);
        int count = present.length - horizon;
        int[] neighbours = new DelaySpace(lanes, values, embedding, count).neighbours();
        Ladder ladder = new Ladder(present);
        double slack = SLACK * ladder.range();
        double[] radii = new double[2 * k];
        double squares = 0;
        double scores = 0;
        for (int t = horizon; t < present.length; t++) {
            double truth = present[t];
            double forecast = 0;
            int within = 0;
            for (int i = 0; i < k; i++) {
                double future = present[neighbours[(t - horizon) * k + i] + horizon];
                forecast += future;
                radii[2 * i] = Math.abs(truth - future) - slack;
                radii[2 * i + 1] = Math.abs(truth - future) + slack;
            }
            for (double radius : radii) {
                within += Math.max(0, ladder.below(truth + radius) - ladder.below(truth - radius));
            }
            int from = Math.max(0, t - embedding.theiler());
            int to = Math.min(present.length, t + embedding.theiler() + 1);
            double rank = ((double) (within - lanes.nearer(present, from, to, truth, radii)) / k + 1) / 2;
            double chance = (present.length - (to - from) + 1) / 2.0;
            scores += (chance - rank) / (chance - (k + 1) / 2.0);
            squares += (truth - forecast / k) * (truth - forecast / k);
        }
        return new Prediction(
                Math.sqrt(squares / count)
                        / Moments.of(values, 0, values.length).sampleSd(),
                scores / count);
    }
}
