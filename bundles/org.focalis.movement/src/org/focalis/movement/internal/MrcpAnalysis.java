package org.focalis.movement.internal;

import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;

/** {@code movement.mrcp}. */
public final class MrcpAnalysis implements Analysis {
    static final Parameter<Double> FDR = Parameter.real(
                    "fdr", 0.0001, 0.5, "The false discovery rate over all channels, bands and movements.")
            .byDefault(0.05);
    private static final Parameter<Double> DISTANCE = Rest.distance(120);
    static final int LEAST_TRIALS = 5;
    private static final int LEAST_SHAMS = 10;
    private static final int ENOUGH_SHAMS = 40;
    private static final int MOST_SHAMS = 120;
    private static final Declaration DECLARATION = Declaration.of(
                    "Movement-related cortical potentials",
                    "The ERS is taken in 31 bands from 0 to 212 Hz and smoothed over 20 periods. A trial's potential reaches from the movement's midpoint to the first change of sign on each side."
                            + " It counts if it lasts more than half as long as the movement and lies outside the middle third of rest sections, and the published rule is met if half the trials count."
                            + " Noise meets that rule too, so a potential also needs the trials' mean ERS to differ from that at sham marks in rest, by an exact permutation test of their ranks"
                            + " at a false discovery rate (Benjamini and Hochberg 1995) over channels, bands and movements, and over whole channels too. The same is done with sham marks as trials, which gives the chance rate.")
            .taking(MarkNames.MAPPING, Marks.DURATION, DISTANCE, Bands.MAINS, FDR)
            .needing(Bands.RATE)
            .giving(new Evidence("movement", "Movement", Potentials.STRENGTH).toSpare());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Marks marks = Marks.require(context, MarkNames.Purpose.SIDED_TASKS);
        SortedMap<Meaning.Movement, List<Span>> movements = marks.byMovement(context, LEAST_TRIALS);
        double longest = movements.values().stream()
                .mapToDouble(Spans::medianSeconds)
                .max()
                .orElseThrow();
        Function<Rest, List<Span>> shamsIn = rest -> rest.slots(rest.fitting(longest));
        Rest rest = Rest.require(
                context,
                marks,
                Spans.recorded(context),
                context.settings().get(DISTANCE),
                one -> shamsIn.apply(one).size() >= ENOUGH_SHAMS);
        List<Span> shams = shamsIn.apply(rest).stream().limit(MOST_SHAMS).toList();
        if (shams.size() < LEAST_SHAMS) {
            throw new InputException(
                    "the rest has room for " + Words.count(shams.size(), "sham mark")
                            + ", and the test against chance needs " + LEAST_SHAMS,
                    "Select more time, or add a run of rest");
        } else if (rest.fitting(longest) < longest - 0.05) {
            context.warn("Rest comes in pieces shorter than the movements, so the test takes the middle "
                    + Numbers.duration(rest.fitting(longest)) + " of each movement.");
        }
        Places.warnUnlessSided(context);
        return new MrcpPlan(context, marks, movements, rest, shams);
    }
}
