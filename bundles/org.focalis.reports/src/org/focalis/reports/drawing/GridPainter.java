package org.focalis.reports.drawing;

import java.util.Arrays;
import java.util.List;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Marker;

/** Values as colours: images, heat maps and matrices. */
record GridPainter(Sketch sketch) {
    private static final double ROW = 8;
    private static final double LOWEST_PLOT = 56;
    private static final List<String> LEVELS = List.of("W", "R", "N1", "N2", "N3");
    private static final double LEVEL = 7;

    static double height(int rows) {
        return Math.min(Charts.TALLEST, Math.max(LOWEST_PLOT, ROW * rows) + Sketch.LINE_HEIGHT + Sketch.X_AXIS_HEIGHT);
    }

    void image(Chart.Image chart, Surface.Area area) {
        double height = area.height() - Sketch.LINE_HEIGHT - Sketch.X_AXIS_HEIGHT;
        double axis = sketch.yAxisWidth(chart.y(), height);
        Surface.Area plot = new Surface.Area(
                area.left() + axis,
                area.top() + Sketch.LINE_HEIGHT,
                area.width() - axis - Sketch.COLOUR_BAR_WIDTH,
                height);
        sketch.surface().plotted(Plot.of(chart, plot));
        cells(plot, Arrays.asList(chart.values()).reversed(), chart.colour());
        chart.overlay().forEach(series -> new LinePainter(sketch).series(series, 0xFFFFFF, plot, chart.x(), chart.y()));
        markers(chart.markers(), plot, chart.x());
        sketch.xAxis(plot, chart.x());
        sketch.yAxis(plot, chart.y());
    }

    static boolean isStage(Marker marker) {
        return LEVELS.contains(marker.label());
    }

    /** Above a heat map. */
    static double hypnogramHeight(Chart.HeatMap chart) {
        return chart.markers().stream().anyMatch(GridPainter::isStage) ? LEVELS.size() * LEVEL : 0;
    }

    void heatMap(Chart.HeatMap chart, Surface.Area area) {
        double above = hypnogramHeight(chart);
        Surface.Area plot = withRowLabels(
                chart.rows(),
                new Surface.Area(area.left(), area.top() + above, area.width(), area.height() - above),
                Sketch.X_AXIS_HEIGHT);
        sketch.surface().plotted(Plot.of(chart, plot));
        cells(plot, Arrays.asList(chart.values()), chart.colour());
        for (Marker tick : LinePainter.visible(chart.ticks(), chart.x())) {
            int row = chart.rows().indexOf(tick.label());
            double step = plot.height() / chart.rows().size();
            if (row >= 0) {
                sketch.surface()
                        .fill(
                                new Surface.Area(
                                        Sketch.x(plot, chart.x(), tick.from()) - 1, plot.top() + row * step, 2, step),
                                Palette.MARKED);
            }
        }
        markers(chart.markers().stream().filter(marker -> !isStage(marker)).toList(), plot, chart.x());
        sketch.xAxis(plot, chart.x());
        for (int level = 0; above > 0 && level < LEVELS.size(); level++) {
            double y = area.top() + (level + 0.5) * LEVEL;
            sketch.text(plot.left() - 3, y, 1, LEVELS.get(level), Sketch.SMALL);
            sketch.line(plot.left(), y, plot.right(), y, Sketch.GRID);
            for (Marker bout : LinePainter.visible(chart.markers(), chart.x())) {
                if (bout.label().equals(LEVELS.get(level))) {
                    double from = Sketch.x(plot, chart.x(), bout.from());
                    sketch.surface()
                            .fill(
                                    new Surface.Area(from, y - 2, Sketch.x(plot, chart.x(), bout.to()) - from, 4),
                                    Palette.BRAND);
                }
            }
        }
    }

    void matrix(Chart.Matrix chart, Surface.Area area) {
        double room = sketch.widest(chart.columns(), 60, Sketch.LABEL);
        Surface.Area plot = withRowLabels(chart.rows(), area, room + 4);
        sketch.surface().plotted(Plot.of(chart, plot));
        cells(plot, Arrays.asList(chart.values()), chart.colour());
        double step = plot.width() / Math.max(1, chart.columns().size());
        for (Chart.Rule rule : chart.rules()) {
            Surface.Pen pen = new Surface.Pen(Palette.PAPER, rule.strong() ? 2 : 0.6, false);
            double x = plot.left() + step * chart.columns().indexOf(rule.before());
            double y = plot.top()
                    + plot.height()
                            * chart.rows().indexOf(rule.before())
                            / chart.rows().size();
            if (x > plot.left()) {
                sketch.line(x, plot.top(), x, plot.bottom(), pen);
            }
            if (y > plot.top()) {
                sketch.line(plot.left(), y, plot.right(), y, pen);
            }
        }
        for (int i = 0; i < chart.columns().size(); i += (int) Math.ceil(Sketch.LABEL.size() / step)) {
            String label = sketch.fitted(chart.columns().get(i), room, Sketch.LABEL);
            sketch.surface()
                    .text(
                            plot.left() + (i + 0.5) * step + 2.5,
                            plot.bottom() + 3 + sketch.surface().width(label, Sketch.LABEL),
                            label,
                            Sketch.LABEL,
                            true);
        }
    }

    /** Writes the labels, as many as fit, and gives the plot beside them. */
    private Surface.Area withRowLabels(List<String> rows, Surface.Area area, double below) {
        double room = Math.max(10, sketch.widest(rows, 0.25 * area.width(), Sketch.LABEL));
        Surface.Area plot = new Surface.Area(
                area.left() + room + 4,
                area.top() + Sketch.LINE_HEIGHT,
                area.width() - room - 4 - Sketch.COLOUR_BAR_WIDTH,
                area.height() - Sketch.LINE_HEIGHT - below);
        double step = plot.height() / Math.max(1, rows.size());
        for (int i = 0; i < rows.size(); i += Math.max(1, (int) Math.ceil(Sketch.LABEL.size() / step))) {
            sketch.text(
                    plot.left() - 3,
                    plot.top() + (i + 0.5) * step,
                    1,
                    sketch.fitted(rows.get(i), room, Sketch.LABEL),
                    Sketch.LABEL);
        }
        return plot;
    }

    private void cells(Surface.Area plot, List<double[]> rowsFromTop, Axis colour) {
        if (!rowsFromTop.isEmpty() && rowsFromTop.getFirst().length > 0) {
            int[] colours = rowsFromTop.stream()
                    .flatMapToDouble(Arrays::stream)
                    .mapToInt(value -> Palette.scale(colour.share(value)))
                    .toArray();
            sketch.surface().pixels(plot, rowsFromTop.getFirst().length, colours);
        }
        sketch.frame(plot);
        sketch.colourBar(plot, colour);
    }

    /** A bar above the plot, which hides none of its colours. A label that would run into the last is left out. */
    private void markers(List<Marker> markers, Surface.Area plot, Axis axis) {
        double free = 0;
        for (Marker marker : LinePainter.visible(markers, axis)) {
            double from = Sketch.x(plot, axis, marker.from());
            sketch.surface()
                    .fill(
                            new Surface.Area(
                                    from, plot.top() - 2.5, Math.max(1, Sketch.x(plot, axis, marker.to()) - from), 2),
                            Palette.MARKED);
            if (!marker.label().isEmpty()) {
                sketch.line(from, plot.top(), from, plot.bottom(), new Surface.Pen(Palette.MARKED, 0.7, true));
            }
            if (from >= free) {
                sketch.text(from, plot.top() - 6.5, 0, marker.label(), Sketch.SMALL);
                free = from + sketch.surface().width(marker.label(), Sketch.SMALL) + 4;
            }
        }
    }
}
