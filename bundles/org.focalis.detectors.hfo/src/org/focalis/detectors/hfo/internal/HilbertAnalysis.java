package org.focalis.detectors.hfo.internal;

import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;

/** {@code hfo.hilbert}. */
public final class HilbertAnalysis implements Analysis {
    private static final Parameter<Double> FACTOR = Parameter.real(
                    "factor", 0.5, 20, "The threshold lies this far above the envelope's mean.")
            .in("SD")
            .byDefault(5.0);
    private static final Parameter<Double> SHORTEST = BandSettings.SHORTEST.byDefault(10.0);
    private static final Parameter<Double> MERGE = BandSettings.MERGE.byDefault(0.0);
    private static final Parameter<Double> EPOCH = DetectionPlan.epochParameter(600);

    private static final Declaration DECLARATION = BandSettings.classic(
            "HFOs by the Hilbert envelope",
            " An event is a stretch where its Hilbert envelope exceeds the epoch's mean by a multiple of its standard deviation.",
            "Crépon et al. 2010, Brain 133:33",
            FACTOR,
            SHORTEST,
            MERGE,
            EPOCH);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        return DetectionPlan.classic(
                context,
                new HilbertDetector(
                        BandSettings.of(context, SHORTEST, MERGE, 0),
                        context.settings().get(FACTOR)),
                EPOCH);
    }
}
