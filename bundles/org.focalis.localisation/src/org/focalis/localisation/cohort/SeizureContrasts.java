package org.focalis.localisation.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.Seeds;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Contact;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.engine.StoredResult;
import org.focalis.stats.Bootstrap;
import org.focalis.stats.Counts;
import org.focalis.stats.MannWhitney;
import org.focalis.stats.Moments;

/** Focal against other channels around seizures, over all patients. */
final class SeizureContrasts {
    static final String ANALYSIS = "measures.peri-ictal";
    private static final int DRAWS = 100;

    /** The one measure that is lower where the signal is more predictable. */
    private static final String ERROR = "prediction_error";

    private static final Column<Long> SEIZURE = Column.whole("seizure", "");
    private static final Column<String> MEASURE = Column.text("measure", "Measure");
    private static final Column<String> PERIOD = Column.text("period", "Period");
    private static final Column<String> DIRECTION = Column.text("focal_is", "Focal is");
    private static final Column<Long> SEIZURES = Column.whole("seizure_count", "Seizures");
    private static final Column<Long> AGREEING = Column.whole("agreeing_count", "In that direction");
    private static final Column<Double> P = Column.real("p", "p", "");
    private static final Column<Double> AUC = Column.real("auc", "AUC", "", 6);
    private static final Column<Double> SD = Column.real("auc_sd", "SD", "", 6);
    private static final Schema POOLED =
            Schema.of("contrasts", MEASURE, PERIOD, DIRECTION, SEIZURES, AGREEING, P, AUC, SD);
    private static final Schema EACH = new Schema(
            "patient_contrasts",
            Stream.concat(Stream.of(Cohort.PATIENT), POOLED.columns().stream()).toList());

    private SeizureContrasts() {}

    /** The channels' means in one period of one seizure, turned so that a higher one is more focal. */
    private record Sample(String patient, String measure, String period, double[] focal, double[] others) {}

    private static List<Sample> samples(Patient patient, StoredResult result) {
        Set<String> focal = patient.marked(result, Contact.Mark.RESECTED, Contact.Mark.SEIZURE_ONSET);
        List<Sample> samples = new ArrayList<>();
        for (List<Row> rows : Patient.rows(result, "periods").stream()
                .collect(Collectors.groupingBy(
                        row -> row.get(SEIZURE) + row.get(PERIOD), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            for (Column<?> column : rows.getFirst().schema().columns()) {
                Column<Double> measure = Column.real(column.name(), "", "");
                Function<Boolean, double[]> values = inside -> rows.stream()
                        .filter(row -> column.equals(measure) && focal.contains(row.get(Standard.CHANNEL)) == inside)
                        .flatMap(row -> row.find(measure).stream())
                        .mapToDouble(value -> measure.name().equals(ERROR) ? -value : value)
                        .toArray();
                samples.add(new Sample(
                        patient.name(),
                        measure.name(),
                        rows.getFirst().get(PERIOD),
                        values.apply(true),
                        values.apply(false)));
            }
        }
        samples.removeIf(sample -> sample.focal.length == 0 || sample.others.length == 0);
        return samples;
    }

    static void write(List<Patient> patients, long seed, Summary summary) {
        Stream.of(POOLED, EACH).forEach(summary::declare);
        List<Row> pooled = new ArrayList<>();
        for (List<Sample> samples : patients.stream()
                .flatMap(patient -> patient.all(ANALYSIS).stream().flatMap(result -> samples(patient, result).stream()))
                .collect(Collectors.groupingBy(
                        sample -> List.of(sample.measure, sample.period), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            pooled.add(contrast(POOLED, samples, seed));
            samples.stream()
                    .collect(Collectors.groupingBy(Sample::patient, LinkedHashMap::new, Collectors.toList()))
                    .forEach((patient, own) ->
                            summary.add(contrast(EACH, own, seed).with(Cohort.PATIENT, patient)));
        }
        pooled.forEach(summary::add);
        summary.say(pooled.stream()
                .min(Comparator.comparingDouble((Row row) -> row.get(P)).thenComparingDouble(row -> -row.get(AUC)))
                .map(best -> "Around seizures, " + best.get(PERIOD) + " " + best.get(MEASURE) + " is "
                        + best.get(DIRECTION) + " on the focal channels in "
                        + best.get(AGREEING) + " of " + Words.count(best.get(SEIZURES), "seizure") + " ("
                        + Numbers.chance(best.get(P)) + "). That is the best of "
                        + pooled.size() + " comparisons, and so overstates it.")
                .orElse("The measures around seizures are not tested: no patient has a result of " + ANALYSIS
                        + " and marked channels."));
    }

    private static Row contrast(Schema table, List<Sample> samples, long seed) {
        Sample first = samples.getFirst();
        long agreeing = samples.stream()
                .filter(sample -> Moments.of(sample.focal).mean()
                        > Moments.of(sample.others).mean())
                .count();
        double[] focal = samples.stream()
                .map(Sample::focal)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] others = samples.stream()
                .map(Sample::others)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return table.row()
                .with(MEASURE, first.measure)
                .with(PERIOD, first.period)
                .with(DIRECTION, first.measure.equals(ERROR) ? "lower" : "higher")
                .with(SEIZURES, (long) samples.size())
                .with(AGREEING, agreeing)
                .with(P, Counts.binomialTail(agreeing, samples.size(), 0.5))
                .with(AUC, MannWhitney.of(focal, others).auc())
                .with(SD, Bootstrap.aucSd(focal, others, DRAWS, Seeds.stream(seed, first.measure + first.period, 0)));
    }
}
