package org.focalis.detectors.hfo.internal;

import java.util.List;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Settings;
import org.focalis.core.result.Standard;

/** {@code hfo.stockwell}. */
public final class StockwellAnalysis implements Analysis {
    private static final Parameter<Double> FACTOR = Parameter.real(
                    "factor", 0.5, 20, "The threshold lies this far above the envelope's mean.")
            .in("SD")
            .byDefault(3.0);
    private static final Parameter<String> THRESHOLD = Parameter.choice(
            "threshold",
            List.of("channel", "pooled", "fixed"),
            "Each channel's own, one from all channels, or the value of microvolts.");
    private static final Parameter<Double> FIXED = Parameter.real(
                    "microvolts", 0.01, 10_000, "A fixed threshold of the envelope.")
            .in("µV");
    private static final Parameter<Boolean> SWEEP = Parameter.of(
                    "sweep", new Domain.Flag(), "Also give the rates at factors from 2 to 5.")
            .byDefault(false);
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
                    EPOCH,
                    THRESHOLD,
                    FIXED,
                    SWEEP,
                    DetectionPlan.SPIKES,
                    Coincidence.SHARE)
            .offering(BandSettings.RIPPLES, BandSettings.FAST_RIPPLES)
            .needing(DetectionPlan.NEEDS_RATE)
            .giving(new Evidence("hfo", "Stockwell HFOs", Standard.RATE).counting(HfoTables.ACTIVE_WINDOWS));

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Settings settings = context.settings();
        String kind = settings.get(THRESHOLD);
        if (kind.equals("fixed") != settings.find(FIXED).isPresent()) {
            throw new InputException("threshold=fixed and microvolts go together", "Set both, or neither");
        }
        StockwellDetector detector = new StockwellDetector(
                BandSettings.of(context),
                settings.get(FACTOR),
                Optional.empty(),
                settings.find(FIXED),
                settings.get(SWEEP) ? ThresholdSweep.FACTORS : List.of());
        return new StockwellPlan(context, detector, kind.equals("pooled"), settings.get(EPOCH));
    }
}
