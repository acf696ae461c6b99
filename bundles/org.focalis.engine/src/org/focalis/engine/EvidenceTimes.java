package org.focalis.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.analysis.Need;
import org.focalis.core.io.Numbers;
import org.focalis.core.sleep.SleepStage;

/** The time that each line of evidence gets in a consensus: seizures for those that need them, and rest for the others. */
final class EvidenceTimes {
    /** One interval of the protocol of Fedele et al. 2017. */
    private static final double INTERVAL_SECONDS = 300;

    private static final double LEAST_SECONDS = 60;

    /** Seconds that are left out before a seizure's onset and after its end. */
    private record Distance(double before, double after) {
        static final Distance PROTOCOL = new Distance(3 * 3600, 3 * 3600);
        static final Distance USUAL = new Distance(120, 600);
        static final Distance NEAR = new Distance(5, 600);
        static final Distance NONE = new Distance(5, 0);

        List<Span> from(List<Span> seizures, List<Span> times) {
            return Span.without(
                    times,
                    seizures.stream()
                            .map(seizure -> new Span(seizure.onset() - before, seizure.end() + after))
                            .toList());
        }
    }

    private final Scope scope;
    private final List<String> warnings = new ArrayList<>();

    private EvidenceTimes(Scope scope) {
        this.scope = scope;
    }

    static Scope of(Declaration declaration, Scope scope, Selection selection) {
        if (declaration.evidence().stream().anyMatch(line -> line.role() == Evidence.Role.TO_SPARE)) {
            return scope;
        }
        boolean chosen = !selection.stages().isEmpty() || selection.intervals().isPresent();
        if (declaration.needs().contains(new Need.Seizures())) {
            // Stages and intervals choose the time between seizures, and would leave none of them.
            List<Span> marked = selection.artefacts() == Selection.Artefacts.KEEP
                    ? List.of()
                    : Artefacts.marked(scope.recording().header());
            return chosen ? scope.during(Span.without(List.of(scope.range()), marked), List.of()) : scope;
        }
        EvidenceTimes choice = new EvidenceTimes(scope);
        boolean asleep = !chosen
                && scope.hypnogram().isPresent()
                && declaration.evidence().stream().anyMatch(line -> line.kind().equals(Evidence.HFO));
        List<Span> times = (asleep ? choice.asleep() : Optional.<List<Span>>empty()).orElseGet(choice::betweenSeizures);
        return scope.during(times, choice.warnings);
    }

    /** Of signal, on the channel that has most. */
    private double seconds(List<Span> times) {
        Scope narrowed = scope.during(times, List.of());
        return IntStream.range(0, scope.recording().header().channels().size())
                .mapToDouble(narrowed::seconds)
                .max()
                .orElse(0);
    }

    private Optional<List<Span>> asleep() {
        for (Set<SleepStage> stages : List.of(Set.of(SleepStage.N3), Set.of(SleepStage.N2, SleepStage.N3))) {
            List<Span> staged = scope.times().stream()
                    .flatMap(time -> TimeChoice.bouts(time, scope.hypnogram().orElseThrow(), stages).stream())
                    .toList();
            for (Distance distance : List.of(Distance.PROTOCOL, Distance.USUAL)) {
                List<Span> times = distance.from(scope.seizures(), staged);
                double seconds = seconds(times);
                if (seconds >= INTERVAL_SECONDS - 0.01) {
                    warnings.add("HFOs are counted in " + Numbers.duration(seconds) + " of "
                            + (stages.size() == 1 ? "N3 sleep" : "N2 and N3 sleep, since there are not 5 min of N3")
                            + (scope.seizures().isEmpty()
                                    ? "."
                                    : distance.equals(Distance.PROTOCOL)
                                            ? ", 3 h or more from any seizure."
                                            : ", but nearer to a seizure than the protocol's 3 h."));
                    return Optional.of(times);
                }
            }
        }
        warnings.add("HFOs are counted in all stages, since there are not 5 min of N2 and N3 sleep"
                + (scope.seizures().isEmpty() ? "." : " away from seizures."));
        return Optional.empty();
    }

    private List<Span> betweenSeizures() {
        for (Distance distance : List.of(Distance.USUAL, Distance.NEAR, Distance.NONE)) {
            List<Span> times = distance.from(scope.seizures(), scope.times());
            if (times.equals(scope.times())) {
                return times;
            } else if (seconds(times) >= (distance.equals(Distance.NONE) ? 1 : LEAST_SECONDS)) {
                warnings.add(
                        "The evidence between seizures goes without the time from " + Numbers.duration(distance.before)
                                + " before each onset to "
                                + (distance.after > 0
                                        ? Numbers.duration(distance.after) + " after its end."
                                        : "its end, and may still hold a seizure's effects."));
                return times;
            }
        }
        throw new InputException(
                "the selected time is all seizure",
                "Add a recording from between the seizures, or mark where they end");
    }
}
