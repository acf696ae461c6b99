package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.focalis.core.analysis.Context;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** The pictures of a decoder. */
final class DecodeFigures {
    private static final int MOST_COLUMNS = 1500;
    private static final int MATRICES_A_FIGURE = 4;

    private DecodeFigures() {}

    private static String title(String model) {
        return model.equals(Classifier.LDA) ? "LDA" : model;
    }

    /** The accuracies, and then each confusion matrix. */
    static List<Figure> accuracies(Tables tables) {
        List<Figure> figures = new ArrayList<>();
        List<Row> rows = tables.rows(Accuracies.ACCURACIES.name());
        for (String kind : List.of(Accuracies.CASCADE, Accuracies.TEST)) {
            List<Row> own = Columns.where(rows, Accuracies.KIND, kind);
            if (!own.isEmpty()) {
                figures.add(bars(kind, own));
            }
        }
        Columns.by(tables.rows(Accuracies.CONFUSION.name()), Accuracies.KIND)
                .forEach((kind, own) -> Columns.by(own, Accuracies.NAME).entrySet().stream()
                        .gather(Gatherers.windowFixed(MATRICES_A_FIGURE))
                        .forEach(page -> figures.add(new Figure(
                                "Confusion matrices: " + kind + (page.size() > 1 ? "s " : " ")
                                        + Words.list(page.stream()
                                                .map(Map.Entry::getKey)
                                                .toList()),
                                "Of the windows of each marked state (rows), the share that is decided as each state (columns). A row's number is its share of right decisions.",
                                new Chart.Panels(page.stream()
                                        .map(entry -> Columns.by(entry.getValue(), Accuracies.MODEL).entrySet().stream()
                                                .map(model -> new Chart.Panel(
                                                        entry.getKey() + ", " + title(model.getKey()),
                                                        matrix(model.getValue())))
                                                .toList())
                                        .toList())))));
        return figures;
    }

    private static Figure bars(String kind, List<Row> rows) {
        double chance = rows.getFirst().get(Accuracies.CHANCE);
        boolean oneChance = rows.stream().allMatch(row -> row.get(Accuracies.CHANCE) == chance);
        return new Figure(
                "Accuracy of the " + kind + "s",
                "The mean over the states of the share of windows that are decided rightly, on trials that the decoder had not seen.",
                new Chart.Bars(
                        new Axis("Accuracy", "%", 0, 100),
                        rows.stream()
                                .map(row -> new Chart.Bar(
                                        row.get(Accuracies.NAME) + ", " + title(row.get(Accuracies.MODEL))
                                                + (oneChance
                                                        ? ""
                                                        : " (chance " + Numbers.fixed(row.get(Accuracies.CHANCE), 0)
                                                                + " %)"),
                                        row.get(Accuracies.NAME),
                                        row.get(Accuracies.ACCURACY),
                                        row.get(Columns.P) <= 0.05))
                                .toList(),
                        "whole trials are above chance, at p ≤ 0.05",
                        Optional.of(new Marker(chance, chance, "chance")).filter(_ -> oneChance)));
    }

    private static Chart matrix(List<Row> rows) {
        List<String> names = List.copyOf(Columns.by(rows, Accuracies.TRUTH).keySet());
        double[][] shares = Pictures.grid(rows, Accuracies.TRUTH, names, Accuracies.DECIDED, names, Accuracies.SHARE);
        List<String> labelled = IntStream.range(0, names.size())
                .mapToObj(i -> Numbers.fixed(shares[i][i], 0) + " %: " + names.get(i))
                .toList();
        return new Chart.Matrix(labelled, names, new Axis("Windows", "%", 0, 100), shares);
    }

    /** The features of the saved decoder, by band and by channel. */
    static List<Figure> selected(Tables tables, List<String> channels, List<String> bands) {
        List<Row> rows = tables.rows(TrainingPlan.SELECTED.name()).stream()
                .filter(row -> row.find(Accuracies.FOLD).isEmpty())
                .toList();
        return List.of(
                chosen("Bands", rows, Columns.BAND, bands),
                chosen(
                        "Channels",
                        rows,
                        Standard.CHANNEL,
                        channels.stream()
                                .filter(Columns.by(rows, Standard.CHANNEL)::containsKey)
                                .toList()));
    }

    private static Figure chosen(String title, List<Row> rows, Column<String> column, List<String> names) {
        List<String> steps = List.copyOf(Columns.by(rows, TrainingPlan.STEP).keySet());
        // The grid keeps a cell's last row.
        List<Row> ascending = rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.get(TrainingPlan.SCORE)))
                .toList();
        return new Figure(
                title + " that each test chose",
                "The best equal-error accuracy among the features that were chosen from all trials; it is a training score. Grey was not chosen. B and E are split by the side that moves.",
                new Chart.Matrix(
                        steps,
                        names,
                        new Axis("Accuracy", "%", 50, 100),
                        Pictures.grid(ascending, TrainingPlan.STEP, steps, column, names, TrainingPlan.SCORE)));
    }

    static Figure states(
            Tables tables, List<String> states, Context context, double windowSeconds, List<Marks.Trial> trials) {
        Axis time = new Axis(
                Axis.TIME,
                "s",
                context.times().getFirst().onset(),
                context.times().getLast().end());
        int columns = Math.clamp((long) ((time.max() - time.min()) / windowSeconds), 1, MOST_COLUMNS);
        double[][] shares = new double[states.size()][columns];
        int[] decided = new int[columns];
        tables.forEach(
                ApplicationPlan.STATES.name(),
                row -> row.find(Columns.STATE).ifPresent(state -> {
                    int column = Math.clamp(
                            (long) (columns * time.share(row.get(Standard.ONSET) + windowSeconds / 2)), 0, columns - 1);
                    shares[states.indexOf(state)][column] += 100;
                    decided[column]++;
                }));
        Arrays.stream(shares).forEach(row -> Arrays.setAll(row, column -> row[column] / decided[column]));
        return new Figure(
                "Decoded states",
                "The share of the windows that are decided as each state. Grey is no signal."
                        + (trials.isEmpty() ? "" : " The bars above are the marked movements."),
                new Chart.HeatMap(
                        time,
                        states,
                        new Axis("Windows", "%", 0, 100),
                        shares,
                        trials.stream()
                                .map(trial -> new Marker(
                                        trial.span().onset(), trial.span().end(), ""))
                                .toList()));
    }
}
