package org.focalis.learning.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;
import org.focalis.core.io.Numbers;
import org.focalis.learning.internal.events.Feature;
import org.focalis.stats.Sorted;

/** The figures of a training, in the report's order. */
record TrainingFigures(Cohort cohort, Validation validation, Lesson lesson, List<Optional<String>> outcomes) {
    private static final int ROC_POINTS = 400;

    List<Figure> all() {
        List<Figure> figures = new ArrayList<>();
        for (Trial trial : validation.ofBest().reversed()) {
            figures.add(roc(trial.scheme()));
            figures.add(confusion(trial));
            if (outcomes.size() > 1) {
                figures.add(byPatient(trial));
            }
        }
        figures.add(importance());
        figures.add(correlation());
        if (outcomes.size() > 1) {
            figures.add(importanceOf(
                    "patient",
                    "From a forest on each patient's events alone. Grey: too few events of a class.",
                    cohort.patients(),
                    lesson.importance()));
        }
        Map<String, double[]> byOutcome = lesson.importanceBy(outcomes);
        if (!byOutcome.isEmpty()) {
            figures.add(importanceOf(
                    "outcome",
                    "The mean over the patients of each outcome class.",
                    List.copyOf(byOutcome.keySet()),
                    List.copyOf(byOutcome.values())));
        }
        if (lesson.outOfBag().length > 0) {
            figures.add(outOfBag());
        }
        return figures.stream()
                .map(figure -> cohort.simulated()
                        ? new Figure(figure.title() + " (simulated)", figure.caption(), figure.chart())
                        : figure)
                .toList();
    }

    private Figure roc(Scheme scheme) {
        return new Figure(
                scheme.title() + ": ROC curves",
                "The held-out events of all folds together. The dashed line is chance.",
                new Chart.Lines(
                        new Axis("1 − specificity", "", 0, 1),
                        new Axis("Sensitivity", "", 0, 1),
                        Stream.concat(
                                        Stream.of(new Series(
                                                "", Series.Style.DASHED, new double[] {0, 1}, new double[] {0, 1})),
                                        validation.of(scheme).stream().map(this::curve))
                                .toList(),
                        List.of()));
    }

    private Series curve(Trial trial) {
        int[] tested = Trial.tested(cohort.all(), trial.scores());
        Function<int[], double[]> sorted = events -> Arrays.stream(events)
                .mapToDouble(i -> trial.scores()[i])
                .sorted()
                .toArray();
        double[] all = sorted.apply(tested);
        // Both sides of each score, so that ties give a slope and not a step.
        double[] limits = IntStream.rangeClosed(0, ROC_POINTS)
                .mapToDouble(i -> all[(int) ((all.length - 1L) * i / ROC_POINTS)])
                .distinct()
                .flatMap(score -> DoubleStream.of(score, Math.nextUp(score)))
                .toArray();
        Function<Boolean, double[]> shares = side -> {
            double[] own = sorted.apply(cohort.ofClass(tested, side));
            return IntStream.range(0, limits.length)
                    .mapToDouble(i -> 1 - (double) Sorted.countBelow(own, limits[limits.length - 1 - i]) / own.length)
                    .toArray();
        };
        return new Series(
                trial.candidate().family() + ", AUC "
                        + Numbers.fixed(trial.pooled().auc(), 2),
                Series.Style.LINE,
                shares.apply(false),
                shares.apply(true));
    }

    private static Chart.Bar bar(String label, double value, boolean marked) {
        return new Chart.Bar(label + (Double.isNaN(value) ? "" : ": " + Numbers.fixed(value, 2)), "", value, marked);
    }

    private static Figure confusion(Trial trial) {
        Performance found = trial.pooled();
        Chart matrix = new Chart.Matrix(
                List.of("Positive", "Negative"),
                List.of("Called positive", "Called negative"),
                new Axis("Share of the row", "", 0, 1),
                new double[][] {
                    {found.sensitivity(), 1 - found.sensitivity()}, {1 - found.specificity(), found.specificity()}
                });
        Chart shares = new Chart.Bars(
                new Axis("Share", "", 0, 1),
                TrainingTables.SHARES.stream()
                        .map(share -> bar(share.column().title(), share.value().applyAsDouble(found), false))
                        .toList(),
                "",
                Optional.empty());
        return new Figure(
                trial.scheme().title() + ": " + trial.candidate().name(),
                "Of the positive events, " + found.truePositives() + " were called positive and "
                        + found.falseNegatives() + " negative. Of the negative events, " + found.falsePositives()
                        + " were called positive and " + found.trueNegatives()
                        + " negative. Majority is the accuracy of always answering with the larger class.",
                new Chart.Panels(List.of(
                        List.of(new Chart.Panel("Confusion matrix", matrix), new Chart.Panel("Performance", shares)))));
    }

    private Figure byPatient(Trial trial) {
        return new Figure(
                trial.scheme().title() + ": AUC by patient",
                "For " + trial.candidate().name() + ". A patient with one class alone has none.",
                new Chart.Bars(
                        new Axis("AUC", "", 0, 1),
                        IntStream.range(0, outcomes.size())
                                .mapToObj(p -> bar(
                                        cohort.patients().get(p),
                                        trial.of(cohort, p).auc(),
                                        false))
                                .toList(),
                        "",
                        Optional.of(new Marker(0.5, 0.5, "chance"))));
    }

    private Figure importance() {
        List<Choice.Screened> ranked = lesson.choice().screened().stream()
                .filter(one -> one.duplicateOf().isEmpty())
                .sorted(Comparator.comparingDouble(one -> -one.importance()))
                .toList();
        String dropped = lesson.choice().screened().stream()
                .filter(one -> one.duplicateOf().isPresent())
                .map(one -> one.feature().title())
                .collect(Collectors.joining(", "));
        return new Figure(
                "Feature importance",
                "Each feature's share of a forest's decrease in Gini impurity, on all events."
                        + (dropped.isEmpty() ? "" : " Dropped before as near-duplicates: " + dropped + "."),
                new Chart.Bars(
                        Axis.fromZero(
                                "Importance",
                                "",
                                ranked.stream()
                                        .mapToDouble(Choice.Screened::importance)
                                        .toArray()),
                        ranked.stream()
                                .map(one -> new Chart.Bar(
                                        one.feature().title(),
                                        "",
                                        one.importance(),
                                        lesson.choice().keeps(one.feature())))
                                .toList(),
                        "kept",
                        Optional.empty()));
    }

    private Figure correlation() {
        List<String> names = lesson.choice().screened().stream()
                .map(one -> one.feature().title())
                .toList();
        return new Figure(
                "Correlation of the features",
                "On all events. The features that differ most clearly between the classes come first.",
                new Chart.Matrix(
                        names,
                        names,
                        new Axis("Pearson's r", "", -1, 1),
                        lesson.choice().correlation()));
    }

    private Figure importanceOf(String group, String caption, List<String> rows, List<double[]> shares) {
        double[][] values = shares.toArray(double[][]::new);
        return new Figure(
                "Feature importance by " + group,
                caption,
                new Chart.Matrix(
                        rows,
                        lesson.choice().keptFeatures().stream()
                                .map(Feature::title)
                                .toList(),
                        Axis.fromZero("Importance", "", values),
                        values));
    }

    private Figure outOfBag() {
        double[] errors = lesson.outOfBag();
        return new Figure(
                "The forest's out-of-bag error",
                "The mean of both classes' errors. It shows whether there are enough trees; it holds out no channel or patient, so it is no validation.",
                new Chart.Lines(
                        new Axis("Trees", "", 0, errors.length),
                        Axis.fromZero("Error", "", errors),
                        List.of(new Series(
                                "",
                                Series.Style.LINE,
                                IntStream.rangeClosed(1, errors.length)
                                        .asDoubleStream()
                                        .toArray(),
                                errors)),
                        List.of()));
    }
}
