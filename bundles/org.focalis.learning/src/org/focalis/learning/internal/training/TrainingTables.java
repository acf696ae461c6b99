package org.focalis.learning.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.learning.internal.events.Event;
import org.focalis.learning.internal.events.Fact;
import org.focalis.learning.internal.events.Feature;
import org.focalis.learning.internal.models.Candidate;

/** The tables of a training. docs/learning.md lists their columns. */
record TrainingTables(Cohort cohort, Validation validation, Lesson lesson, List<Optional<String>> outcomes) {
    static final Column<String> HELD_OUT = Column.text("held_out", "Held out");
    static final Column<String> CLASSIFIER = Column.text("classifier", "Classifier");
    static final Column<String> SETTINGS = Column.text("settings", "Settings");
    static final Column<String> PATIENT = Column.text("patient", "Patient");
    static final Column<String> OUTCOME = Column.text("outcome", "Outcome");
    static final Column<String> FEATURE = Column.text("feature", "Feature");
    static final Column<Double> AUC = share("auc", "AUC");
    static final Column<Double> IMPORTANCE = share("importance", "Importance");

    record Figured(Column<Double> column, ToDoubleFunction<Performance> value) {}

    static final List<Figured> SHARES = List.of(
            new Figured(share("balanced_accuracy", "Balanced accuracy"), Performance::balancedAccuracy),
            new Figured(share("sensitivity", "Sensitivity"), Performance::sensitivity),
            new Figured(share("specificity", "Specificity"), Performance::specificity),
            new Figured(share("precision", "Precision"), Performance::precision),
            new Figured(share("f1", "F1"), Performance::f1),
            new Figured(share("accuracy", "Accuracy"), Performance::accuracy),
            new Figured(share("majority_accuracy", "Majority"), Performance::majorityAccuracy));

    /** Builds a table whose columns are those of its first row. */
    private static final class Builder {
        private final List<Column<?>> columns = new ArrayList<>();
        private final List<UnaryOperator<Row>> cells = new ArrayList<>();

        <T> Builder with(Column<T> column, T value) {
            return maybe(column, Optional.of(value));
        }

        <T> Builder maybe(Column<T> column, Optional<T> value) {
            columns.add(column);
            cells.add(row -> value.map(known -> row.with(column, known)).orElse(row));
            return this;
        }
    }

    private static Column<Double> share(String name, String title) {
        return Column.real(name, title, "", 6);
    }

    private static List<Row> table(String name, Stream<Builder> builders) {
        List<Row> rows = new ArrayList<>();
        builders.forEachOrdered(builder -> {
            Row row = (rows.isEmpty()
                            ? new Schema(name, builder.columns)
                            : rows.getFirst().schema())
                    .row();
            for (UnaryOperator<Row> cell : builder.cells) {
                row = cell.apply(row);
            }
            rows.add(row);
        });
        return rows;
    }

    /** Those that have rows. */
    List<List<Row>> all() {
        return Stream.of(
                        table(
                                "validation",
                                validation.trials().stream().map(trial -> figures(named(trial), trial.pooled()))),
                        table("patients", validation.trials().stream().flatMap(this::byPatient)),
                        table(
                                "tuning",
                                validation.tuning().stream()
                                        .map(tuned -> named(new Builder(), tuned.candidate())
                                                .with(AUC, tuned.auc()))),
                        table("predictions", validation.ofBest().stream().flatMap(this::predictions)),
                        table("features", lesson.choice().screened().stream().map(this::screened)),
                        table("correlations", correlations()),
                        table("importance", importance()),
                        table(
                                "out_of_bag",
                                IntStream.range(0, lesson.outOfBag().length)
                                        .mapToObj(t -> new Builder()
                                                .with(Column.whole("trees", "Trees"), t + 1L)
                                                .with(share("error", "Error"), lesson.outOfBag()[t]))))
                .filter(rows -> !rows.isEmpty())
                .toList();
    }

    private static Builder named(Trial trial) {
        return named(new Builder().with(HELD_OUT, trial.scheme().id()), trial.candidate());
    }

    private static Builder named(Builder row, Candidate candidate) {
        return row.with(CLASSIFIER, candidate.family())
                .maybe(SETTINGS, Optional.of(candidate.settings()).filter(text -> !text.isEmpty()));
    }

    private static Builder figures(Builder row, Performance found) {
        row.with(AUC, found.auc())
                .with(share("auc_low", "AUC from"), found.aucLow())
                .with(share("auc_high", "AUC to"), found.aucHigh());
        SHARES.forEach(share -> row.with(share.column, share.value.applyAsDouble(found)));
        return row.with(Column.whole("true_positives", "True positives"), found.truePositives())
                .with(Column.whole("false_negatives", "False negatives"), found.falseNegatives())
                .with(Column.whole("false_positives", "False positives"), found.falsePositives())
                .with(Column.whole("true_negatives", "True negatives"), found.trueNegatives());
    }

    private Stream<Builder> byPatient(Trial trial) {
        return IntStream.range(0, outcomes.size())
                .filter(p -> Trial.tested(cohort.of(p), trial.scores()).length > 0)
                .mapToObj(p -> figures(
                        named(trial).with(PATIENT, cohort.patients().get(p)).maybe(OUTCOME, outcomes.get(p)),
                        trial.of(cohort, p)));
    }

    private Stream<Builder> predictions(Trial trial) {
        return Arrays.stream(Trial.tested(cohort.all(), trial.scores())).mapToObj(i -> {
            Event event = cohort.events().get(i).event();
            return new Builder()
                    .with(HELD_OUT, trial.scheme().id())
                    .with(PATIENT, cohort.patients().get(cohort.patient()[i]))
                    .with(Standard.ONSET, event.onset())
                    .with(Standard.DURATION, event.duration())
                    .with(Standard.TRIAL_TYPE, event.type())
                    .with(Standard.CHANNEL, event.channel())
                    .with(Fact.LABEL.column(), cohort.positive()[i])
                    .with(Column.real(Standard.SCORE.name(), Standard.SCORE.title(), ""), trial.scores()[i]);
        });
    }

    private Builder screened(Choice.Screened one) {
        return new Builder()
                .with(FEATURE, one.feature().id())
                .with(Column.text("test", "Test"), one.test().test())
                .with(Column.real("p", "p", ""), one.test().p())
                .with(
                        Column.real("p_bonferroni", "Corrected p", ""),
                        Math.min(1, one.test().p() * lesson.choice().screened().size()))
                .with(AUC, one.test().auc())
                .maybe(
                        Column.text("duplicate_of", "Duplicate of"),
                        one.duplicateOf().map(Feature::id))
                .with(IMPORTANCE, one.importance())
                .with(Column.flag("kept", "Kept"), lesson.choice().keeps(one.feature()));
    }

    private Stream<Builder> correlations() {
        List<Choice.Screened> screened = lesson.choice().screened();
        return IntStream.range(0, screened.size())
                .boxed()
                .flatMap(a -> IntStream.range(a + 1, screened.size())
                        .mapToObj(b -> new Builder()
                                .with(
                                        Column.text("feature_a", "First feature"),
                                        screened.get(a).feature().id())
                                .with(
                                        Column.text("feature_b", "Second feature"),
                                        screened.get(b).feature().id())
                                .with(share("r", "r"), lesson.choice().correlation()[a][b])));
    }

    private Stream<Builder> importance() {
        return Stream.concat(
                IntStream.range(0, outcomes.size())
                        .boxed()
                        .flatMap(p -> importance(
                                Optional.of(cohort.patients().get(p)),
                                outcomes.get(p),
                                lesson.importance().get(p))),
                lesson.importanceBy(outcomes).entrySet().stream()
                        .flatMap(outcome ->
                                importance(Optional.empty(), Optional.of(outcome.getKey()), outcome.getValue())));
    }

    private Stream<Builder> importance(Optional<String> patient, Optional<String> outcome, double[] shares) {
        return IntStream.range(0, shares.length)
                .mapToObj(f -> new Builder()
                        .maybe(PATIENT, patient)
                        .maybe(OUTCOME, outcome)
                        .with(FEATURE, lesson.choice().kept().get(f).feature())
                        .with(IMPORTANCE, shares[f]));
    }
}
