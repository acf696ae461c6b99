package org.focalis.reports.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;
import org.focalis.core.result.Review;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Signature;
import org.focalis.core.result.Tables;
import org.focalis.reports.drawing.Condenser;
import org.focalis.testkit.MemoryRecording;
import org.junit.jupiter.api.Test;

/** A week of windows, in figures that no analysis has reduced, as a site's need not. */
class LongReportTest {
    /** Of 30 s. */
    private static final int WINDOWS = 20_160;

    private static final Axis WEEK = new Axis(Axis.TIME, "h", 0, 168);
    private static final Axis VALUE = new Axis("Value", "µV", -10, 10);
    private static final int PEAK = 12_345;

    private record Week(List<Figure> figures, List<String> findings) implements Result {
        @Override
        public Declaration declaration() {
            return Declaration.of("A week", "Windows.");
        }

        @Override
        public Provenance provenance() {
            return new Provenance(
                    1,
                    "site.week",
                    "2026-01-01T00:00:00Z",
                    List.of(),
                    true,
                    Map.of(),
                    "recorded",
                    new Provenance.Selection(List.of("A1"), 0, 604_800, List.of(), List.of(), Map.of()),
                    Map.of(),
                    0,
                    findings,
                    List.of());
        }

        @Override
        public Recording recording() {
            return MemoryRecording.labelled("A1");
        }

        @Override
        public Tables tables() {
            return new Tables() {
                @Override
                public List<Schema> schemas() {
                    return List.of();
                }

                @Override
                public void forEach(String table, Consumer<Row> action) {
                    throw new IllegalArgumentException(table);
                }
            };
        }

        @Override
        public List<Result> parts() {
            return List.of();
        }

        @Override
        public Review review() {
            return new Review(0, 0, 0, 0, List.of());
        }

        @Override
        public Optional<Signature> signature() {
            return Optional.empty();
        }

        @Override
        public Optional<Figure> eventFigure(Row event) {
            return Optional.empty();
        }

        @Override
        public Optional<Figure> channelFigure(int channel) {
            return Optional.empty();
        }
    }

    private static double hour(int window) {
        return window / 120.0;
    }

    /** Noise within ±2, with one trough of −9 and no values from 24 to 30 h. */
    private static double[] values(int channel) {
        double[] values = new Random(channel).doubles(WINDOWS, -2, 2).toArray();
        values[PEAK] = -9;
        Arrays.fill(values, 24 * 120, 30 * 120, Double.NaN);
        return values;
    }

    private static List<Marker> seizures() {
        return IntStream.range(0, 300)
                .mapToObj(i -> new Marker(i * 0.55, i * 0.55 + 0.02, "seizure"))
                .toList();
    }

    private static Figure lines(int channels, Series.Style style) {
        double[] hours =
                IntStream.range(0, WINDOWS).mapToDouble(LongReportTest::hour).toArray();
        return new Figure(
                "Lines",
                "",
                new Chart.Lines(
                        WEEK,
                        VALUE,
                        IntStream.range(0, channels)
                                .mapToObj(c -> new Series("A" + c, style, hours, values(c)))
                                .toList(),
                        seizures()));
    }

    private static Figure map(int channels) {
        // Waking by day; by night N2 with an epoch of N1 in every five.
        Stream<Marker> epochs = IntStream.range(0, WINDOWS)
                .mapToObj(w -> new Marker(hour(w), hour(w + 1), hour(w) % 24 < 16 ? "W" : w % 5 == 0 ? "N1" : "N2"));
        return new Figure(
                "Map",
                "",
                new Chart.HeatMap(
                        WEEK,
                        IntStream.range(0, channels).mapToObj(c -> "A" + c).toList(),
                        VALUE,
                        IntStream.range(0, channels)
                                .mapToObj(LongReportTest::values)
                                .toArray(double[][]::new),
                        Stream.concat(epochs, seizures().stream()).toList(),
                        IntStream.range(0, WINDOWS)
                                .mapToObj(w -> new Marker(hour(w), hour(w), "A" + w % 2))
                                .toList()));
    }

    @Test
    void theReportStaysSmallAndSaysWhatItCondensed() throws IOException {
        Result week = new Week(
                List.of(
                        map(200),
                        lines(30, Series.Style.LINE),
                        lines(4, Series.Style.POINTS),
                        new Figure(
                                "Bars",
                                "",
                                new Chart.Bars(
                                        VALUE,
                                        IntStream.range(0, WINDOWS)
                                                .mapToObj(w -> new Chart.Bar("W" + w, "", w % 10, false))
                                                .toList(),
                                        "",
                                        Optional.empty()))),
                IntStream.range(0, WINDOWS)
                        .mapToObj(w -> "Window " + w + " is of note.")
                        .toList());
        ByteArrayOutputStream html = new ByteArrayOutputStream();
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        new HtmlReport().write(week, html);
        new PdfReport().write(week, pdf);
        assertTrue(html.size() < 2_000_000 && pdf.size() < 1_000_000, html.size() + " and " + pdf.size() + " bytes");
        try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
            assertTrue(document.getNumberOfPages() <= 10, document.getNumberOfPages() + " pages");
        }
        String page = html.toString(StandardCharsets.UTF_8);
        Stream.of(
                        "Map (condensed)",
                        "200 × 20160 cells are joined into 200 × 960",
                        "300 marks (seizure)",
                        "commonest stage of each 0.35 h",
                        "the legend of 30 series is left out",
                        "one dot stands for",
                        "320 of 20160 bars",
                        "20060 more are in result.json",
                        "20060 more are in provenance.json")
                .forEach(words -> assertTrue(page.contains(words), words));
    }

    @Test
    void aCondensedMapKeepsAnExtremeAGapAndTheStagesInTheirPlaces() {
        Chart.HeatMap map = (Chart.HeatMap) Condenser.of(map(2)).chart();
        double[] row = map.values()[1];
        assertEquals(
                List.of(PEAK * row.length / WINDOWS),
                IntStream.range(0, row.length).filter(i -> row[i] == -9).boxed().toList());
        // The cells that lie wholly between 24 and 30 h.
        assertEquals(
                IntStream.range(138, 171).boxed().toList(),
                IntStream.range(0, row.length)
                        .filter(i -> Double.isNaN(row[i]))
                        .boxed()
                        .toList());
        Map.of(10.0, "W", 20.0, "N2", 164.0, "N2")
                .forEach((time, stage) -> assertEquals(
                        List.of(stage),
                        map.markers().stream()
                                .filter(marker ->
                                        !marker.label().isEmpty() && marker.from() <= time && time < marker.to())
                                .map(Marker::label)
                                .toList()));
    }

    @Test
    void aCondensedLineKeepsAnExtremeAndBreaksAtAGapAndASmallFigureIsLeftAlone() {
        Series line = ((Chart.Lines) Condenser.of(lines(3, Series.Style.LINE)).chart())
                .series()
                .getFirst();
        assertTrue(line.x().length <= 2000);
        assertEquals(
                List.of(hour(PEAK)),
                IntStream.range(0, line.x().length)
                        .filter(i -> line.y()[i] == -9)
                        .mapToObj(i -> line.x()[i])
                        .toList());
        assertEquals(
                List.of(hour(30 * 120 - 1)),
                IntStream.range(0, line.x().length)
                        .filter(i -> Double.isNaN(line.y()[i]))
                        .mapToObj(i -> line.x()[i])
                        .toList());
        Figure small = new Figure("Small", "", new Chart.Lines(WEEK, VALUE, List.of(line), List.of()));
        assertSame(small, Condenser.of(small));
    }
}
