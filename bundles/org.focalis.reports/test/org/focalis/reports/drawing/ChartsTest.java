package org.focalis.reports.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of chart stays within its area, and no two texts overlap. */
class ChartsTest {
    private static final Axis TIME = new Axis("Time", "s", 86_400.25, 86_400.75);

    private static final class Recorder implements Surface {
        final List<Area> texts = new ArrayList<>();
        final List<Area> marks = new ArrayList<>();

        @Override
        public void fill(Area area, int colour) {
            marks.add(area);
        }

        @Override
        public void polyline(double[] x, double[] y, Pen pen) {
            IntStream.range(0, x.length).forEach(i -> marks.add(new Area(x[i], y[i], 0, 0)));
        }

        @Override
        public void pixels(Area area, int columns, int[] colours) {
            marks.add(area);
        }

        @Override
        public void text(double x, double y, String text, Lettering lettering, boolean upwards) {
            double height = 0.75 * lettering.size();
            double width = width(text, lettering);
            if (!text.isEmpty()) {
                texts.add(
                        upwards
                                ? new Area(x - height, y - width, height, width)
                                : new Area(x, y - height, width, height));
            }
        }

        @Override
        public double width(String text, Lettering lettering) {
            return 0.55 * lettering.size() * text.length();
        }
    }

    /** A grid of 64, then shafts of 12. */
    private static List<Chart.Site> sites(List<String> names, double[] values) {
        Random random = new Random(1);
        return IntStream.range(0, values.length)
                .mapToObj(i -> {
                    Location place = new Location(
                            Optional.empty(),
                            Optional.empty(),
                            Optional.empty(),
                            Optional.empty(),
                            Optional.of(new Location.Position(
                                    random.nextDouble(-70, 70), random.nextDouble(-90, 60), random.nextDouble(70))));
                    Contact contact = new Contact(
                            names.get(i < 64 ? 0 : (i - 52) / 12),
                            i < 64 ? i + 1 : (i - 64) % 12 + 1,
                            i < 64 ? OptionalInt.of(8) : OptionalInt.empty(),
                            place,
                            i % 3 == 0 ? Set.of() : EnumSet.allOf(Contact.Mark.class));
                    return new Chart.Site(contact, names.get(i), values[i], i % 2 == 0, false);
                })
                .toList();
    }

    static Stream<Chart> charts() {
        return Stream.of(1, 35, 300).flatMap(count -> {
            List<String> names = IntStream.range(0, count)
                    .mapToObj(i -> i == 0 ? "a very long label ".repeat(9) : "LAH" + i)
                    .toList();
            Random random = new Random(count);
            double[][] values = names.stream()
                    .map(name -> random.doubles(count, 0, 9).toArray())
                    .toArray(double[][]::new);
            values[0][0] = Double.NaN;
            Axis colour = Axis.fromZero("Rate", "1/min", values);
            List<Marker> markers = List.of(new Marker(86_400.3, 86_400.4, "seizure"), new Marker(0, 1, "elsewhere"));
            Chart lines = new Chart.Lines(
                    TIME,
                    Axis.around("", "µV", values),
                    List.of(new Series(
                            "Raw",
                            Series.Style.LINE,
                            random.doubles(count, TIME.min(), TIME.max())
                                    .sorted()
                                    .toArray(),
                            values[0])),
                    markers);
            Chart image = new Chart.Image(TIME, new Axis("", "Hz", 1, 200, true), colour, values, List.of(), markers);
            return Stream.<Chart>of(
                    new Chart.Bars(
                            colour,
                            IntStream.range(0, count)
                                    .mapToObj(i -> new Chart.Bar(names.get(i), "" + i / 7, values[0][i], i == 1))
                                    .toList(),
                            "Area",
                            Optional.of(new Marker(4, 4, "half"))),
                    new Chart.HeatMap(
                            TIME, names, colour, values, markers, List.of(new Marker(86_400.5, 86_400.5, "LAH1"))),
                    new Chart.Implantation(colour, sites(names, values[0]), "Focus", false),
                    new Chart.Implantation(colour, sites(names, values[0]), "Focus", true),
                    new Chart.Matrix(names, names, colour, values),
                    new Chart.Boxes(
                            colour,
                            names.stream()
                                    .map(name -> new Chart.Box(name, 0, 0.2, 0.3, 0.5, 1))
                                    .toList()),
                    new Chart.Panels(List.of(
                            List.of(new Chart.Panel("One", lines)),
                            List.of(new Chart.Panel("Two", image), new Chart.Panel("Three", lines)))));
        });
    }

    @ParameterizedTest(name = "chart {index}")
    @MethodSource("charts")
    void fitsAndStaysLegible(Chart chart) {
        Recorder surface = new Recorder();
        double height = Charts.height(chart);
        Charts.draw(chart, surface, new Surface.Area(0, 0, 511, height));
        assertFalse(surface.texts.isEmpty());
        Stream.concat(surface.marks.stream(), surface.texts.stream())
                .forEach(area -> assertTrue(
                        area.left() >= -1 && area.top() >= -1 && area.right() <= 512 && area.bottom() <= height + 1,
                        area.toString()));
        for (int i = 0; i < surface.texts.size(); i++) {
            Surface.Area a = surface.texts.get(i);
            surface.texts
                    .subList(0, i)
                    .forEach(b -> assertFalse(
                            a.left() < b.right()
                                    && b.left() < a.right()
                                    && a.top() < b.bottom()
                                    && b.top() < a.bottom(),
                            a + " overlaps " + b));
        }
    }

    @Test
    void aSingleSampleSpikeSurvivesInALongTrace() {
        double[] y = new double[100_000];
        y[54_321] = 1;
        Recorder surface = new Recorder();
        Series series = new Series(
                "",
                Series.Style.LINE,
                IntStream.range(0, y.length).asDoubleStream().toArray(),
                y);
        new LinePainter(new Sketch(surface))
                .series(
                        series,
                        0,
                        new Surface.Area(0, 0, 100, 50),
                        new Axis("", "", 0, y.length),
                        new Axis("", "", 0, 1));
        assertTrue(surface.marks.size() < 1000);
        assertEquals(1, surface.marks.stream().filter(mark -> mark.top() == 0).count());
    }
}
