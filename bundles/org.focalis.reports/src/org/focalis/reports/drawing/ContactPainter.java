package org.focalis.reports.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Series;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Location;

/** Implanted contacts in the colours of their values: as a scheme of shafts, strips and grids, or in three projections. */
record ContactPainter(Sketch sketch, Chart.Implantation chart) {
    static final double TALLEST = 215;
    private static final double PAGE_WIDTH = 511;
    private static final double PITCH = 15;
    private static final double LEGEND = 14;
    private static final int LONGEST_ROW = 20;
    private static final int SPARED = Palette.series(4);

    /** No theme changes these two, and the colour under them never changes either. */
    private static final int ON_DARK = 0xFEFEFE;

    private static final int ON_LIGHT = 0x010101;
    private static final List<Map.Entry<Contact.Mark, String>> LETTERS = List.of(
            Map.entry(Contact.Mark.SEIZURE_ONSET, "O onset zone"),
            Map.entry(Contact.Mark.RESECTED, "R resected"),
            Map.entry(Contact.Mark.ELOQUENT, "E eloquent"));

    /**
     * An electrode's place in the scheme, in contacts from the top left.
     *
     * @param sites indices into the chart's, by number
     * @param skipped contacts before the first that is drawn
     */
    private record Block(String name, List<Integer> sites, int skipped, int columns, double left, double top) {}

    private record Scheme(List<Block> blocks, double height) {
        static final double NAME = 2.4;
        static final double ROW = 1.3;

        static Scheme of(Chart.Implantation chart, double width) {
            List<Block> blocks = new ArrayList<>();
            double left = 0;
            double top = 0;
            double bottom = 0;
            for (List<Integer> sites : electrodes(chart)) {
                Contact first = chart.sites().get(sites.getFirst()).contact();
                int last = chart.sites().get(sites.getLast()).contact().number();
                int row = first.rowLength().orElse(Integer.MAX_VALUE);
                int skipped =
                        row > LONGEST_ROW || first.number() < 1 ? first.number() - 1 : (first.number() - 1) / row * row;
                int columns = Math.min(Math.min(row, LONGEST_ROW), last - skipped);
                if (left > 0 && left + NAME + columns > width) {
                    left = 0;
                    top = bottom;
                }
                blocks.add(new Block(first.electrode(), sites, skipped, columns, left + NAME, top));
                left += NAME + columns + 0.5;
                bottom = Math.max(bottom, top + ROW * Math.ceilDiv(last - skipped, columns) + 0.4);
            }
            return new Scheme(blocks, bottom);
        }
    }

    private static Collection<List<Integer>> electrodes(Chart.Implantation chart) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        IntStream.range(0, chart.sites().size())
                .forEach(i -> groups.computeIfAbsent(
                                chart.sites().get(i).contact().electrode(), _ -> new ArrayList<>())
                        .add(i));
        groups.values()
                .forEach(group -> group.sort(Comparator.comparingInt(
                        i -> chart.sites().get(i).contact().number())));
        return groups.values();
    }

    static double height(Chart.Implantation chart) {
        return chart.projected()
                ? 185
                : Math.clamp(
                        LEGEND
                                + PITCH
                                        * Scheme.of(chart, (PAGE_WIDTH - Sketch.COLOUR_BAR_WIDTH) / PITCH)
                                                .height(),
                        75,
                        TALLEST);
    }

    void draw(Surface.Area area) {
        Surface.Area plot = new Surface.Area(
                area.left(), area.top() + LEGEND, area.width() - Sketch.COLOUR_BAR_WIDTH, area.height() - LEGEND - 4);
        legend(area);
        sketch.colourBar(plot, chart.colour());
        if (chart.projected()) {
            projections(plot);
        } else {
            scheme(plot);
        }
    }

    private static boolean isSpared(Chart.Site site) {
        return site.toSpare() || site.contact().marks().contains(Contact.Mark.ELOQUENT);
    }

    private void legend(Surface.Area area) {
        List<Sketch.Key> keys = new ArrayList<>();
        if (chart.sites().stream().anyMatch(Chart.Site::marked)) {
            keys.add(new Sketch.Key(chart.markedMeaning(), Palette.MARKED, Series.Style.LINE));
        }
        if (chart.sites().stream().anyMatch(ContactPainter::isSpared)) {
            keys.add(new Sketch.Key("Eloquent or to spare", SPARED, Series.Style.LINE));
        }
        sketch.legend(area.left(), area.top(), area.width(), keys);
        String letters = LETTERS.stream()
                .filter(letter -> !chart.projected()
                        && chart.sites().stream()
                                .anyMatch(site -> site.contact().marks().contains(letter.getKey())))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining(", "));
        sketch.text(area.right() - Sketch.COLOUR_BAR_WIDTH, area.top() + 4, 1, letters, Sketch.SMALL);
    }

    private void scheme(Surface.Area plot) {
        double pitch = 1.4 * PITCH;
        while (pitch > 0.5
                && (pitch * Scheme.of(chart, plot.width() / pitch).height() > plot.height() + 4
                        || pitch * (Scheme.NAME + LONGEST_ROW) > plot.width())) {
            pitch *= 0.96;
        }
        Surface.Lettering name = new Surface.Lettering(Math.min(7.5, 0.7 * pitch), Palette.INK, true);
        for (Block block : Scheme.of(chart, plot.width() / pitch).blocks()) {
            double left = plot.left() + pitch * block.left;
            double top = plot.top() + pitch * block.top;
            sketch.text(left - 2, top + pitch / 2, 1, sketch.fitted(block.name, pitch * Scheme.NAME - 2, name), name);
            int rows = Math.ceilDiv(
                    chart.sites().get(block.sites.getLast()).contact().number() - block.skipped, block.columns);
            sketch.surface()
                    .fill(
                            new Surface.Area(left, top, pitch * block.columns, pitch * (1 + (rows - 1) * Scheme.ROW)),
                            Palette.SHADE);
            for (int index : block.sites) {
                int place = chart.sites().get(index).contact().number() - block.skipped - 1;
                double x = left + pitch * (place % block.columns + 0.5);
                double y = top + pitch * (Scheme.ROW * Math.floorDiv(place, block.columns) + 0.5);
                contact(index, x, y, 0.66 * pitch);
                label(chart.sites().get(index), x, y, pitch);
            }
        }
    }

    private void label(Chart.Site site, double x, double y, double pitch) {
        int ink = chart.colour().share(site.value()) < 0.55 ? ON_DARK : ON_LIGHT;
        sketch.text(x, y, 0.5, String.valueOf(site.contact().number()), new Surface.Lettering(0.4 * pitch, ink, false));
        String letters = LETTERS.stream()
                .filter(letter -> site.contact().marks().contains(letter.getKey()))
                .map(letter -> letter.getValue().substring(0, 1))
                .collect(Collectors.joining());
        sketch.text(x, y + 0.66 * pitch, 0.5, letters, new Surface.Lettering(0.34 * pitch, Palette.INK, true));
    }

    private void contact(int index, double x, double y, double size) {
        Chart.Site site = chart.sites().get(index);
        double rim = Math.max(0.9, 0.11 * size);
        if (isSpared(site)) {
            sketch.surface().fill(square(x, y, size + (site.marked() ? 4 : 3) * rim), SPARED);
        }
        if (site.marked()) {
            sketch.surface().fill(square(x, y, size + 2 * rim), Palette.MARKED);
        }
        sketch.surface().fill(square(x, y, size), Palette.scale(chart.colour().share(site.value())));
        sketch.surface().plotted(new Plot(chart, square(x, y, size), index, 1));
    }

    private static Surface.Area square(double x, double y, double size) {
        return new Surface.Area(x - size / 2, y - size / 2, size, size);
    }

    /** NaN without coordinates. */
    private double[] coordinates(ToDoubleFunction<Location.Position> along) {
        return chart.sites().stream()
                .mapToDouble(site -> site.contact()
                        .location()
                        .position()
                        .map(along::applyAsDouble)
                        .orElse(Double.NaN))
                .toArray();
    }

    private void projections(Surface.Area area) {
        List<double[]> xyz = List.of(
                coordinates(Location.Position::x),
                coordinates(Location.Position::y),
                coordinates(Location.Position::z));
        List<Axis> ranges = IntStream.range(0, 3)
                .mapToObj(i -> Axis.around("xyz".substring(i, i + 1), "mm", xyz.get(i)))
                .toList();
        // A tall pane holds two in a row.
        int columns = area.height() > 0.7 * area.width() ? 2 : 3;
        double stepAcross = area.width() / columns;
        double stepDown = Math.min(1.3 * stepAcross, columns == 2 ? area.height() / 2 : area.height() + 4);
        double width = stepAcross - 36;
        double height = stepDown - Sketch.X_AXIS_HEIGHT;
        IntToDoubleFunction extent = i -> ranges.get(i).max() - ranges.get(i).min();
        // One scale for all, with room for a name at the edge.
        double scale = Math.min(
                (width - 14) / Math.max(extent.applyAsDouble(0), extent.applyAsDouble(1)),
                (height - 14) / Math.max(extent.applyAsDouble(1), extent.applyAsDouble(2)));
        int[][] views = {{0, 1}, {0, 2}, {1, 2}};
        for (int view = 0; view < views.length; view++) {
            Surface.Area plot = new Surface.Area(
                    area.left() + view % columns * stepAcross + 32,
                    area.top() + Math.floorDiv(view, columns) * stepDown,
                    width,
                    height);
            Axis across = centred(ranges.get(views[view][0]), width / scale);
            Axis up = centred(ranges.get(views[view][1]), height / scale);
            sketch.frame(plot);
            sketch.xAxis(plot, across);
            sketch.yAxis(plot, up);
            projection(
                    plot,
                    Arrays.stream(xyz.get(views[view][0]))
                            .map(value -> Sketch.x(plot, across, value))
                            .toArray(),
                    Arrays.stream(xyz.get(views[view][1]))
                            .map(value -> Sketch.y(plot, up, value))
                            .toArray());
        }
    }

    private static Axis centred(Axis axis, double length) {
        double middle = (axis.min() + axis.max()) / 2;
        return new Axis(axis.label(), axis.unit(), middle - length / 2, middle + length / 2);
    }

    private void projection(Surface.Area plot, double[] x, double[] y) {
        List<List<Integer>> electrodes = electrodes(chart).stream()
                .map(sites -> sites.stream().filter(i -> !Double.isNaN(x[i])).toList())
                .filter(sites -> !sites.isEmpty())
                .toList();
        for (List<Integer> sites : electrodes) {
            for (int i = 1; i < sites.size(); i++) {
                int from = sites.get(i - 1);
                int to = sites.get(i);
                Contact contact = chart.sites().get(from).contact();
                if (chart.sites().get(to).contact().number() == contact.number() + 1
                        && contact.number() % contact.rowLength().orElse(Integer.MAX_VALUE) != 0) {
                    sketch.line(x[from], y[from], x[to], y[to], Sketch.FRAME);
                }
            }
        }
        // Where contacts hide each other, the higher value stays in sight.
        List<Integer> rising = electrodes.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(
                        i -> Double.isNaN(chart.sites().get(i).value())
                                ? -1
                                : chart.sites().get(i).value()))
                .toList();
        rising.forEach(i -> contact(i, x[i], y[i], 3.6));
        List<Surface.Area> taken =
                new ArrayList<>(rising.stream().map(i -> square(x[i], y[i], 4)).toList());
        for (List<Integer> sites : electrodes) {
            String name =
                    sketch.fitted(chart.sites().get(sites.getFirst()).contact().electrode(), 30, Sketch.LABEL);
            double width = sketch.surface().width(name, Sketch.LABEL);
            sites.reversed().stream()
                    .flatMap(i -> Stream.of(
                            new Surface.Area(x[i] - width / 2, y[i] - 11, width, 7),
                            new Surface.Area(x[i] - width / 2, y[i] + 4, width, 7),
                            new Surface.Area(x[i] + 4, y[i] - 3.5, width, 7),
                            new Surface.Area(x[i] - 4 - width, y[i] - 3.5, width, 7)))
                    .filter(place -> place.left() > plot.left()
                            && place.right() < plot.right()
                            && place.top() > plot.top()
                            && place.bottom() < plot.bottom()
                            && taken.stream().noneMatch(other -> overlap(place, other)))
                    .findFirst()
                    .ifPresent(place -> {
                        taken.add(place);
                        sketch.text(place.left(), place.top() + 3.5, 0, name, Sketch.LABEL);
                    });
        }
    }

    private static boolean overlap(Surface.Area a, Surface.Area b) {
        return a.left() < b.right() && b.left() < a.right() && a.top() < b.bottom() && b.top() < a.bottom();
    }
}
