package org.focalis.measures.internal;

import java.util.List;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Plan;

/** {@code measures.linear}. */
public final class LinearAnalysis implements Analysis {
    private static final Declaration DECLARATION = Declaration.of(
                    "Linear measures",
                    "In each window: the periodogram's shares in the δ (0.5–4 Hz), θ (4–8), α (8–13), β (13–30) and γ (30–48) bands, its second and fourth moments (mobility and complexity), and the first lag at which the autocorrelation is under 1/e.")
            .taking(Protocol.NAME, Protocol.PREPARE, Protocol.WINDOW)
            .needing(new Need.MicroWires());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Protocol protocol = Protocol.of(context.settings());
        protocol.check(context.header().channels(), 0);
        WindowStage stage = new WindowStage(
                context,
                new Cutter(context, protocol),
                Window.grid(context.header(), context.times(), protocol.seconds()),
                Measures.LINEAR,
                Measures.linear());
        return new WindowPlan(stage, List.of(Measures.LINEAR.getFirst(), Measures.LINEAR.get(5)), stage.cost(-1));
    }
}
