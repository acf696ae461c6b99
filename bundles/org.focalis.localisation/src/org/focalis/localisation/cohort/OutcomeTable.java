package org.focalis.localisation.cohort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Contact;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.engine.StoredResult;
import org.focalis.stats.Proportion;

/** Whether resecting all of an area goes with freedom from seizures (Fedele et al. 2017). A recurrence is a positive. */
final class OutcomeTable {
    private static final String TRUE_POSITIVE = "true positive";
    private static final String FALSE_POSITIVE = "false positive";
    private static final String TRUE_NEGATIVE = "true negative";
    private static final String FALSE_NEGATIVE = "false negative";
    private static final String INDETERMINATE = "indeterminate";

    private static final Column<String> AREA = Column.text("area", "Area");
    private static final Column<Long> SIZE = Column.whole("channel_count", "Channels");
    private static final Column<Long> RESECTED = Column.whole("resected_count", "Resected");
    private static final Column<Boolean> FREE = Column.flag("seizure_free", "Seizure-free");
    private static final Column<String> CLASS = Column.text("class", "Class");
    private static final Column<String> MEASURE = Column.text("measure", "Measure");
    private static final Column<Long> COUNT = Column.whole("count", "Count");
    private static final Column<Double> VALUE = Column.real("value", "Share", "", 6);
    private static final Column<Double> LOW = Column.real("low", "From", "", 6);
    private static final Column<Double> HIGH = Column.real("high", "To", "", 6);
    private static final Schema EACH = Schema.of("patient_outcomes", Cohort.PATIENT, AREA, SIZE, RESECTED, FREE, CLASS);
    private static final Schema SHARES = Schema.of("outcomes", AREA, MEASURE, COUNT, Cohort.PATIENTS, VALUE, LOW, HIGH);

    private OutcomeTable() {}

    private static Optional<Row> classify(Patient patient, StoredResult result) {
        Set<String> resected = patient.marked(result, Contact.Mark.RESECTED);
        List<Row> rows = Patient.rows(result, Standard.CHANNELS.name(), Standard.IN_AREA);
        List<String> area = rows.stream()
                .filter(row -> row.find(Standard.IN_AREA).orElse(false))
                .map(row -> row.get(Standard.NAME))
                .toList();
        String analysis = result.provenance().analysis();
        return patient.free()
                .filter(_ -> !resected.isEmpty() && !rows.isEmpty())
                .map(free -> EACH.row()
                        .with(Cohort.PATIENT, patient.name())
                        .with(AREA, analysis.equals(Patient.CONSENSUS) ? "consensus" : analysis)
                        .with(SIZE, (long) area.size())
                        .with(RESECTED, area.stream().filter(resected::contains).count())
                        .with(FREE, free)
                        .with(
                                CLASS,
                                area.isEmpty()
                                        ? INDETERMINATE
                                        : resected.containsAll(area)
                                                ? (free ? TRUE_NEGATIVE : FALSE_NEGATIVE)
                                                : (free ? FALSE_POSITIVE : TRUE_POSITIVE)));
    }

    static void write(List<Patient> patients, Summary summary) {
        Stream.of(SHARES, EACH).forEach(summary::declare);
        List<Row> rows = patients.stream()
                .flatMap(patient -> patient.results().stream()
                        .filter(result -> result.provenance().analysis().matches("hfo\\..*|" + Patient.CONSENSUS))
                        .flatMap(result -> classify(patient, result).stream()))
                .toList();
        rows.forEach(summary::add);
        if (rows.isEmpty()) {
            summary.say("There is no outcome table: no patient has an HFO area, resected channels and an outcome.");
        }
        rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.get(AREA),
                        LinkedHashMap::new,
                        Collectors.mapping(row -> row.get(CLASS), Collectors.toList())))
                .forEach((area, classes) -> shares(area, classes, summary));
    }

    private static void shares(String area, List<String> classes, Summary summary) {
        long tp = Collections.frequency(classes, TRUE_POSITIVE);
        long fp = Collections.frequency(classes, FALSE_POSITIVE);
        long tn = Collections.frequency(classes, TRUE_NEGATIVE);
        long fn = Collections.frequency(classes, FALSE_NEGATIVE);
        List<String> words = new ArrayList<>();
        BiConsumer<String, Proportion> add = (measure, share) -> {
            summary.add(SHARES.row()
                    .with(AREA, area)
                    .with(MEASURE, measure)
                    .with(COUNT, share.successes())
                    .with(Cohort.PATIENTS, share.trials())
                    .with(VALUE, share.share())
                    .with(LOW, share.low())
                    .with(HIGH, share.high()));
            words.add(measure + " " + share.successes() + " of " + share.trials()
                    + (share.trials() == 0 || measure.equals(INDETERMINATE)
                            ? ""
                            : " (" + Numbers.fixed(100 * share.low(), 0) + "–" + Numbers.fixed(100 * share.high(), 0)
                                    + " %)"));
        };
        add.accept("sensitivity", new Proportion(tp, tp + fn));
        add.accept("specificity", new Proportion(tn, tn + fp));
        add.accept("positive predictive value", new Proportion(tp, tp + fp));
        add.accept("negative predictive value", new Proportion(tn, tn + fn));
        add.accept("accuracy", new Proportion(tp + tn, tp + fp + tn + fn));
        add.accept(INDETERMINATE, new Proportion(Collections.frequency(classes, INDETERMINATE), classes.size()));
        summary.say("Outcome by the area of " + area + ": " + String.join(", ", words) + ".");
    }
}
