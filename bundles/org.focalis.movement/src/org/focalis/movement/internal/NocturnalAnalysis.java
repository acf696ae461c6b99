package org.focalis.movement.internal;

import java.util.List;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.io.Words;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;

/** {@code movement.nocturnal}. */
public final class NocturnalAnalysis implements Analysis {
    static final Parameter<Double> KEPT = Parameter.real(
                    "kept",
                    1,
                    100,
                    "The share of channels, those with the largest response, by which regions are compared.")
            .in("%")
            .byDefault(20.0);
    static final Parameter<Integer> AROUND = Parameter.whole(
                    "around", 1, 60, "Time before and after each onset that is averaged.")
            .in("s")
            .byDefault(10);
    private static final Parameter<Double> DISTANCE = Rest.distance(10);
    private static final Declaration DECLARATION = Declaration.of(
                    "Movements in sleep",
                    "The ERS from 25 to 250 Hz is averaged from 10 s before to 10 s after the marked sleep movements, and likewise around the onset of movement in each seizure."
                            + " The channels with the largest absolute response are kept, and their regions are compared by t-tests that pair the movements."
                            + " The map of the movements is correlated with that of the seizures. Movements are counted by limb, by sleep stage and by the time from the nearest seizure.")
            .taking(MarkNames.MAPPING, Marks.DURATION, DISTANCE, Bands.MAINS, AROUND, KEPT)
            .needing(new Need.Rate(NocturnalPlan.LEAST_RATE, "the band above 25 Hz"));

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Marks marks = Marks.require(context, MarkNames.Purpose.SLEEP);
        List<Span> recorded = Spans.recorded(context);
        // Fast activity differs between waking and sleep, so a waking baseline would pass for a response.
        List<Span> asleep = Spans.both(
                recorded,
                context.hypnogram().stream()
                        .flatMap(night -> night.bouts().stream())
                        .filter(bout -> bout.stage() != SleepStage.W && bout.stage() != SleepStage.UNSCORED)
                        .map(Hypnogram.Bout::span)
                        .toList());
        if (asleep.isEmpty()) {
            context.warn(
                    context.hypnogram().isEmpty()
                            ? "There are no sleep stages, so rest may hold waking and there are no rates by stage. Give them with --hypnogram."
                            : "None of the selected time is scored as sleep.");
        }
        Rest rest = Rest.require(
                context,
                marks,
                asleep.isEmpty() ? recorded : asleep,
                context.settings().get(DISTANCE),
                _ -> true);
        List<Double> seizures = context.seizures().stream()
                .map(seizure -> marks.seizureMovements().stream()
                        .filter(seizure.widened(1e-3)::contains)
                        .findFirst()
                        .orElse(seizure.onset()))
                .toList();
        // A mark of movement in a seizure stands for that seizure, even if its onset is not marked.
        List<Double> onsets = Stream.concat(
                        seizures.stream(),
                        marks.seizureMovements().stream()
                                .filter(onset -> context.seizures().stream()
                                        .noneMatch(
                                                seizure -> seizure.widened(1e-3).contains(onset))))
                .filter(onset -> recorded.stream().anyMatch(span -> span.contains(onset)))
                .sorted()
                .toList();
        long unmarked = onsets.stream()
                .filter(onset -> !marks.seizureMovements().contains(onset))
                .count();
        if (unmarked > 0) {
            context.warn("For " + Words.count(unmarked, "seizure")
                    + " no 'motor onset' is marked, so the seizure's onset is taken.");
        }
        return new NocturnalPlan(context, marks, rest, onsets);
    }
}
