package org.focalis.localisation.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Contact;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/** The fingerprint's grading (Grinenko et al. 2018). */
final class Grading {
    private static final String LEFT_OUT = "leaving one out";
    private static final Exponents EVEN = new Exponents(1, 1);
    private static final int STEPS = 32;
    private static final int TOP = 5;

    /** From 0.1 to 3.2 each. Only their ratio changes a ranking; of equally good pairs the one nearest to 1 and 1 comes first. */
    private static final List<Exponents> GRID = IntStream.range(0, STEPS * STEPS)
            .mapToObj(i -> new Exponents((Math.floorDiv(i, STEPS) + 1) / 10.0, (i % STEPS + 1) / 10.0))
            .sorted(Comparator.comparingLong((Exponents pair) -> Math.round(1e9 * Math.abs(Math.log(pair.a / pair.b))))
                    .thenComparingDouble(pair -> Math.abs(Math.log(pair.a * pair.b))))
            .toList();

    private static final Column<String> VARIANT = Column.text("exponents", "Exponents");
    private static final Column<Double> A = Column.real("fast_exponent", "a", "");
    private static final Column<Double> B = Column.real("suppression_exponent", "b", "");
    private static final Column<Long> TRUE_POSITIVES = Column.whole("true_positives", "TP");
    private static final Column<Long> FALSE_POSITIVES = Column.whole("false_positives", "FP");
    private static final Column<Long> TRUE_NEGATIVES = Column.whole("true_negatives", "TN");
    private static final Column<Double> ACCURACY = Column.real("accuracy", "Accuracy", "", 6);
    private static final Column<Long> BEST_RANK = Column.whole("best_rank", "Zone's best rank");
    private static final Column<Double> RESECTED = Column.real("resected_share", "Positives resected", "", 6);
    private static final Column<Double> RATIO = Column.real("false_per_true", "FP per TP", "", 6);
    private static final Column<Long> FIRST = Column.whole("first_count", "Zone first");
    private static final Column<Long> TOP_FIVE = Column.whole("top_five_count", "In the top five");
    private static final Schema EACH = Schema.of(
            "patient_grades",
            Cohort.PATIENT,
            VARIANT,
            A,
            B,
            TRUE_POSITIVES,
            FALSE_POSITIVES,
            TRUE_NEGATIVES,
            ACCURACY,
            BEST_RANK,
            RESECTED);
    private static final Schema MEANS =
            Schema.of("grading", VARIANT, Cohort.GROUP, Cohort.PATIENTS, ACCURACY, RATIO, FIRST, TOP_FIVE, RESECTED);

    private Grading() {}

    record Exponents(double a, double b) {}

    /** A tie counts against the method, or a ranking that tells nothing would be perfect. */
    record Case(String patient, Peaks peaks, Set<String> zone, Set<String> resected) {
        Row grade(String variant, Exponents exponents) {
            double[] ranks = peaks.meanRanks(exponents.a, exponents.b);
            IntPredicate inZone = c -> zone.contains(peaks.channels().get(c));
            DoubleSummaryStatistics own = IntStream.range(0, ranks.length)
                    .filter(inZone)
                    .mapToDouble(c -> ranks[c])
                    .summaryStatistics();

            List<String> positives = IntStream.range(0, ranks.length)
                    .filter(c -> ranks[c] <= own.getMax() + 1e-9)
                    .mapToObj(peaks.channels()::get)
                    .toList();
            long wrong = positives.size() - own.getCount();
            return EACH.row()
                    .with(Cohort.PATIENT, patient)
                    .with(VARIANT, variant)
                    .with(A, exponents.a)
                    .with(B, exponents.b)
                    .with(TRUE_POSITIVES, own.getCount())
                    .with(FALSE_POSITIVES, wrong)
                    .with(TRUE_NEGATIVES, (long) ranks.length - positives.size())
                    .with(ACCURACY, 1 - (double) wrong / ranks.length)
                    .with(
                            BEST_RANK,
                            1
                                    + IntStream.range(0, ranks.length)
                                            .filter(inZone.negate())
                                            .filter(c -> ranks[c] <= own.getMin() + 1e-9)
                                            .count())
                    .with(
                            RESECTED,
                            resected.isEmpty()
                                    ? Double.NaN
                                    : (double) positives.stream()
                                                    .filter(resected::contains)
                                                    .count()
                                            / positives.size());
        }
    }

    /** For each case, the pair under which the others are most accurate. */
    static List<Exponents> leavingOneOut(List<Case> cases) {
        double[][] accuracies = GRID.stream()
                .map(pair -> cases.stream()
                        .mapToDouble(one -> one.grade("", pair).get(ACCURACY))
                        .toArray())
                .toArray(double[][]::new);
        return IntStream.range(0, cases.size())
                .mapToObj(out -> {
                    double[] sums = Arrays.stream(accuracies)
                            .mapToDouble(each -> IntStream.range(0, each.length)
                                    .filter(i -> i != out)
                                    .mapToDouble(i -> each[i])
                                    .sum())
                            .toArray();
                    double best = Order.largest(sums);
                    return GRID.get(IntStream.range(0, sums.length)
                            .filter(i -> sums[i] > best - 1e-9)
                            .findFirst()
                            .orElseThrow());
                })
                .toList();
    }

    private static Stream<Case> caseOf(Patient patient) {
        return patient.all("ictal.fingerprint").stream()
                .map(result -> new Case(
                        patient.name(),
                        Peaks.of(Patient.rows(result, "peaks")),
                        patient.marked(result, Contact.Mark.SEIZURE_ONSET, Contact.Mark.RESECTED),
                        patient.marked(result, Contact.Mark.RESECTED)))
                .filter(one -> !Collections.disjoint(one.zone, one.peaks.channels()));
    }

    static void write(List<Patient> patients, Summary summary) {
        Stream.of(MEANS, EACH).forEach(summary::declare);
        List<Case> cases = patients.stream().flatMap(Grading::caseOf).toList();
        if (cases.isEmpty()) {
            summary.say("The fingerprint is not graded: no patient has both its result and a marked zone.");
            return;
        }
        SequencedMap<String, List<Exponents>> variants = new LinkedHashMap<>();
        if (cases.size() > 1) {
            variants.put(LEFT_OUT, leavingOneOut(cases));
        }
        variants.put("a = b = 1", Collections.nCopies(cases.size(), EVEN));
        variants.put("fast activity alone", Collections.nCopies(cases.size(), new Exponents(1, 0)));
        variants.put("suppression alone", Collections.nCopies(cases.size(), new Exponents(0, 1)));
        List<String> words = new ArrayList<>();
        variants.forEach((variant, exponents) -> {
            List<Row> rows = IntStream.range(0, cases.size())
                    .mapToObj(i -> cases.get(i).grade(variant, exponents.get(i)))
                    .toList();
            rows.forEach(summary::add);
            Cohort.groups(patients).forEach((group, members) -> {
                List<Row> own = rows.stream()
                        .filter(row -> members.stream()
                                .anyMatch(patient -> patient.name().equals(row.get(Cohort.PATIENT))))
                        .toList();
                if (!own.isEmpty()) {
                    summary.add(mean(variant, group, own));
                }
            });
            Row all = mean(variant, "", rows);
            words.add(Numbers.fixed(100 * all.get(ACCURACY), 1) + " % (" + Numbers.fixed(all.get(RATIO), 2) + ") by "
                    + variant);
        });
        summary.say("The fingerprint's accuracy in " + Words.count(cases.size(), "patient")
                + ", with its false positives per true one: " + String.join(", ", words) + ".");
    }

    private static Row mean(String variant, String group, List<Row> rows) {
        ToDoubleFunction<Column<? extends Number>> mean = column -> Moments.of(rows.stream()
                        .flatMap(row -> row.find(column).stream())
                        .mapToDouble(Number::doubleValue)
                        .toArray())
                .mean();
        return MEANS.row()
                .with(VARIANT, variant)
                .with(Cohort.GROUP, group)
                .with(Cohort.PATIENTS, (long) rows.size())
                .with(ACCURACY, mean.applyAsDouble(ACCURACY))
                .with(RATIO, mean.applyAsDouble(FALSE_POSITIVES) / mean.applyAsDouble(TRUE_POSITIVES))
                .with(
                        FIRST,
                        rows.stream().filter(row -> row.get(BEST_RANK) == 1).count())
                .with(
                        TOP_FIVE,
                        rows.stream().filter(row -> row.get(BEST_RANK) <= TOP).count())
                .with(RESECTED, mean.applyAsDouble(RESECTED));
    }
}
