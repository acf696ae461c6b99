package org.focalis.detectors.hfo.internal;

import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;

/** {@code hfo.ste}. It offers no evidence to a localisation, because sharp spikes set it off. */
public final class SteAnalysis implements Analysis {
    private static final Parameter<Double> FACTOR = Parameter.real(
                    "factor", 0.5, 20, "The threshold lies this far above the mean of the root mean square.")
            .in("SD")
            .byDefault(5.0);
    private static final Parameter<Double> WINDOW = Parameter.real(
                    "window", 1, 100, "Length of the root mean square's window.")
            .in("ms")
            .byDefault(3.0);
    private static final Parameter<Double> EPOCH = DetectionPlan.epochParameter(600);

    private static final Declaration DECLARATION = BandSettings.classic(
            "HFOs by short-time energy",
            " An event is a stretch where its root mean square in a short window exceeds the epoch's mean by a multiple of its standard deviation,"
                    + " with enough rectified peaks above their mean plus 3 SD.",
            "Staba et al. 2002, J Neurophysiol 88:1743",
            FACTOR,
            WINDOW,
            BandSettings.SHORTEST,
            BandSettings.MERGE,
            BandSettings.PEAKS,
            EPOCH);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        return DetectionPlan.classic(
                context,
                new SteDetector(
                        BandSettings.of(context),
                        context.settings().get(FACTOR),
                        context.settings().get(WINDOW)),
                EPOCH);
    }
}
