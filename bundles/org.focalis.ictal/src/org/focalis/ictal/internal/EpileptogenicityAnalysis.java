package org.focalis.ictal.internal;

import java.util.List;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Settings;
import org.focalis.core.result.Standard;

/** {@code ictal.epileptogenicity}. */
public final class EpileptogenicityAnalysis implements Analysis {
    static final double BEFORE_SECONDS = 30;
    static final double AFTER_SECONDS = EnergyRatio.LATEST_SECONDS + EnergyRatio.MEAN_SECONDS;

    /** Of the rest: three sections that each hold several windows. */
    private static final double LEAST_REST_SECONDS = 6;

    static final Parameter<Double> BIAS = Parameter.real(
                    "bias",
                    0,
                    100,
                    "The rise that the test ignores, in multiples of the channel's pre-ictal energy ratio.")
            .byDefault(1.0);
    static final Parameter<Double> THRESHOLD = Parameter.real(
                    "threshold", 0.1, 10_000, "The summed rise that raises the alarm, in the same multiples.")
            .byDefault(20.0);
    static final Parameter<Double> CUTOFF = Parameter.real(
                    "cutoff", 0, 1, "A channel whose mean index exceeds this counts as epileptogenic.")
            .byDefault(0.3);
    private static final Parameter<String> DETECTIONS = Parameter.of(
            "detections",
            new Domain.Text(),
            "Moved detection times, as A1-A2=612.5,B1-B2=none; none:2 removes that of seizure 2 alone.");
    private static final Parameter<Double> SHORTEST = Seizures.shortest(1);

    private static final Declaration DECLARATION = Declaration.of(
                    "Epileptogenicity index",
                    "The energy ratio, 12.4–97 Hz over 3.5–12.4 Hz, is taken in windows of 1 s every 0.25 s. The Page-Hinkley test finds where it rises, from 5 s before each marked onset to 30 s after it."
                            + " The index is the mean ratio over the next 5 s, divided by 1 s plus the delay after the earliest channel, and scaled so that the highest channel has 1. A channel without an alarm has 0."
                            + " The score is the mean over the seizures. Sections of rest tell how far the ratio rises by chance. The index misses onsets without fast activity.")
            .citing("Bartolomei et al. 2008, Brain 131:1818")
            .taking(BIAS, THRESHOLD, CUTOFF, DETECTIONS, SHORTEST)
            .needing(new Need.Seizures(), Seizures.RATE)
            .giving(new Evidence(Seizures.KIND, "Epileptogenicity", Standard.SCORE)
                    .tested(Trials.P)
                    .whereAboveRest(Trials.ABOVE_REST));

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Settings settings = context.settings();
        Ground ground = new Ground(context);
        List<Seizure> seizures =
                Seizures.usable(context, ground, BEFORE_SECONDS, AFTER_SECONDS, settings.get(SHORTEST));
        return new EpileptogenicityPlan(
                context.header().channels(),
                settings,
                ground,
                new Rest(context, ground).groups(seizures, LEAST_REST_SECONDS),
                Trials.batches(context, ground),
                Detections.parse(
                        settings.find(DETECTIONS).orElse(""), context.header().channels(), seizures));
    }
}
