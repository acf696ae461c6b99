package org.focalis.localisation.cohort;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Location;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.engine.StoredResult;
import org.focalis.stats.Counts;
import org.focalis.stats.Moments;

/** How often ψ is higher on the side of the seizures. */
final class SideCounts {
    static final String ANALYSIS = "sleep.lateralisation";
    private static final String PREDICTABILITY = "measures.predictability";
    private static final String ALL = "all";

    private static final Column<Double> PSI = Column.real("psi", "", "");
    private static final Column<Double> LEFT = Column.real("left", "", "");
    private static final Column<Double> RIGHT = Column.real("right", "", "");
    private static final Column<String> KIND = Column.text("kind", "Kind");
    private static final Column<String> ELECTRODE = Column.text("electrode", "");
    private static final Column<String> HEMISPHERE = Column.text("hemisphere", "");
    private static final Column<String> TWIN = Column.text("twin", "");
    private static final Column<String> OVER = Column.text("over", "Over");
    private static final Column<Long> AGREEING = Column.whole("agreeing_count", "On the seizure side");
    private static final Column<Long> COUNT = Column.whole("count", "Comparisons");
    private static final Column<Double> P = Column.real("p", "p", "");
    private static final Schema TABLE = Schema.of("sides", KIND, Standard.STAGE, OVER, AGREEING, COUNT, P);

    private SideCounts() {}

    /** @param lead of the seizure side over the other */
    private record Comparison(String patient, String kind, String stage, double lead) {}

    /** As the table gives it, or else that of the marked contacts if they all lie on one. */
    private static Optional<Location.Hemisphere> side(Patient patient) {
        List<Optional<Location.Hemisphere>> sides = patient.tops().stream()
                .flatMap(result -> patient.channels(result).stream())
                .flatMap(channel -> channel.contacts().stream())
                .filter(contact -> contact.marks().contains(Contact.Mark.RESECTED)
                        || contact.marks().contains(Contact.Mark.SEIZURE_ONSET))
                .map(contact -> contact.location().hemisphere())
                .distinct()
                .toList();
        return patient.side().or(() -> sides.size() == 1 ? sides.getFirst() : Optional.empty());
    }

    private static Stream<Comparison> nights(Patient patient, Location.Hemisphere side) {
        double sign = side == Location.Hemisphere.LEFT ? 1 : -1;
        if (patient.all(ANALYSIS).isEmpty()) {
            return patient.all(PREDICTABILITY).stream()
                    .flatMap(result -> Stream.of(ChannelKind.MACRO, ChannelKind.MICRO)
                            .map(kind -> new Comparison(
                                    patient.name(),
                                    kind.id(),
                                    ALL,
                                    sign
                                            * (mean(patient, result, kind, Location.Hemisphere.LEFT)
                                                    - mean(patient, result, kind, Location.Hemisphere.RIGHT)))));
        }
        return patient.all(ANALYSIS).stream()
                .flatMap(result -> Patient.rows(result, "hemispheres").stream())
                .map(row -> new Comparison(
                        patient.name(),
                        row.get(KIND),
                        row.get(Standard.STAGE),
                        sign
                                * (row.find(LEFT).orElse(Double.NaN)
                                        - row.find(RIGHT).orElse(Double.NaN))));
    }

    /** Each electrode of the seizure side against its twin. A pair counts once, by its mean over the nights. */
    private static Stream<Comparison> twins(Patient patient, Location.Hemisphere side) {
        Map<List<String>, Moments> leads = new LinkedHashMap<>();
        for (StoredResult result : patient.all(ANALYSIS)) {
            List<Row> rows = Patient.rows(result, "electrodes", TWIN);
            Map<List<String>, Double> psi = new HashMap<>();
            rows.forEach(row -> row.find(PSI).ifPresent(value -> psi.put(key(row, ELECTRODE), value)));
            rows.stream()
                    .filter(row -> row.get(HEMISPHERE).equalsIgnoreCase(side.name())
                            && row.find(TWIN).isPresent())
                    .forEach(row -> {
                        double lead = row.find(PSI).orElse(Double.NaN) - psi.getOrDefault(key(row, TWIN), Double.NaN);
                        if (!Double.isNaN(lead)) {
                            leads.merge(key(row, ELECTRODE), Moments.NONE.plus(lead), Moments::plus);
                        }
                    });
        }
        return leads.entrySet().stream()
                .map(pair -> new Comparison(
                        patient.name(),
                        pair.getKey().get(0),
                        pair.getKey().get(1),
                        pair.getValue().mean()));
    }

    private static List<String> key(Row row, Column<String> electrode) {
        return List.of(row.get(KIND), row.get(Standard.STAGE), row.get(electrode));
    }

    /** By kind and stage. */
    private static Map<List<String>, List<Comparison>> grouped(
            List<Patient> patients, BiFunction<Patient, Location.Hemisphere, Stream<Comparison>> comparisons) {
        return patients.stream()
                .flatMap(patient -> side(patient).stream().flatMap(side -> comparisons.apply(patient, side)))
                .filter(one -> !Double.isNaN(one.lead))
                .collect(Collectors.groupingBy(
                        one -> List.of(one.kind, one.stage), LinkedHashMap::new, Collectors.toList()));
    }

    /** Over each electrode's channels, then over the electrodes. */
    private static double mean(Patient patient, StoredResult result, ChannelKind kind, Location.Hemisphere side) {
        Map<String, Double> psi = new HashMap<>();
        Patient.rows(result, Standard.CHANNELS.name(), PSI)
                .forEach(row -> row.find(PSI).ifPresent(value -> psi.put(row.get(Standard.NAME), value)));
        return patient.channels(result).stream()
                .filter(channel -> channel.kind() == kind
                        && psi.containsKey(channel.name())
                        && !channel.contacts().isEmpty()
                        && channel.contacts().stream()
                                .allMatch(contact ->
                                        contact.location().hemisphere().equals(Optional.of(side))))
                .collect(Collectors.groupingBy(
                        channel -> channel.electrode().orElseThrow(),
                        Collectors.averagingDouble(channel -> psi.getOrDefault(channel.name(), Double.NaN))))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(Double.NaN);
    }

    static void write(List<Patient> patients, Summary summary) {
        summary.declare(TABLE);
        Map<List<String>, List<Comparison>> groups = grouped(patients, SideCounts::nights);
        if (groups.isEmpty()) {
            summary.say("The sides are not tested: no patient has ψ in both hemispheres and a known seizure side.");
        }
        groups.forEach((key, nights) -> {
            Row each = test(
                    key,
                    "patients",
                    nights.stream()
                            .collect(Collectors.groupingBy(
                                    Comparison::patient, Collectors.averagingDouble(Comparison::lead)))
                            .values());
            summary.add(each);
            summary.add(
                    test(key, "nights", nights.stream().map(Comparison::lead).toList()));
            if (key.getLast().equals(ALL)) {
                summary.say("ψ of the " + key.getFirst() + " channels is higher on the seizure side in "
                        + each.get(AGREEING) + " of " + Words.count(each.get(COUNT), "patient") + " ("
                        + Numbers.chance(each.get(P)) + ").");
            }
        });
        grouped(patients, SideCounts::twins).forEach((key, pairs) -> {
            Row each = test(key, "twins", pairs.stream().map(Comparison::lead).toList());
            summary.add(each);
            if (key.getLast().equals(ALL)) {
                summary.say("Of twin " + key.getFirst() + " electrodes, that of the seizure side has the higher ψ in "
                        + each.get(AGREEING) + " of " + Words.count(each.get(COUNT), "pair") + " ("
                        + Numbers.chance(each.get(P)) + ").");
            }
        });
    }

    private static Row test(List<String> key, String over, Collection<Double> leads) {
        long agreeing = leads.stream().filter(lead -> lead > 0).count();
        return TABLE.row()
                .with(KIND, key.getFirst())
                .with(Standard.STAGE, key.getLast())
                .with(OVER, over)
                .with(AGREEING, agreeing)
                .with(COUNT, (long) leads.size())
                .with(P, Counts.binomialTail(agreeing, leads.size(), 0.5));
    }
}
