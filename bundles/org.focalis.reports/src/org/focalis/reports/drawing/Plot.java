package org.focalis.reports.drawing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.Span;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Series;
import org.focalis.core.io.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Where a chart's data were drawn, so that a screen can tell what lies under the pointer.
 *
 * @param first with {@code count}, the bars that this plot holds, since long lists are set in columns; or its one contact
 */
public record Plot(Chart chart, Surface.Area area, int first, int count) {
    private static final Map<String, Double> SECONDS = Map.of("s", 1.0, "min", 60.0, "h", 3600.0);

    /**
     * What is at a place.
     *
     * @param names of its bar, row or column, which may be channels
     * @param time in the recording, if the chart runs over that
     */
    public record Readout(String text, List<String> names, Optional<Span> time) {}

    static Plot of(Chart chart, Surface.Area area) {
        return new Plot(chart, area, 0, 0);
    }

    /** A bar's label belongs to it. */
    public boolean contains(double x, double y) {
        double labels = chart instanceof Chart.Bars || chart instanceof Chart.Boxes ? 30 : 0;
        return x >= area.left() - labels && x <= area.right() && y >= area.top() && y < area.bottom();
    }

    double across(double x) {
        return Math.clamp((x - area.left()) / area.width(), 0, 1);
    }

    double down(double y) {
        return Math.clamp((y - area.top()) / area.height(), 0, 1);
    }

    static int cell(double share, int cells) {
        return Math.min(cells - 1, (int) (share * cells));
    }

    /** Undoes {@link Axis#share}. */
    static double value(Axis axis, double share) {
        return axis.logarithmic()
                ? axis.min() * Math.pow(axis.max() / axis.min(), share)
                : axis.min() + share * (axis.max() - axis.min());
    }

    public Optional<Readout> at(double x, double y) {
        return Optional.ofNullable(
                switch (chart) {
                    case Chart.Bars bars
                    when count > 0 -> {
                        Chart.Bar bar = bars.bars().get(first + cell(down(y), count));
                        yield new Readout(
                                bar.label() + ": " + words(bars.values(), bar.value())
                                        + (bar.marked() ? " (" + bars.markedMeaning() + ")" : ""),
                                List.of(bar.label()),
                                Optional.empty());
                    }
                    case Chart.Boxes boxes
                    when !boxes.boxes().isEmpty() -> {
                        Chart.Box box =
                                boxes.boxes().get(cell(down(y), boxes.boxes().size()));
                        yield new Readout(
                                box.label() + ": median " + words(boxes.values(), box.median()) + ", quartiles "
                                        + number(box.lowerQuartile()) + " to " + number(box.upperQuartile())
                                        + ", whiskers " + number(box.low()) + " to " + number(box.high()),
                                List.of(box.label()),
                                Optional.empty());
                    }
                    case Chart.Implantation contacts -> {
                        Chart.Site site = contacts.sites().get(first);
                        yield new Readout(
                                site.contact().name() + ": " + words(contacts.colour(), site.value()) + " on "
                                        + site.channel(),
                                List.of(site.channel()),
                                Optional.empty());
                    }
                    case Chart.Lines lines -> nearest(lines, x, y);
                    case Chart.Image image
                    when hasCells(image.values()) -> {
                        int row = cell(1 - down(y), image.values().length);
                        int column = cell(across(x), image.values()[row].length);
                        yield new Readout(
                                place(image.x(), value(image.x(), (column + 0.5) / image.values()[row].length)) + ", "
                                        + words(image.y(), value(image.y(), (row + 0.5) / image.values().length)) + ": "
                                        + words(image.colour(), image.values()[row][column]),
                                List.of(),
                                time(image.x(), column, image.values()[row].length));
                    }
                    case Chart.HeatMap map
                    when hasCells(map.values()) -> {
                        int row = cell(down(y), map.values().length);
                        int column = cell(across(x), map.values()[row].length);
                        yield new Readout(
                                map.rows().get(row) + ", "
                                        + place(map.x(), value(map.x(), (column + 0.5) / map.values()[row].length))
                                        + ": " + words(map.colour(), map.values()[row][column]),
                                List.of(map.rows().get(row).replaceFirst(" •$", "")),
                                time(map.x(), column, map.values()[row].length));
                    }
                    case Chart.Matrix matrix
                    when hasCells(matrix.values()) -> {
                        int row = cell(down(y), matrix.values().length);
                        int column = cell(across(x), matrix.values()[row].length);
                        List<String> names =
                                List.of(matrix.rows().get(row), matrix.columns().get(column));
                        yield new Readout(
                                String.join(", ", names) + ": " + words(matrix.colour(), matrix.values()[row][column]),
                                names,
                                Optional.empty());
                    }
                    default -> null;
                });
    }

    static boolean hasCells(double[][] values) {
        return values.length > 0 && values[0].length > 0;
    }

    private @Nullable Readout nearest(Chart.Lines lines, double x, double y) {
        Series best = null;
        int index = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Series series : lines.series()) {
            for (int i = 0; i < series.x().length; i++) {
                double distance = Math.hypot(
                        area.left() + area.width() * lines.x().share(series.x()[i]) - x,
                        area.bottom() - area.height() * lines.y().share(series.y()[i]) - y);
                if (distance < least) {
                    least = distance;
                    best = series;
                    index = i;
                }
            }
        }
        if (best == null) {
            return null;
        }
        double at = best.x()[index];
        return new Readout(
                (best.name().isEmpty() ? "" : best.name() + ", ") + place(lines.x(), at) + ": "
                        + words(lines.y(), best.y()[index]),
                List.of(best.name()),
                time(lines.x(), at, at));
    }

    private static Optional<Span> time(Axis axis, int column, int columns) {
        return time(axis, value(axis, (double) column / columns), value(axis, (column + 1.0) / columns));
    }

    private static Optional<Span> time(Axis axis, double from, double to) {
        return Optional.ofNullable(SECONDS.get(axis.unit()))
                .filter(_ -> axis.label().equals(Axis.TIME))
                .map(unit -> new Span(from * unit, to * unit));
    }

    /** With enough decimals for a thousandth of the axis, since times far into a recording differ only there. */
    private static String place(Axis axis, double value) {
        int decimals = (int) Math.clamp(3 - Math.floor(Math.log10(axis.max() - axis.min())), 0, 9);
        return ((axis.logarithmic() ? number(value) : Numbers.rounded(value, decimals)) + " " + axis.unit()).strip();
    }

    private static String words(Axis axis, double value) {
        return Double.isNaN(value)
                ? "no value"
                : (number(value) + " " + axis.unit().replace("1/min", "a minute")).strip();
    }

    private static String number(double value) {
        return Numbers.significant(value, 4);
    }
}
