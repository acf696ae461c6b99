package org.focalis.localisation.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Contact;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.engine.StoredResult;
import org.focalis.stats.MannWhitney;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/** How well each line and the consensus set the marked channels apart. */
final class Aucs {
    private static final String CONSENSUS = "consensus";
    private static final Column<String> LINE = Column.text("line", "Line");
    private static final Column<String> REFERENCE = Column.text("reference", "Against");
    private static final Column<Double> AUC = Column.real("auc", "AUC", "", 6);
    private static final Column<Double> SD = Column.real("auc_sd", "SD", "", 6);
    private static final Column<Double> LOWEST = Column.real("auc_lowest", "Lowest", "", 6);
    private static final Schema EACH = Schema.of("patient_aucs", Cohort.PATIENT, LINE, REFERENCE, AUC);
    private static final Schema MEANS =
            Schema.of("aucs", LINE, REFERENCE, Cohort.GROUP, Cohort.PATIENTS, AUC, SD, LOWEST);
    private static final List<Reference> REFERENCES = List.of(
            new Reference(Contact.Mark.RESECTED, "resected", "the resected channels"),
            new Reference(Contact.Mark.SEIZURE_ONSET, "soz", "the onset zone"));

    private record Reference(Contact.Mark mark, String id, String words) {}

    private Aucs() {}

    /** The columns of ranks in a result, by the name of their line. */
    private static Map<String, String> ranks(StoredResult result) {
        if (!result.provenance().analysis().equals(Patient.CONSENSUS)) {
            return Map.of(result.provenance().analysis(), Standard.RANK.name());
        }
        Column<String> analysis = Column.text("analysis", "");
        List<Row> lines = Patient.rows(result, "lines").stream()
                .filter(row -> !row.get(Column.text("role", "")).equals("to_spare"))
                .toList();
        Map<String, String> ranks = new LinkedHashMap<>(Map.of(CONSENSUS, Standard.RANK.name()));
        for (Row line : lines) {
            boolean alone = lines.stream()
                            .filter(other -> other.get(analysis).equals(line.get(analysis)))
                            .count()
                    == 1;
            ranks.put(alone ? line.get(analysis) : line.get(LINE), line.get(LINE) + "_rank");
        }
        return ranks;
    }

    private static List<Row> of(Patient patient, Reference reference) {
        Map<String, Row> found = new LinkedHashMap<>();
        for (StoredResult result : patient.tops()) {
            Set<String> marked = patient.marked(result, reference.mark);
            ranks(result).forEach((line, name) -> {
                Column<Long> rank = Column.whole(name, "");
                List<Row> rows = Patient.rows(result, Standard.CHANNELS.name(), rank);
                Function<Boolean, double[]> values = inside -> rows.stream()
                        .filter(row -> marked.contains(row.get(Standard.NAME)) == inside)
                        .flatMap(row -> row.find(rank).stream())
                        .mapToDouble(place -> (double) -place)
                        .toArray();
                double auc =
                        MannWhitney.of(values.apply(true), values.apply(false)).auc();
                if (!Double.isNaN(auc)) {
                    found.putIfAbsent(
                            line,
                            EACH.row()
                                    .with(Cohort.PATIENT, patient.name())
                                    .with(LINE, line)
                                    .with(REFERENCE, reference.id)
                                    .with(AUC, auc));
                }
            });
        }
        return List.copyOf(found.values());
    }

    private static SequencedMap<String, double[]> byLine(Stream<Row> rows) {
        SequencedMap<String, double[]> values = new LinkedHashMap<>();
        rows.collect(Collectors.groupingBy(row -> row.get(LINE), LinkedHashMap::new, Collectors.toList()))
                .forEach((line, own) -> values.put(
                        line, own.stream().mapToDouble(row -> row.get(AUC)).toArray()));
        return values;
    }

    static void write(List<Patient> patients, Summary summary) {
        Stream.of(MEANS, EACH).forEach(summary::declare);
        for (Reference reference : REFERENCES) {
            Map<String, List<Row>> each = new HashMap<>();
            patients.forEach(patient -> each.put(patient.name(), of(patient, reference)));
            Function<List<Patient>, Stream<Row>> rows = members ->
                    members.stream().flatMap(patient -> each.getOrDefault(patient.name(), List.of()).stream());
            rows.apply(patients).forEach(summary::add);
            Cohort.groups(patients)
                    .forEach((group, members) -> byLine(rows.apply(members))
                            .forEach((line, aucs) -> summary.add(MEANS.row()
                                    .with(LINE, line)
                                    .with(REFERENCE, reference.id)
                                    .with(Cohort.GROUP, group)
                                    .with(Cohort.PATIENTS, (long) aucs.length)
                                    .with(AUC, Moments.of(aucs).mean())
                                    .with(SD, Moments.of(aucs).sampleSd())
                                    .with(LOWEST, Arrays.stream(aucs).min().orElseThrow()))));
            List<String> means = byLine(rows.apply(patients)).entrySet().stream()
                    .map(line -> line.getKey() + " "
                            + Numbers.fixed(Moments.of(line.getValue()).mean(), 3) + " (n = " + line.getValue().length
                            + ")")
                    .toList();
            if (!means.isEmpty()) {
                summary.say("Mean AUC against " + reference.words + ": " + String.join(", ", means) + ".");
            }
        }
    }

    static List<Figure> figures(Tables tables) {
        List<Figure> figures = new ArrayList<>();
        for (Reference reference : REFERENCES) {
            List<Chart.Box> boxes = byLine(tables.rows(EACH.name()).stream()
                            .filter(row -> row.get(REFERENCE).equals(reference.id)))
                    .entrySet()
                    .stream()
                    .map(line -> new Chart.Box(
                            line.getKey(),
                            Arrays.stream(line.getValue()).min().orElseThrow(),
                            Order.quantile(line.getValue(), 0.25),
                            Order.quantile(line.getValue(), 0.5),
                            Order.quantile(line.getValue(), 0.75),
                            Order.largest(line.getValue())))
                    .toList();
            if (!boxes.isEmpty()) {
                figures.add(new Figure(
                        "AUC against " + reference.words,
                        "Median, quartiles and range over the patients. Chance is 0.5.",
                        new Chart.Boxes(new Axis("AUC", "", 0, 1.02), boxes)));
            }
        }
        return figures;
    }
}
