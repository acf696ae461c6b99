package org.focalis.reports.drawing;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;

/** The numbers of a chart of any kind, a row for each. */
public final class ChartTable {
    public static final Schema SCHEMA = Schema.of(
            "figure",
            Column.text("panel", "Panel"),
            Column.text("name", "Name"),
            Column.text("part", "Part"),
            Column.real("x", "x", ""),
            Column.text("x_axis", "x axis"),
            Column.real("y", "y", ""),
            Column.text("y_axis", "y axis"),
            Column.real("value", "Value", ""),
            Column.text("value_axis", "Value axis"));

    private static final List<String> NOWHERE = List.of(Row.MISSING, Row.MISSING);

    private final String panel;
    private final Consumer<Row> out;

    private ChartTable(String panel, Consumer<Row> out) {
        this.panel = panel;
        this.out = out;
    }

    public static void forEach(Figure figure, Consumer<Row> action) {
        new ChartTable(figure.title(), action).write(figure.chart());
    }

    private void write(Chart chart) {
        switch (chart) {
            case Chart.Bars bars ->
                bars.bars()
                        .forEach(bar -> add(
                                bar.label(),
                                bar.marked() ? bars.markedMeaning() : "",
                                NOWHERE,
                                NOWHERE,
                                on(bars.values(), bar.value())));
            case Chart.Boxes boxes ->
                boxes.boxes().forEach(box -> {
                    List<String> names = List.of("low", "lower_quartile", "median", "upper_quartile", "high");
                    double[] values = {box.low(), box.lowerQuartile(), box.median(), box.upperQuartile(), box.high()};
                    IntStream.range(0, values.length)
                            .forEach(i ->
                                    add(box.label(), names.get(i), NOWHERE, NOWHERE, on(boxes.values(), values[i])));
                });
            case Chart.Lines lines ->
                lines.series()
                        .forEach(series -> IntStream.range(0, series.x().length)
                                .forEach(i -> add(
                                        series.name(),
                                        "",
                                        on(lines.x(), series.x()[i]),
                                        NOWHERE,
                                        on(lines.y(), series.y()[i]))));
            case Chart.Image image ->
                cells(
                        image.values(),
                        (row, column) -> add(
                                "",
                                "",
                                centre(image.x(), column, image.values()[row].length),
                                centre(image.y(), row, image.values().length),
                                on(image.colour(), image.values()[row][column])));
            case Chart.HeatMap map ->
                cells(
                        map.values(),
                        (row, column) -> add(
                                map.rows().get(row),
                                "",
                                centre(map.x(), column, map.values()[row].length),
                                NOWHERE,
                                on(map.colour(), map.values()[row][column])));
            case Chart.Matrix matrix ->
                cells(
                        matrix.values(),
                        (row, column) -> add(
                                matrix.rows().get(row),
                                matrix.columns().get(column),
                                NOWHERE,
                                NOWHERE,
                                on(matrix.colour(), matrix.values()[row][column])));
            case Chart.Implantation contacts ->
                contacts.sites()
                        .forEach(site -> add(
                                site.contact().name(),
                                site.marked() ? contacts.markedMeaning() : "",
                                NOWHERE,
                                NOWHERE,
                                on(contacts.colour(), site.value())));
            case Chart.Panels panels ->
                panels.rows().stream()
                        .flatMap(List::stream)
                        .forEach(inner -> new ChartTable(panel + ": " + inner.title(), out).write(inner.chart()));
        }
    }

    private static void cells(double[][] values, BiConsumer<Integer, Integer> action) {
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < values[row].length; column++) {
                action.accept(row, column);
            }
        }
    }

    private static List<String> centre(Axis axis, int cell, int cells) {
        return List.of(Numbers.significant(Plot.value(axis, (cell + 0.5) / cells), 12), Ticks.title(axis));
    }

    private static List<String> on(Axis axis, double value) {
        return List.of(Numbers.exact(value), Ticks.title(axis));
    }

    private void add(String name, String part, List<String> x, List<String> y, List<String> value) {
        out.accept(new Row(
                SCHEMA,
                Stream.of(List.of(panel, name, part), x, y, value)
                        .flatMap(List::stream)
                        .map(cell -> cell.isEmpty() ? Row.MISSING : cell)
                        .toList()));
    }
}
