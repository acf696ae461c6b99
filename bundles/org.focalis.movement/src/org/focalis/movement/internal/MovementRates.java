package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.result.Column;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;

/** Movements an hour, by limb, by sleep stage and by the time from the nearest seizure. Time in seizures is not counted. */
record MovementRates(Context context, List<Marks.Trial> trials) {
    static final String ALL = "all";
    static final String BY_STAGE = "stage";
    static final String BY_SEIZURE = "seizure";
    static final Column<String> LIMB = Column.text("limb", "Limb");
    static final Column<String> SPLIT = Column.text("split", "Split by");
    static final Column<String> PERIOD = Column.text("period", "Period");
    static final Column<Double> HOURLY = Column.real("per_hour", "Rate", "1/h", 4);
    static final Schema RATES =
            Schema.of("rates", LIMB, SPLIT, PERIOD, Standard.ANALYSED_SECONDS, Standard.COUNT, HOURLY);

    private static final List<Integer> EDGE_MINUTES = List.of(0, 10, 30, 60);

    private record Period(String split, String name, List<Span> spans) {}

    void write(Summary summary) {
        List<Span> time = Spans.without(Spans.recorded(context), context.seizures());
        Map<String, List<Marks.Trial>> limbs = new LinkedHashMap<>(Map.of(ALL, trials));
        trials.stream()
                .map(Marks.Trial::movement)
                .distinct()
                .sorted()
                .forEach(limb -> limbs.put(
                        limb.label(),
                        trials.stream()
                                .filter(trial -> trial.movement().equals(limb))
                                .toList()));
        List<Period> periods = Stream.of(List.of(new Period(ALL, ALL, time)), stages(), seizures(time))
                .flatMap(List::stream)
                .map(period -> new Period(period.split, period.name, Spans.both(time, period.spans)))
                .filter(period -> Spans.seconds(period.spans) >= 1)
                .toList();
        limbs.forEach((limb, own) -> periods.forEach(period -> {
            long count = own.stream()
                    .map(trial -> trial.span().onset())
                    .filter(onset -> period.spans.stream().anyMatch(span -> span.contains(onset)))
                    .count();
            double seconds = Spans.seconds(period.spans);
            summary.add(RATES.row()
                    .with(LIMB, limb)
                    .with(SPLIT, period.split)
                    .with(PERIOD, period.name)
                    .with(Standard.ANALYSED_SECONDS, seconds)
                    .with(Standard.COUNT, count)
                    .with(HOURLY, 3600 * count / seconds));
            if (limb.equals(ALL) && period.split.equals(ALL)) {
                summary.say("There are " + Numbers.significant(3600 * count / seconds, 3)
                        + " movements an hour, if all of the " + Numbers.duration(seconds) + " was marked.");
            }
        }));
    }

    private List<Period> stages() {
        return context.hypnogram().stream()
                .flatMap(night -> {
                    List<Span> scored = night.bouts().stream()
                            .filter(bout -> bout.stage() != SleepStage.UNSCORED)
                            .map(Hypnogram.Bout::span)
                            .toList();
                    return Arrays.stream(SleepStage.values())
                            .map(stage -> new Period(
                                    BY_STAGE,
                                    stage.id(),
                                    stage == SleepStage.UNSCORED
                                            ? Spans.without(context.times(), scored)
                                            : night.bouts().stream()
                                                    .filter(bout -> bout.stage() == stage)
                                                    .map(Hypnogram.Bout::span)
                                                    .toList()));
                })
                .toList();
    }

    private List<Period> seizures(List<Span> time) {
        List<Period> periods = new ArrayList<>();
        for (int i = 1; i < EDGE_MINUTES.size() && !context.seizures().isEmpty(); i++) {
            int near = EDGE_MINUTES.get(i - 1);
            int far = EDGE_MINUTES.get(i);
            periods.addFirst(
                    new Period(BY_SEIZURE, near + "-" + far + " min before", beside(-60.0 * far, -60.0 * near)));
            periods.add(new Period(BY_SEIZURE, near + "-" + far + " min after", beside(60.0 * near, 60.0 * far)));
        }
        if (!periods.isEmpty()) {
            periods.add(new Period(
                    BY_SEIZURE,
                    "further",
                    Spans.without(time, Spans.widened(context.seizures(), 60.0 * EDGE_MINUTES.getLast()))));
        }
        return periods;
    }

    /** Seconds before each seizure's onset if negative, else after its end, as far as no other seizure is nearer. */
    private List<Span> beside(double from, double to) {
        List<Span> seizures = context.seizures();
        List<Span> spans = new ArrayList<>();
        for (int s = 0; s < seizures.size(); s++) {
            Span own = seizures.get(s);
            double edge = from < 0 ? own.onset() : own.end();
            double first = Math.max(
                    edge + from, s == 0 ? edge + from : (seizures.get(s - 1).end() + own.onset()) / 2);
            double last = Math.min(
                    edge + to,
                    s + 1 == seizures.size()
                            ? edge + to
                            : (own.end() + seizures.get(s + 1).onset()) / 2);
            if (last > first) {
                spans.add(new Span(first, last));
            }
        }
        return spans;
    }
}
