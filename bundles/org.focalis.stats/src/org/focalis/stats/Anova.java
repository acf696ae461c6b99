package org.focalis.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;

/** A two-way analysis of variance whose cells are in proportion, as when each row has a value in every group of columns' cases. */
public record Anova(Effect rows, Effect columns, Effect interaction) {
    /** @param share partial eta squared */
    public record Effect(int freedom, long errorFreedom, double f, double p, double share) {}

    /** @param cells by row, then by column; within a column all have one count, above zero */
    public static Anova of(Moments[][] cells) {
        int columns = cells[0].length;
        List<Moments> flat = Arrays.stream(cells).flatMap(Arrays::stream).toList();
        if (IntStream.range(0, flat.size())
                .anyMatch(i -> flat.get(i).count() == 0 || flat.get(i).count() != cells[0][i % columns].count())) {
            throw new IllegalArgumentException("The cells of a column need one count, above zero");
        }
        Moments all = sum(flat.stream());
        ToDoubleFunction<Stream<Moments>> between =
                groups -> groups.mapToDouble(group -> group.count() * Math.pow(group.mean() - all.mean(), 2))
                        .sum();
        double byRow = between.applyAsDouble(Arrays.stream(cells).map(row -> sum(Arrays.stream(row))));
        double byColumn = between.applyAsDouble(IntStream.range(0, columns)
                .mapToObj(c -> sum(Arrays.stream(cells).map(row -> row[c]))));
        double error = flat.stream().mapToDouble(Moments::squares).sum();
        long freedom = all.count() - flat.size();
        return new Anova(
                effect(byRow, cells.length - 1, error, freedom),
                effect(byColumn, columns - 1, error, freedom),
                effect(
                        Math.max(0, between.applyAsDouble(flat.stream()) - byRow - byColumn),
                        (cells.length - 1) * (columns - 1),
                        error,
                        freedom));
    }

    private static Moments sum(Stream<Moments> parts) {
        return parts.reduce(Moments.NONE, Moments::plus);
    }

    private static Effect effect(double squares, int freedom, double error, long errorFreedom) {
        if (freedom == 0 || errorFreedom == 0 || error == 0) {
            return new Effect(freedom, errorFreedom, Double.NaN, Double.NaN, Double.NaN);
        }
        return new Effect(
                freedom,
                errorFreedom,
                squares / freedom / (error / errorFreedom),
                Beta.regularizedBeta(error / (error + squares), errorFreedom / 2.0, freedom / 2.0),
                squares / (squares + error));
    }
}
