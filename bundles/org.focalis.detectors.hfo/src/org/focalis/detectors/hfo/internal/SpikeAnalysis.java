package org.focalis.detectors.hfo.internal;

import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.result.Standard;

/** {@code spikes.envelope}. */
public final class SpikeAnalysis implements Analysis {
    private static final Parameter<Double> FACTOR = Parameter.real(
                    "factor", 1, 20, "The threshold is this many times the sum of the envelope's mode and median.")
            .byDefault(SpikeDetector.PUBLISHED.factor());
    private static final Parameter<Double> MERGE = Parameter.real(
                    "merge", 0, 1000, "Spikes closer than this become one.")
            .in("ms")
            .byDefault(SpikeDetector.PUBLISHED.mergeMs());
    private static final double EPOCH_SECONDS = 300;

    private static final Declaration DECLARATION = Declaration.of(
                    "Interictal spikes",
                    "The signal is lowered to 200 Hz, band-passed to 10–60 Hz and freed of mains. A log-normal distribution is fitted to its"
                            + " Hilbert envelope in windows of 5 s, a second apart. A spike is the envelope's maximum in a run above a multiple of the"
                            + " fit's mode plus its median. Spikes reach well beyond the onset zone, so a localisation shows them without a vote.")
            .citing("Janca et al. 2015, Brain Topogr 28:172")
            .taking(FACTOR, MERGE)
            .needing(new Need.Rate(SpikeDetector.LEAST_RATE, "spikes"))
            .giving(new Evidence("spikes", "Spikes", Standard.RATE)
                    .counting(HfoTables.ACTIVE_WINDOWS)
                    .shown());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        return new DetectionPlan(
                context,
                new SpikeDetector(
                        context.settings().get(FACTOR), context.settings().get(MERGE)),
                HfoTables.SPIKES,
                SpikeDetector.BAND,
                EPOCH_SECONDS,
                new Area.HalfOfHighest());
    }
}
