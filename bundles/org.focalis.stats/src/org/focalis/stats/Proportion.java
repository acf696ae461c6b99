package org.focalis.stats;

import org.apache.commons.math3.distribution.BetaDistribution;

/** So many of so many, with the exact 95 % interval of Clopper and Pearson (1934). Without trials all is NaN. */
public record Proportion(long successes, long trials) {
    private static final double TAIL = 0.025;

    public double share() {
        return (double) successes / trials;
    }

    public double low() {
        if (successes == 0) {
            return trials == 0 ? Double.NaN : 0;
        }
        return new BetaDistribution(null, (double) successes, (double) (trials - successes + 1))
                .inverseCumulativeProbability(TAIL);
    }

    public double high() {
        return 1 - new Proportion(trials - successes, trials).low();
    }
}
