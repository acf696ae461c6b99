package org.focalis.reports.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;

/** Lines and dots. */
record LinePainter(Sketch sketch) {
    /** Points that lie closer than this across the plot are reduced to their extremes, so no spike vanishes. */
    private static final double FINEST = 0.3;

    static final double RIGHT_MARGIN = 10;

    void lines(Chart.Lines chart, Surface.Area area) {
        List<Sketch.Key> keys = IntStream.range(0, chart.series().size())
                .filter(i -> !chart.series().get(i).name().isEmpty())
                .mapToObj(i -> new Sketch.Key(
                        chart.series().get(i).name(),
                        Palette.series(i),
                        chart.series().get(i).style()))
                .toList();
        double legend = keys.isEmpty() ? 2 : sketch.legend(area.left(), area.top(), area.width(), keys);
        double height = area.height() - legend - Sketch.X_AXIS_HEIGHT;
        double axis = sketch.yAxisWidth(chart.y(), height);
        Surface.Area plot =
                new Surface.Area(area.left() + axis, area.top() + legend, area.width() - axis - RIGHT_MARGIN, height);
        sketch.surface().plotted(Plot.of(chart, plot));
        for (Marker marker : visible(chart.markers(), chart.x())) {
            double from = Sketch.x(plot, chart.x(), marker.from());
            sketch.surface()
                    .fill(
                            new Surface.Area(
                                    from,
                                    plot.top(),
                                    Math.max(1, Sketch.x(plot, chart.x(), marker.to()) - from),
                                    plot.height()),
                            Palette.HIGHLIGHT);
            sketch.text(
                    from + 2,
                    plot.top() + 6,
                    0,
                    sketch.fitted(marker.label(), plot.right() - from, Sketch.SMALL),
                    Sketch.SMALL);
        }
        for (int i = 0; i < chart.series().size(); i++) {
            series(chart.series().get(i), Palette.series(i), plot, chart.x(), chart.y());
        }
        sketch.frame(plot);
        sketch.xAxis(plot, chart.x());
        sketch.yAxis(plot, chart.y());
    }

    static List<Marker> visible(List<Marker> markers, Axis axis) {
        return markers.stream()
                .filter(marker -> marker.to() >= axis.min() && marker.from() <= axis.max())
                .toList();
    }

    void series(Series series, int colour, Surface.Area plot, Axis xAxis, Axis yAxis) {
        // What lies beyond a zoomed axis is left out, not piled up at its end.
        DoublePredicate within = share -> share > -1e-9 && share < 1 + 1e-9;
        double[] x = IntStream.range(0, series.x().length)
                .mapToDouble(i -> {
                    double share = xAxis.share(series.x()[i]);
                    boolean shown = series.style() == Series.Style.POINTS
                            ? within.test(share) && within.test(yAxis.share(series.y()[i]))
                            : within.test(share) || leadsIn(series.x(), i, xAxis);
                    return shown ? Sketch.x(plot, xAxis, series.x()[i]) : Double.NaN;
                })
                .toArray();
        double[] y = Arrays.stream(series.y())
                .map(value -> Sketch.y(plot, yAxis, value))
                .toArray();
        Surface.Pen pen = new Surface.Pen(
                colour, x.length > 4 * plot.width() ? 0.45 : 0.7, series.style() == Series.Style.DASHED);
        List<Integer> kept = new ArrayList<>();
        for (int i = 0; i <= x.length; ) {
            if (i == x.length || Double.isNaN(x[i] + y[i])) {
                if (kept.size() > 1) {
                    sketch.surface()
                            .polyline(
                                    kept.stream().mapToDouble(k -> x[k]).toArray(),
                                    kept.stream().mapToDouble(k -> y[k]).toArray(),
                                    pen);
                } else if (kept.size() == 1) {
                    // A value between two breaks has no line, and may be the peak.
                    int alone = kept.getFirst();
                    sketch.surface().fill(new Surface.Area(x[alone] - 0.6, y[alone] - 0.6, 1.2, 1.2), colour);
                }
                kept.clear();
                i++;
            } else if (series.style() == Series.Style.POINTS) {
                sketch.surface().fill(new Surface.Area(x[i] - 2, y[i] - 2, 4, 4), colour);
                i++;
            } else {
                i = keepExtremes(x, y, i, kept);
            }
        }
    }

    /** Whether a line from a point beyond the axis to one of its neighbours comes into sight. */
    private static boolean leadsIn(double[] x, int index, Axis axis) {
        return IntStream.of(index - 1, index + 1)
                .filter(i -> i >= 0 && i < x.length)
                .anyMatch(i -> x[index] < axis.min() ? x[i] > axis.min() : x[i] < axis.max());
    }

    /** Gives the first point beyond those that it reduced. */
    private static int keepExtremes(double[] x, double[] y, int from, List<Integer> kept) {
        int low = from;
        int high = from;
        int next = from + 1;
        for (; next < x.length && Math.abs(x[next] - x[from]) < FINEST && !Double.isNaN(y[next]); next++) {
            low = y[next] < y[low] ? next : low;
            high = y[next] > y[high] ? next : high;
        }
        IntStream.of(low, high).sorted().distinct().forEach(kept::add);
        return next;
    }
}
