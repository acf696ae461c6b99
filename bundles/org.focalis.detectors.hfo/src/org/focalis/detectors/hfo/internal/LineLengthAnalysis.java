package org.focalis.detectors.hfo.internal;

import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;

/** {@code hfo.line-length}. */
public final class LineLengthAnalysis implements Analysis {
    private static final Parameter<Double> PERCENTILE = Parameter.real(
                    "percentile", 50, 99.999, "The threshold, as a percentile of the epoch's line length.")
            .in("%")
            .byDefault(97.5);
    private static final Parameter<Double> WINDOW = Parameter.real("window", 1, 100, "Length of the line's window.")
            .in("ms")
            .byDefault(5.0);
    private static final Parameter<Double> SHORTEST = BandSettings.SHORTEST.byDefault(12.0);
    private static final Parameter<Double> MERGE = BandSettings.MERGE.byDefault(0.0);
    private static final Parameter<Double> EPOCH = DetectionPlan.epochParameter(180);

    private static final Declaration DECLARATION = BandSettings.classic(
            "HFOs by line length",
            " An event is a stretch where the line length of its first difference, in a short window, exceeds a percentile of the epoch's."
                    + " Such a threshold finds events in any signal.",
            "Gardner et al. 2007, Clin Neurophysiol 118:1134",
            PERCENTILE,
            WINDOW,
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
                new LineLengthDetector(
                        BandSettings.of(context, SHORTEST, MERGE, 0),
                        context.settings().get(PERCENTILE),
                        context.settings().get(WINDOW)),
                EPOCH);
    }
}
