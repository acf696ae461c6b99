package org.focalis.measures.internal;

import java.util.List;
import java.util.Map;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Preset;
import org.focalis.core.analysis.Settings;
import org.focalis.measures.internal.kernels.Embedding;

/** {@code measures.predictability}. */
public final class PredictabilityAnalysis implements Analysis {
    static final String NARO = "Naro et al. 2014, Phys Rev E 90:032913";
    static final String SCHREIBER = "Schreiber and Schmitz 2000, Physica D 142:346";
    static final Parameter<Integer> SAMPLE = Parameter.whole(
            "sample", 1, 1_000_000, "Measure only so many windows, spread evenly. Default: all; in localise, 60.");

    private static final Declaration DECLARATION = Declaration.of(
                    "Nonlinear predictability",
                    "Each window's delay vectors are predicted from their exact nearest neighbours. ε is the error of that prediction, and S its rank-based score: 1 for a periodic signal, 0 for white noise."
                            + " ψ is S less that of surrogates, which have the window's spectrum and values and are otherwise random. Spikes raise ψ too.")
            .citing(NARO, SCHREIBER)
            .taking(
                    Protocol.NAME,
                    Protocol.PREPARE,
                    Protocol.WINDOW,
                    Protocol.DIMENSION,
                    Protocol.DELAY,
                    Protocol.NEIGHBOURS,
                    Protocol.HORIZON,
                    Protocol.THEILER,
                    Protocol.SURROGATES,
                    SAMPLE)
            .offering(new Preset("Test at 5 %", Map.of(Protocol.SURROGATES.name(), "19")))
            .needing(new Need.MicroWires())
            .giving(new Evidence("nonlinear", "Nonlinear ψ", Measures.PSI)
                    .within(ChannelMeans.PSI_ERROR)
                    .supporting())
            .asEvidence(Map.of(SAMPLE.name(), "60"));

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Settings settings = context.settings();
        Protocol protocol = Protocol.of(settings);
        Embedding embedding = Protocol.adjusted(protocol.forPrediction(), settings);
        int horizon = settings.find(Protocol.HORIZON).orElse(protocol.horizon());
        int surrogates = settings.find(Protocol.SURROGATES).orElse(protocol.surrogates());
        protocol.check(context.header().channels(), embedding.reach() + horizon + embedding.leastVectors());
        List<Window> windows = Window.sample(
                Window.grid(context.header(), context.times(), protocol.seconds()),
                settings.find(SAMPLE).orElse(Integer.MAX_VALUE));
        WindowStage stage = new WindowStage(
                context,
                new Cutter(context, protocol),
                windows,
                Measures.NONLINEAR,
                Measures.nonlinear(embedding, horizon, surrogates));
        return new WindowPlan(stage, List.of(surrogates > 0 ? Measures.PSI : Measures.SCORE), stage.cost(surrogates));
    }
}
