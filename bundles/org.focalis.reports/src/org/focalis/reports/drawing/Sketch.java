package org.focalis.reports.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Series;

/** The marks that all kinds of chart share. */
record Sketch(Surface surface) {
    static final Surface.Lettering SMALL = new Surface.Lettering(7, Palette.MUTED, false);
    static final Surface.Lettering LABEL = new Surface.Lettering(7, Palette.INK, false);
    static final Surface.Pen FRAME = new Surface.Pen(Palette.MUTED, 0.5, false);
    static final Surface.Pen GRID = new Surface.Pen(Palette.RULE, 0.4, false);

    /** Under a plot: the ticks, their labels and the axis's title. */
    static final double X_AXIS_HEIGHT = 24;

    static final double LINE_HEIGHT = 10;
    static final double COLOUR_BAR_WIDTH = 38;

    private static final double TICK = 2.5;

    /** An entry of a legend. */
    record Key(String name, int colour, Series.Style style) {}

    static double x(Surface.Area plot, Axis axis, double value) {
        return plot.left() + plot.width() * Math.clamp(axis.share(value), 0, 1);
    }

    static double y(Surface.Area plot, Axis axis, double value) {
        return plot.bottom() - plot.height() * Math.clamp(axis.share(value), 0, 1);
    }

    void line(double x1, double y1, double x2, double y2, Surface.Pen pen) {
        surface.polyline(new double[] {x1, x2}, new double[] {y1, y2}, pen);
    }

    void frame(Surface.Area area) {
        surface.polyline(
                new double[] {area.left(), area.right(), area.right(), area.left(), area.left()},
                new double[] {area.top(), area.top(), area.bottom(), area.bottom(), area.top()},
                FRAME);
    }

    /** Centred on {@code y}; {@code anchor} is 0 to start at {@code x}, 0.5 to centre on it, 1 to end at it. */
    void text(double x, double y, double anchor, String text, Surface.Lettering lettering) {
        surface.text(x - anchor * surface.width(text, lettering), y + 0.35 * lettering.size(), text, lettering, false);
    }

    /** The text, cut short with an ellipsis if it is wider than {@code room}. */
    String fitted(String text, double room, Surface.Lettering lettering) {
        String shown = text;
        for (int kept = Math.min(200, text.codePointCount(0, text.length())) - 1;
                kept > 0 && surface.width(shown, lettering) > room + 0.01;
                kept--) {
            shown = text.substring(0, text.offsetByCodePoints(0, kept)) + "…";
        }
        return shown;
    }

    double widest(List<String> labels, double most, Surface.Lettering lettering) {
        return Math.min(
                most,
                labels.stream()
                        .mapToDouble(label -> surface.width(label, lettering))
                        .max()
                        .orElse(0));
    }

    void xAxis(Surface.Area plot, Axis axis) {
        int most = (int) (plot.width() / 30);
        // One tick alone gives no scale.
        most = Ticks.of(axis, most).length < 2 ? 2 * Math.max(2, most) : most;
        double[] ticks = Ticks.of(axis, most);
        while (most > 1
                && ticks.length > 2
                && widest(labels(ticks), 100, SMALL) + 6 > x(plot, axis, ticks[1]) - x(plot, axis, ticks[0])) {
            ticks = Ticks.of(axis, --most);
        }
        for (double tick : ticks) {
            line(x(plot, axis, tick), plot.bottom(), x(plot, axis, tick), plot.bottom() + TICK, FRAME);
            // A long label at the axis's end would leave the chart.
            if (x(plot, axis, tick) + surface.width(Ticks.label(tick), SMALL) / 2 <= plot.right() + 10) {
                text(x(plot, axis, tick), plot.bottom() + 8, 0.5, Ticks.label(tick), SMALL);
            }
        }
        text(plot.left() + plot.width() / 2, plot.bottom() + 18, 0.5, Ticks.title(axis), SMALL);
    }

    /** The room that {@link #yAxis} takes to the left of a plot. */
    double yAxisWidth(Axis axis, double height) {
        return Math.max(32, 17 + widest(labels(verticalTicks(axis, height)), 80, SMALL));
    }

    void yAxis(Surface.Area plot, Axis axis) {
        for (double tick : verticalTicks(axis, plot.height())) {
            line(plot.left() - TICK, y(plot, axis, tick), plot.left(), y(plot, axis, tick), FRAME);
            text(plot.left() - TICK - 1.5, y(plot, axis, tick), 1, Ticks.label(tick), SMALL);
        }
        upright(plot.left() - yAxisWidth(axis, plot.height()) + 7, plot, Ticks.title(axis));
    }

    /** To the right of a plot. */
    void colourBar(Surface.Area plot, Axis axis) {
        Surface.Area bar = new Surface.Area(plot.right() + 4, plot.top(), 6, Math.min(plot.height(), 130));
        surface.pixels(
                bar,
                1,
                IntStream.range(0, 64).map(i -> Palette.scale(1 - i / 63.0)).toArray());
        double[] ticks = verticalTicks(axis, bar.height());
        for (double tick : ticks) {
            text(bar.right() + 2, y(bar, axis, tick), 0, Ticks.label(tick), SMALL);
        }
        upright(bar.right() + 10 + widest(labels(ticks), 24, SMALL), bar, Ticks.title(axis));
    }

    private void upright(double x, Surface.Area beside, String text) {
        surface.text(x, beside.top() + (beside.height() + surface.width(text, SMALL)) / 2, text, SMALL, true);
    }

    private static double[] verticalTicks(Axis axis, double height) {
        int most = Math.max(3, (int) (height / 14));
        // One tick alone gives no scale.
        return Ticks.of(axis, Ticks.of(axis, most).length < 2 ? 2 * most : most);
    }

    private static List<String> labels(double[] ticks) {
        return Arrays.stream(ticks).mapToObj(Ticks::label).toList();
    }

    /** Writes the keys in rows from {@code top} on, and gives the height that they took. */
    double legend(double left, double top, double width, List<Key> keys) {
        double x = left;
        double y = top + 4;
        for (Key key : keys) {
            double swatch = key.style == Series.Style.POINTS ? 5 : 9;
            String name = fitted(key.name, width - swatch - 2, SMALL);
            double needed = swatch + 2 + surface.width(name, SMALL);
            if (x > left && x + needed > left + width) {
                x = left;
                y += LINE_HEIGHT;
            }
            if (key.style == Series.Style.POINTS) {
                surface.fill(new Surface.Area(x, y - 2.5, swatch, 5), key.colour);
            } else {
                line(x, y, x + swatch, y, new Surface.Pen(key.colour, 1, key.style == Series.Style.DASHED));
            }
            text(x + swatch + 2, y, 0, name, SMALL);
            x += needed + 6;
        }
        return y - top - 4 + LINE_HEIGHT;
    }
}
