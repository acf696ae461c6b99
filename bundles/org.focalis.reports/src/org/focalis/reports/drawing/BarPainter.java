package org.focalis.reports.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Series;

/** Bars and boxes: one row for each label. */
record BarPainter(Sketch sketch) {
    private static final double ROW = 9;
    private static final int ROWS_IN_A_SHORT_COLUMN = 20;
    private static final int MOST_COLUMNS = 4;
    private static final double COLUMN_GAP = 14;
    private static final double AROUND = Sketch.LINE_HEIGHT + 2 + Sketch.X_AXIS_HEIGHT;

    /** Long lists are set in columns, which break between groups where they can. */
    private static List<List<Chart.Bar>> columns(Chart.Bars chart) {
        List<Chart.Bar> bars = chart.bars();
        int count = Math.clamp(Math.ceilDiv(bars.size(), ROWS_IN_A_SHORT_COLUMN), 1, MOST_COLUMNS);
        List<List<Chart.Bar>> columns = new ArrayList<>();
        int from = 0;
        for (int c = 1; c <= count; c++) {
            int even = Math.ceilDiv(bars.size() * c, count);
            int to = IntStream.of(0, 1, -1, 2, -2)
                    .map(shift -> even + shift)
                    .filter(end -> even < bars.size()
                            && end < bars.size()
                            && !bars.get(end).group().equals(bars.get(end - 1).group()))
                    .findFirst()
                    .orElse(even);
            columns.add(bars.subList(from, to));
            from = to;
        }
        return columns;
    }

    static double height(Chart.Bars chart) {
        return Math.min(
                Charts.TALLEST,
                AROUND
                        + ROW
                                * columns(chart).stream()
                                        .mapToInt(List::size)
                                        .max()
                                        .orElse(0));
    }

    void bars(Chart.Bars chart, Surface.Area area) {
        List<Sketch.Key> keys = new ArrayList<>();
        if (chart.bars().stream().anyMatch(Chart.Bar::marked)) {
            keys.add(new Sketch.Key(chart.markedMeaning(), Palette.MARKED, Series.Style.POINTS));
        }
        chart.reference().ifPresent(line -> keys.add(new Sketch.Key(line.label(), Palette.INK, Series.Style.DASHED)));
        sketch.legend(area.left(), area.top(), area.width(), keys);
        List<List<Chart.Bar>> columns = columns(chart);
        double row = Math.min(
                2 * ROW,
                (area.height() - AROUND)
                        / Math.max(
                                1, columns.stream().mapToInt(List::size).max().orElse(1)));
        double width = (area.width() - 6 + COLUMN_GAP) / columns.size() - COLUMN_GAP;
        double labels =
                sketch.widest(chart.bars().stream().map(Chart.Bar::label).toList(), 0.5 * width, Sketch.LABEL) + 4;
        for (int c = 0; c < columns.size(); c++) {
            double left = area.left() + c * (width + COLUMN_GAP) + labels;
            Surface.Area plot = new Surface.Area(
                    left,
                    area.top() + Sketch.LINE_HEIGHT + 2,
                    width - labels,
                    row * columns.get(c).size());
            column(chart, columns.get(c), plot, labels - 4);
            sketch.surface()
                    .plotted(new Plot(
                            chart,
                            plot,
                            columns.stream().limit(c).mapToInt(List::size).sum(),
                            columns.get(c).size()));
        }
    }

    private void column(Chart.Bars chart, List<Chart.Bar> bars, Surface.Area plot, double labelWidth) {
        double row = plot.height() / Math.max(1, bars.size());
        double zero = Sketch.x(
                plot,
                chart.values(),
                chart.values().logarithmic() ? chart.values().min() : 0);
        int every = (int) Math.ceil(Sketch.LABEL.size() / row);
        for (int i = 0; i < bars.size(); i++) {
            Chart.Bar bar = bars.get(i);
            double top = plot.top() + i * row;
            if (i > 0 && !bar.group().equals(bars.get(i - 1).group())) {
                sketch.line(plot.left() - labelWidth - 4, top, plot.right(), top, Sketch.GRID);
            }
            if (Double.isFinite(bar.value())) {
                double end = Sketch.x(plot, chart.values(), bar.value());
                sketch.surface()
                        .fill(
                                new Surface.Area(
                                        Math.min(zero, end), top + 0.15 * row, Math.abs(end - zero), 0.7 * row),
                                bar.marked() ? Palette.MARKED : Palette.BAR);
            } else {
                sketch.surface()
                        .fill(new Surface.Area(plot.left(), top + 0.1 * row, plot.width(), 0.8 * row), Palette.SHADE);
                if (every == 1) {
                    sketch.text(plot.left() + 3, top + row / 2, 0, "no value", Sketch.SMALL);
                }
            }
            if (i % every == 0) {
                sketch.text(
                        plot.left() - 3,
                        top + row / 2,
                        1,
                        sketch.fitted(bar.label(), labelWidth, Sketch.LABEL),
                        Sketch.LABEL);
            }
        }
        chart.reference()
                .map(line -> Sketch.x(plot, chart.values(), line.from()))
                .ifPresent(x -> sketch.line(x, plot.top(), x, plot.bottom(), new Surface.Pen(Palette.INK, 0.6, true)));
        sketch.frame(plot);
        sketch.xAxis(plot, chart.values());
    }

    void boxes(Chart.Boxes chart, Surface.Area area) {
        double labels =
                sketch.widest(chart.boxes().stream().map(Chart.Box::label).toList(), 0.4 * area.width(), Sketch.LABEL)
                        + 4;
        Surface.Area plot = new Surface.Area(
                area.left() + labels,
                area.top() + 2,
                area.width() - labels - 8,
                area.height() - 2 - Sketch.X_AXIS_HEIGHT);
        double row = plot.height() / Math.max(1, chart.boxes().size());
        sketch.surface().plotted(Plot.of(chart, plot));
        double half = Math.min(8, 0.35 * row);
        int every = (int) Math.ceil(Sketch.LABEL.size() / row);
        DoubleUnaryOperator x = value -> Sketch.x(plot, chart.values(), value);
        for (int i = 0; i < chart.boxes().size(); i++) {
            Chart.Box box = chart.boxes().get(i);
            double y = plot.top() + (i + 0.5) * row;
            if (i % every == 0) {
                sketch.text(plot.left() - 3, y, 1, sketch.fitted(box.label(), labels - 4, Sketch.LABEL), Sketch.LABEL);
            }
            if (Double.isFinite(box.low() + box.lowerQuartile() + box.median() + box.upperQuartile() + box.high())) {
                double left = x.applyAsDouble(box.lowerQuartile());
                sketch.line(x.applyAsDouble(box.low()), y, x.applyAsDouble(box.high()), y, Sketch.FRAME);
                sketch.surface()
                        .fill(
                                new Surface.Area(left, y - half, x.applyAsDouble(box.upperQuartile()) - left, 2 * half),
                                Palette.BAR);
                sketch.line(
                        x.applyAsDouble(box.median()),
                        y - half,
                        x.applyAsDouble(box.median()),
                        y + half,
                        new Surface.Pen(Palette.INK, 1.2, false));
            } else {
                sketch.text(plot.left() + 3, y, 0, "no value", Sketch.SMALL);
            }
        }
        sketch.frame(plot);
        sketch.xAxis(plot, chart.values());
    }
}
