package org.focalis.stats;

import java.util.Optional;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;

/** A gamma distribution fitted by maximum likelihood. */
public record GammaFit(double shape, double scale) {
    private static final int NEWTON_STEPS = 5;

    /** From the mean of positive values and that of their logarithms (Minka 2002); empty if they do not vary. */
    public static Optional<GammaFit> of(double mean, double meanLog) {
        double spread = Math.log(mean) - meanLog;
        if (!(spread > 1e-9 && Double.isFinite(spread))) {
            return Optional.empty();
        }
        double shape = (3 - spread + Math.sqrt((spread - 3) * (spread - 3) + 24 * spread)) / (12 * spread);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            shape -= (Math.log(shape) - Gamma.digamma(shape) - spread) / (1 / shape - Gamma.trigamma(shape));
        }
        return Optional.of(new GammaFit(shape, mean / shape));
    }

    public double quantile(double share) {
        return scale * new GammaDistribution(shape, 1).inverseCumulativeProbability(share);
    }
}
