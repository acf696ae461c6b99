package org.focalis.detectors.hfo.internal;

import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.result.Standard;

/** {@code hfo.stockwell}. */
public final class StockwellAnalysis implements Analysis {
    private static final Parameter<Double> FACTOR = Parameter.real(
                    "factor", 0.5, 20, "The threshold lies this far above the envelope's mean.")
            .in("SD")
            .byDefault(3.0);
    private static final Parameter<Double> EPOCH = DetectionPlan.epochParameter(300);

    private static final Declaration DECLARATION = Declaration.of(
                    "HFOs with an isolated spectral peak",
                    "The signal is band-passed with a zero-phase elliptic filter. A candidate is a stretch where its Hilbert"
                            + " envelope exceeds the epoch's mean by a multiple of its standard deviation, with enough half-waves that"
                            + " stand out. It is kept only if, throughout its strongest part, the Stockwell spectrum of the raw signal"
                            + " has a high-frequency peak that a trough separates from the low frequencies; the ringing of a filtered"
                            + " spike has none. The HFO area is the channels whose rate exceeds half the highest rate.")
            .citing("Burnos et al. 2014, PLoS ONE 9:e94381")
            .taking(
                    BandSettings.LOW,
                    BandSettings.HIGH,
                    FACTOR,
                    BandSettings.SHORTEST,
                    BandSettings.MERGE,
                    BandSettings.PEAKS,
                    EPOCH)
            .offering(BandSettings.RIPPLES, BandSettings.FAST_RIPPLES)
            .needing(DetectionPlan.NEEDS_RATE)
            .giving(new Evidence("hfo", "Stockwell HFOs", Standard.RATE).counting(HfoTables.ACTIVE_WINDOWS));

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        BandSettings settings = BandSettings.of(context);
        Detector detector = new StockwellDetector(settings, context.settings().get(FACTOR));
        return new DetectionPlan(
                context,
                detector,
                HfoTables.WITH_LANDMARKS,
                settings.band(),
                context.settings().get(EPOCH),
                new Area.HalfOfHighest());
    }
}
