package org.focalis.reports.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Marker;

/** A part of a chart as a chart of its own. Shares run from 0 to 1, from the left and from the top. */
public record Zoom(double left, double right, double top, double bottom) {
    private static final double LEAST_DRAG = 6;
    private static final double CLOSE_SECONDS = 0.16;

    /** The whole chart, with one of its plots narrowed to a dragged rectangle. A side that is too short keeps its range. */
    public static Chart of(Chart whole, Plot plot, Surface.Area dragged) {
        boolean across = dragged.width() >= LEAST_DRAG && plot.across(dragged.right()) > plot.across(dragged.left());
        boolean down = dragged.height() >= LEAST_DRAG && plot.down(dragged.bottom()) > plot.down(dragged.top());
        Zoom zoom = new Zoom(
                across ? plot.across(dragged.left()) : 0,
                across ? plot.across(dragged.right()) : 1,
                down ? plot.down(dragged.top()) : 0,
                down ? plot.down(dragged.bottom()) : 1);
        return replaced(whole, plot.chart(), zoom.narrowed(plot));
    }

    /** With each panel that runs over less than a second narrowed to its one marker, so that single waves can be told apart. */
    public static Chart closeUp(Chart chart) {
        return switch (chart) {
            case Chart.Panels panels -> each(panels, Zoom::closeUp);
            case Chart.Lines lines ->
                around(chart, lines.x(), lines.markers()) instanceof Chart.Lines close && !close.equals(lines)
                        ? refitted(close)
                        : chart;
            case Chart.Image image -> around(chart, image.x(), image.markers());
            default -> chart;
        };
    }

    private static Chart around(Chart chart, Axis time, List<Marker> markers) {
        if (markers.size() != 1
                || !time.label().equals(Axis.TIME)
                || !time.unit().equals("s")
                || time.max() - time.min() >= 1) {
            return chart;
        }
        Marker marker = markers.getFirst();
        double half = Math.max(CLOSE_SECONDS / 2, marker.to() - marker.from());
        double middle = (marker.from() + marker.to()) / 2;
        return new Zoom(Math.clamp(time.share(middle - half), 0, 1), Math.clamp(time.share(middle + half), 0, 1), 0, 1)
                .narrowed(Plot.of(chart, new Surface.Area(0, 0, 1, 1)));
    }

    /** A series of two points is a level, which runs through the whole chart. */
    private static Chart refitted(Chart.Lines lines) {
        double[][] seen = lines.series().stream()
                .map(series -> IntStream.range(0, series.x().length)
                        .filter(i -> series.x().length <= 2
                                || (series.x()[i] >= lines.x().min()
                                        && series.x()[i] <= lines.x().max()))
                        .mapToDouble(i -> series.y()[i])
                        .toArray())
                .toArray(double[][]::new);
        return lines.y().logarithmic()
                ? lines
                : new Chart.Lines(
                        lines.x(),
                        Axis.around(lines.y().label(), lines.y().unit(), seen),
                        lines.series(),
                        lines.markers());
    }

    private static Chart each(Chart.Panels panels, UnaryOperator<Chart> change) {
        return new Chart.Panels(panels.rows().stream()
                .map(row -> row.stream()
                        .map(panel -> new Chart.Panel(panel.title(), change.apply(panel.chart())))
                        .toList())
                .toList());
    }

    private static Chart replaced(Chart whole, Chart old, Chart zoomed) {
        if (whole instanceof Chart.Panels panels) {
            return each(panels, inner -> replaced(inner, old, zoomed));
        }
        return whole.equals(old) ? zoomed : whole;
    }

    private Chart narrowed(Plot plot) {
        return switch (plot.chart()) {
            case Chart.Bars bars ->
                new Chart.Bars(
                        bars.values(),
                        part(bars.bars().subList(plot.first(), plot.first() + plot.count()), top, bottom),
                        bars.markedMeaning(),
                        bars.reference());
            case Chart.Boxes boxes -> new Chart.Boxes(boxes.values(), part(boxes.boxes(), top, bottom));
            case Chart.Lines lines ->
                new Chart.Lines(
                        part(lines.x(), left, right),
                        part(lines.y(), 1 - bottom, 1 - top),
                        lines.series(),
                        lines.markers());
            case Chart.Image image
            when Plot.hasCells(image.values()) ->
                new Chart.Image(
                        cells(image.x(), left, right, image.values()[0].length),
                        cells(image.y(), 1 - bottom, 1 - top, image.values().length),
                        image.colour(),
                        part(image.values(), 1 - bottom, 1 - top),
                        image.overlay(),
                        image.markers());
            case Chart.HeatMap map
            when Plot.hasCells(map.values()) ->
                new Chart.HeatMap(
                        cells(map.x(), left, right, map.values()[0].length),
                        part(map.rows(), top, bottom),
                        map.colour(),
                        part(map.values(), top, bottom),
                        map.markers(),
                        map.ticks());
            case Chart.Matrix matrix
            when Plot.hasCells(matrix.values()) ->
                new Chart.Matrix(
                        part(matrix.rows(), top, bottom),
                        part(matrix.columns(), left, right),
                        matrix.colour(),
                        part(matrix.values(), top, bottom),
                        matrix.rules());
            default -> plot.chart();
        };
    }

    private static int first(double share, int cells) {
        return Math.max(0, Plot.cell(share, cells));
    }

    private static int end(double from, double to, int cells) {
        return Math.min(cells, Math.max(first(from, cells) + 1, (int) Math.ceil(to * cells)));
    }

    private static <T> List<T> part(List<T> items, double from, double to) {
        return items.subList(first(from, items.size()), end(from, to, items.size()));
    }

    private double[][] part(double[][] values, double from, double to) {
        return part(Arrays.asList(values), from, to).stream()
                .map(row -> Arrays.copyOfRange(row, first(left, row.length), end(left, right, row.length)))
                .toArray(double[][]::new);
    }

    /** Widened to whole cells, which keep their places. */
    private static Axis cells(Axis axis, double from, double to, int cells) {
        return part(axis, (double) first(from, cells) / cells, (double) end(from, to, cells) / cells);
    }

    private static Axis part(Axis axis, double from, double to) {
        double min = Plot.value(axis, from);
        double max = Plot.value(axis, to);
        return max - min > 1e-9 * Math.max(Math.abs(min), Math.abs(max))
                ? new Axis(axis.label(), axis.unit(), min, max, axis.logarithmic())
                : axis;
    }
}
