package org.focalis.reports.drawing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;

/**
 * Reduces a figure to what a page can show, so that a report's size does not depend on its recording's. Extremes are kept,
 * and the caption says what was done.
 */
public final class Condenser {
    /** About two a point of the page. */
    private static final int MOST_COLUMNS = 960;

    private static final int MOST_ROWS = 600;
    /** As many as four columns of bars can label. */
    private static final int MOST_BARS = 320;

    private static final int MOST_BOXES = 160;
    private static final int MOST_PANEL_ROWS = 12;
    private static final int MOST_SERIES = 256;
    private static final int MOST_KEYS = 24;
    /** Of all series of a chart together. */
    private static final int MOST_POINTS = 40_000;

    private final Set<String> notes = new LinkedHashSet<>();
    private final Thinning thinning = new Thinning(notes::add);

    private Condenser() {}

    public static Figure of(Figure figure) {
        Condenser condenser = new Condenser();
        Chart chart = condenser.chart(figure.chart());
        return condenser.notes.isEmpty()
                ? figure
                : new Figure(
                        figure.title() + " (condensed)",
                        (figure.caption() + " Condensed to fit the page: " + String.join("; ", condenser.notes) + ".")
                                .strip(),
                        chart);
    }

    private Chart chart(Chart chart) {
        return switch (chart) {
            case Chart.Bars bars ->
                new Chart.Bars(
                        bars.values(),
                        largest(bars.bars(), MOST_BARS, Chart.Bar::marked, bar -> Math.abs(bar.value()), "bars"),
                        bars.markedMeaning(),
                        bars.reference());
            case Chart.Boxes boxes ->
                new Chart.Boxes(
                        boxes.values(), largest(boxes.boxes(), MOST_BOXES, _ -> false, Chart.Box::high, "boxes"));
            case Chart.Lines lines ->
                new Chart.Lines(
                        lines.x(),
                        lines.y(),
                        series(lines.series(), lines.x(), lines.y()),
                        thinning.markers(lines.markers(), lines.x()));
            case Chart.Image image ->
                new Chart.Image(
                        image.x(),
                        image.y(),
                        image.colour(),
                        cells(image.values(), image.colour(), MOST_COLUMNS),
                        series(image.overlay(), image.x(), image.y()),
                        thinning.markers(image.markers(), image.x()));
            case Chart.HeatMap map -> heatMap(map);
            case Chart.Matrix matrix ->
                new Chart.Matrix(
                        labels(matrix.rows()),
                        labels(matrix.columns()),
                        matrix.colour(),
                        cells(matrix.values(), matrix.colour(), MOST_ROWS),
                        matrix.rules());
            case Chart.Implantation contacts -> contacts;
            case Chart.Panels panels -> panels(panels);
        };
    }

    private Chart panels(Chart.Panels panels) {
        if (panels.rows().size() > MOST_PANEL_ROWS) {
            notes.add("these are the first " + MOST_PANEL_ROWS + " of "
                    + panels.rows().size() + " rows of panels");
        }
        return new Chart.Panels(panels.rows().stream()
                .limit(MOST_PANEL_ROWS)
                .map(row -> row.stream()
                        .map(panel -> new Chart.Panel(panel.title(), chart(panel.chart())))
                        .toList())
                .toList());
    }

    private Chart heatMap(Chart.HeatMap map) {
        List<String> rows = labels(map.rows());
        Map<String, String> rowOf = new HashMap<>();
        for (int row = 0; row < map.rows().size(); row++) {
            rowOf.put(map.rows().get(row), rows.get(place(row, map.rows().size(), rows.size())));
        }
        return new Chart.HeatMap(
                map.x(),
                rows,
                map.colour(),
                cells(map.values(), map.colour(), MOST_COLUMNS),
                Stream.concat(
                                thinning
                                        .hypnogram(
                                                map.markers().stream()
                                                        .filter(GridPainter::isStage)
                                                        .toList(),
                                                map.x())
                                        .stream(),
                                thinning
                                        .markers(
                                                map.markers().stream()
                                                        .filter(marker -> !GridPainter.isStage(marker))
                                                        .toList(),
                                                map.x())
                                        .stream())
                        .toList(),
                thinning.ticks(
                        map.ticks().stream()
                                .map(tick -> new Marker(tick.from(), tick.to(), rowOf.getOrDefault(tick.label(), "")))
                                .toList(),
                        map.x()));
    }

    /** In their own order. */
    private <T> List<T> largest(List<T> all, int most, Predicate<T> marked, ToDoubleFunction<T> size, String noun) {
        if (all.size() <= most) {
            return all;
        }
        notes.add("these are the " + most + " of " + all.size() + " " + noun + " that "
                + (all.stream().anyMatch(marked) ? "are marked or " : "") + "reach furthest");
        return IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(i -> !marked.test(all.get(i)))
                        .thenComparingDouble(i -> -size.applyAsDouble(all.get(i))))
                .limit(most)
                .sorted()
                .map(all::get)
                .toList();
    }

    private List<Series> series(List<Series> all, Axis x, Axis y) {
        List<Series> shown = largest(
                all,
                MOST_SERIES,
                _ -> false,
                series -> Arrays.stream(series.y())
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(Double.NaN),
                "series");
        long named = shown.stream().filter(series -> !series.name().isEmpty()).count();
        if (named > MOST_KEYS) {
            notes.add("the legend of " + named + " series is left out");
        }
        boolean dense = shown.stream().mapToLong(series -> series.x().length).sum() > MOST_POINTS;
        return shown.stream()
                .map(series -> dense ? thinning.series(series, x, y, MOST_POINTS / shown.size()) : series)
                .map(series -> named > MOST_KEYS ? new Series("", series.style(), series.x(), series.y()) : series)
                .toList();
    }

    /** Which of fewer equal cells holds the middle of one of many. */
    private static int place(int index, int many, int fewer) {
        return (int) ((2L * index + 1) * fewer / (2L * many));
    }

    private List<String> labels(List<String> all) {
        if (all.size() <= MOST_ROWS) {
            return all;
        }
        notes.add("a label names the first of the neighbours that were joined");
        return IntStream.range(0, all.size())
                .filter(i -> i == 0 || place(i, all.size(), MOST_ROWS) > place(i - 1, all.size(), MOST_ROWS))
                .mapToObj(all::get)
                .toList();
    }

    /** On a scale that runs through zero, a trough counts as much as a peak. */
    private double[][] cells(double[][] values, Axis colour, int mostColumns) {
        if (!Plot.hasCells(values) || (values.length <= MOST_ROWS && values[0].length <= mostColumns)) {
            return values;
        }
        boolean signed = colour.min() < 0 && colour.max() > 0;
        int rows = Math.min(values.length, MOST_ROWS);
        int columns = Math.min(values[0].length, mostColumns);
        double[][] joined = new double[rows][columns];
        Arrays.stream(joined).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int row = 0; row < values.length; row++) {
            double[] target = joined[place(row, values.length, rows)];
            for (int column = 0; column < values[row].length; column++) {
                int cell = place(column, values[row].length, columns);
                double value = values[row][column];
                if (Double.isNaN(target[cell])
                        || (signed ? Math.abs(value) > Math.abs(target[cell]) : value > target[cell])) {
                    target[cell] = value;
                }
            }
        }
        notes.add(values.length + " × " + values[0].length + " cells are joined into " + rows + " × " + columns
                + ", each with its " + (signed ? "value furthest from zero" : "highest value"));
        return joined;
    }
}
