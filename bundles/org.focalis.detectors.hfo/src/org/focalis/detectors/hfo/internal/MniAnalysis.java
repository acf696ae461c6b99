package org.focalis.detectors.hfo.internal;

import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Settings;

/** {@code hfo.mni}. */
public final class MniAnalysis implements Analysis {
    private static final Parameter<Double> ENTROPY = Parameter.real(
                    "entropy", 0.1, 1, "A piece is baseline above this share of the largest wavelet entropy.")
            .byDefault(0.67);
    private static final Parameter<Double> PERCENTILE = Parameter.real(
                    "percentile", 50, 99.999999, "The threshold, as a percentile of the fit to the baseline.")
            .in("%")
            .byDefault(99.9999);
    private static final Parameter<Double> BUSY = Parameter.real(
                    "busy_percentile", 50, 99.999999, "The same of the fit to all samples, where baseline is lacking.")
            .in("%")
            .byDefault(95.0);
    private static final Parameter<Double> SHORTEST = BandSettings.SHORTEST.byDefault(10.0);
    private static final Parameter<Double> EPOCH = DetectionPlan.epochParameter(60);

    private static final Declaration DECLARATION = BandSettings.classic(
            "HFOs against a baseline (MNI)",
            " Pieces of 125 ms whose autocorrelation has a high wavelet entropy are baseline. An event is a stretch where the root mean"
                    + " square over 2 ms exceeds a percentile of a gamma distribution fitted to the baseline's. With under 5 s of baseline a minute, the distribution is fitted"
                    + " to all samples, and again without the events until none is new.",
            "Zelmann et al. 2012, Clin Neurophysiol 123:106",
            ENTROPY,
            PERCENTILE,
            BUSY,
            SHORTEST,
            BandSettings.MERGE,
            EPOCH);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Settings settings = context.settings();
        return DetectionPlan.classic(
                context,
                new MniDetector(
                        BandSettings.of(context, SHORTEST, BandSettings.MERGE, 0),
                        settings.get(ENTROPY),
                        settings.get(PERCENTILE),
                        settings.get(BUSY)),
                EPOCH);
    }
}
