package org.focalis.reports.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.focalis.core.Span;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Series;
import org.focalis.core.io.Numbers;
import org.focalis.core.result.Row;
import org.junit.jupiter.api.Test;

/** What the pointer reads is what was drawn there, before and after a zoom. */
class InteractionTest {
    private static final Axis RATE = new Axis("Rate", "1/min", 0, 100);
    private static final Chart.HeatMap MAP = new Chart.HeatMap(
            new Axis(Axis.TIME, "min", 10, 14),
            List.of("A", "B", "C"),
            RATE,
            new double[][] {{1, 2, 3, 4}, {5, 6, 7, Double.NaN}, {9, 10, 11, 12}},
            List.of());

    private static final class Screen implements Surface {
        final List<Plot> plots = new ArrayList<>();
        final Map<String, double[]> texts = new HashMap<>();

        Screen(Chart chart) {
            Charts.draw(chart, this, new Area(0, 0, 500, Charts.height(chart)));
        }

        Plot.Readout read(int plot, double across, double down) {
            Area area = plots.get(plot).area();
            return plots.get(plot)
                    .at(area.left() + across * area.width(), area.top() + down * area.height())
                    .orElseThrow();
        }

        Chart zoom(Chart whole, int plot, double left, double right, double top, double bottom) {
            Area area = plots.get(plot).area();
            return Zoom.of(
                    whole,
                    plots.get(plot),
                    new Area(
                            area.left() + left * area.width(),
                            area.top() + top * area.height(),
                            (right - left) * area.width(),
                            (bottom - top) * area.height()));
        }

        @Override
        public void plotted(Plot plot) {
            plots.add(plot);
        }

        @Override
        public void text(double x, double y, String text, Lettering lettering, boolean upwards) {
            texts.put(text, new double[] {x + width(text, lettering), y - 0.35 * lettering.size()});
        }

        @Override
        public double width(String text, Lettering lettering) {
            return 4.0 * text.length();
        }

        @Override
        public void fill(Area area, int colour) {}

        @Override
        public void polyline(double[] x, double[] y, Pen pen) {}

        @Override
        public void pixels(Area area, int columns, int[] colours) {}
    }

    @Property(tries = 30, seed = "2")
    void theBarBesideALabelIsThatLabelsInEveryColumn(@ForAll @IntRange(min = 1, max = 200) int count) {
        List<Chart.Bar> bars = IntStream.range(0, count)
                .mapToObj(i -> new Chart.Bar("ch" + i, "e" + i / 7, i / 2.0, false))
                .toList();
        Screen screen = new Screen(new Chart.Bars(RATE, bars, "", Optional.empty()));
        for (Chart.Bar bar : bars) {
            double[] at = screen.texts.get(bar.label());
            Plot plot = screen.plots.stream()
                    .filter(one -> one.contains(at[0] + 10, at[1]))
                    .findFirst()
                    .orElseThrow();
            assertEquals(
                    new Plot.Readout(
                            bar.label() + ": " + Numbers.exact(bar.value()) + " a minute",
                            List.of(bar.label()),
                            Optional.empty()),
                    plot.at(at[0] + 10, at[1]).orElseThrow());
        }
    }

    @Test
    void aCellLeadsToItsChannelAndItsSecondsAlsoWhenZoomed() {
        Screen whole = new Screen(MAP);
        Plot.Readout cell = new Plot.Readout("B, 12.5 min: 7 a minute", List.of("B"), Optional.of(new Span(720, 780)));
        assertEquals(cell, whole.read(0, 0.6, 0.5));
        assertEquals("B, 13.5 min: no value", whole.read(0, 1, 0.5).text());
        Screen zoomed = new Screen(whole.zoom(MAP, 0, 0.55, 0.9, 0.4, 0.9));
        assertEquals(cell, zoomed.read(0, 0.1, 0.1));
        assertEquals("C, 13.5 min: 12 a minute", zoomed.read(0, 0.9, 0.9).text());
    }

    @Test
    void anImageCountsItsRowsFromTheBottomAndZoomsInItsOwnPanel() {
        Chart.Image image = new Chart.Image(
                new Axis("Lag", "s", 0, 2),
                new Axis("", "Hz", 1, 10_000, true),
                new Axis("", "dB", 0, 9),
                new double[][] {{1, 2}, {3, 4}},
                List.of(),
                List.of());
        Chart panels = new Chart.Panels(List.of(List.of(new Chart.Panel("map", MAP), new Chart.Panel("image", image))));
        Screen whole = new Screen(panels);
        Plot.Readout corner = new Plot.Readout("1.5 s, 1000 Hz: 4 dB", List.of(), Optional.empty());
        assertEquals(corner, whole.read(1, 0.9, 0.1));
        Screen zoomed = new Screen(whole.zoom(panels, 1, 0.6, 1, 0, 0.4));
        assertEquals(corner, zoomed.read(1, 0.1, 0.9));
        assertEquals(MAP, zoomed.plots.getFirst().chart());
    }

    @Test
    void linesMatricesAndBoxesReadTheirValues() {
        Chart lines = new Chart.Lines(
                new Axis(Axis.TIME, "s", 86_400, 86_401),
                new Axis("", "µV", 0, 10),
                List.of(new Series("raw", Series.Style.LINE, new double[] {86_400, 86_400.25, 86_401}, new double[] {
                    0, 8, Double.NaN
                })),
                List.of());
        assertEquals(
                new Plot.Readout("raw, 86400.25 s: 8 µV", List.of("raw"), Optional.of(new Span(86_400.25, 86_400.25))),
                new Screen(lines).read(0, 0.9, 0.1));
        assertEquals(
                List.of("N2", "B"),
                new Screen(new Chart.Matrix(
                                List.of("W", "N2"), List.of("A", "B"), RATE, new double[][] {{1, 2}, {3, 4}}))
                        .read(0, 0.9, 0.9)
                        .names());
        assertEquals(
                "b: median 3 a minute, quartiles 2 to 4, whiskers 1 to 5",
                new Screen(new Chart.Boxes(
                                RATE, List.of(new Chart.Box("a", 0, 0, 0, 0, 0), new Chart.Box("b", 1, 2, 3, 4, 5))))
                        .read(0, 0.5, 0.9)
                        .text());
    }

    @Test
    void theTableOfAFigureHasEachValueAtItsPlace() {
        List<Row> rows = new ArrayList<>();
        ChartTable.forEach(new Figure("Rates", "", MAP), rows::add);
        assertEquals(12, rows.size());
        assertEquals(
                List.of("Rates", "B", "n/a", "12.5", "Time (min)", "n/a", "n/a", "7", "Rate (1/min)"),
                rows.get(6).cells());
        assertEquals("n/a", rows.get(7).cells().get(7));
    }

    @Test
    void anSvgFileIsXmlInWhichTextStaysText() throws Exception {
        String title = "</text><script>alert(1)</script> & \"x\"";
        org.w3c.dom.Document svg = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        FigureSheet.svg(new Figure(title, "a\u0001b", MAP)).getBytes(StandardCharsets.UTF_8)));
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertEquals(title, svg.getElementsByTagName("text").item(0).getTextContent());
    }
}
