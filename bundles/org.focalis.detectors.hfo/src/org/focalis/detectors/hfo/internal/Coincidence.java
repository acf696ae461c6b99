package org.focalis.detectors.hfo.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.focalis.core.Span;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** The instants, outside seizures, at which most channels have an event. No HFO spreads so far, but a cable's pop does. */
final class Coincidence {
    static final Parameter<Double> SHARE = Parameter.real(
                    "coincidence",
                    10,
                    100,
                    "Events at once on more than this share of the channels are artefacts; 100 marks none.")
            .in("%")
            .byDefault(50.0);

    /** A true event may reach this many neighbours, which are most of a small selection. */
    private static final int NEIGHBOURS = 5;

    private static final double SLACK_SECONDS = 0.01;

    private final NavigableSet<Double> instants = new TreeSet<>();

    Coincidence(Tables tables, double percent, List<Span> seizures) {
        Set<String> analysed = new HashSet<>();
        tables.forEach(HfoTables.EPOCHS.name(), epoch -> {
            if (epoch.get(Standard.STATUS).equals(Standard.GOOD)) {
                analysed.add(epoch.get(Standard.CHANNEL));
            }
        });
        Map<String, Double> ends = new HashMap<>();
        tables.forEach(Standard.EVENTS.name(), event -> {
            double onset = event.get(Standard.ONSET);
            ends.values().removeIf(end -> end < onset);
            ends.merge(event.get(Standard.CHANNEL), end(event), Math::max);
            if (ends.size() > Math.max(NEIGHBOURS, analysed.size() * percent / 100)
                    && seizures.stream().noneMatch(seizure -> seizure.contains(onset))) {
                instants.add(onset);
            }
        });
    }

    private static double end(Row event) {
        return event.get(Standard.ONSET) + event.get(Standard.DURATION) + SLACK_SECONDS;
    }

    boolean isEmpty() {
        return instants.isEmpty();
    }

    /** A ripple with a fast ripple goes, since both are marked themselves. */
    Optional<Row> marked(Row event) {
        Double instant = instants.ceiling(event.get(Standard.ONSET) - SLACK_SECONDS);
        if (instant == null || instant > end(event)) {
            return Optional.of(event);
        }
        return event.get(Standard.TRIAL_TYPE).equals(Hfo.BOTH)
                ? Optional.empty()
                : Optional.of(event.with(Standard.TRIAL_TYPE, Hfo.ARTEFACT));
    }
}
