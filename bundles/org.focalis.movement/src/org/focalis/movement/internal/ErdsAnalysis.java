package org.focalis.movement.internal;

import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;

/** {@code movement.erds}. */
public final class ErdsAnalysis implements Analysis {
    static final Parameter<Double> DISTANCE = Rest.distance(10);
    static final Parameter<Integer> BEFORE = Parameter.whole(
                    "before", 1, 30, "Time before the onset that the maps show.")
            .in("s")
            .byDefault(3);
    static final Parameter<Integer> AFTER = Parameter.whole("after", 1, 60, "Time after the onset that the maps show.")
            .in("s")
            .byDefault(6);
    static final Parameter<Integer> SHOWN = Parameter.whole(
                    "shown", 0, 64, "Channels whose maps the report holds, the strongest first.")
            .byDefault(4);
    private static final Declaration DECLARATION = Declaration.of(
                    "Movement: band amplitudes (ERD/ERS)",
                    "Each channel is filtered forward and back into 30 bands from 2 to 212 Hz by Hamming filters of 1 s, without the mains."
                            + " The event-related synchronisation (ERS) is the change of a band's Hilbert amplitude in percent of its mean at rest; below zero it is desynchronisation."
                            + " It is averaged over the trials of each movement, from onset to offset and as a map of band against time.")
            .citing("Pfurtscheller and Lopes da Silva 1999, Clin Neurophysiol 110:1842")
            .taking(MarkNames.MAPPING, Marks.DURATION, DISTANCE, Bands.MAINS, BEFORE, AFTER, SHOWN)
            .needing(Bands.RATE);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Marks marks = Marks.require(context, MarkNames.Purpose.TASKS);
        Rest rest = Rest.require(
                context, marks, Spans.recorded(context), context.settings().get(DISTANCE), _ -> true);
        return new ErdsPlan(context, marks, rest.baseline());
    }
}
