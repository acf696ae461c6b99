package site.detector;

import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.result.Standard;

/** What Focalis shows of the method: its form, its help and its place in localise all come from the declaration. */
public final class Bursts implements Analysis {
    static final Parameter<Double> FACTOR = Parameter.real(
                    "factor", 1, 100, "A burst is this many times rougher than the median window.")
            .byDefault(2.0);

    private static final Declaration DECLARATION = Declaration.of(
                    "Bursts of fast activity",
                    "A burst is a run of 20 ms windows whose mean second difference exceeds a multiple of the minute's median.")
            .taking(FACTOR)
            .needing(new Need.Rate(500, "bursts"))
            // This method is unproven, so it may support a focus in localise but never name one.
            .giving(new Evidence("bursts", "Bursts", Standard.RATE)
                    .counting(Standard.COUNT)
                    .supporting());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        return new BurstPlan(context);
    }
}
