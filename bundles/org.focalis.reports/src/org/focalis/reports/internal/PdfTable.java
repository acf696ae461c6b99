package org.focalis.reports.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.reports.drawing.Palette;
import org.focalis.reports.drawing.Surface;

/** A table that runs over pages, repeating its headings. */
final class PdfTable {
    private static final Surface.Lettering CELL = new Surface.Lettering(8, Palette.INK, false);
    private static final Surface.Lettering HEAD = new Surface.Lettering(7.5, Palette.MUTED, true);
    private static final double LINE = 10;
    private static final double PADDING = 4;
    private static final double LONGEST_WORD = 130;

    private final PdfPages pages;
    private final Block.Table table;
    private final double[] widths;

    PdfTable(PdfPages pages, Block.Table table) {
        this.pages = pages;
        this.table = table;
        double[] least = measure(text -> Stream.of(text.split(" ", 0)), LONGEST_WORD);
        double[] wanted = measure(Stream::of, PdfPages.WIDTH);
        double leastSum = Arrays.stream(least).sum();
        double wantedSum = Arrays.stream(wanted).sum();
        this.widths = new double[least.length];
        if (wantedSum <= PdfPages.WIDTH) {
            // Numbers spread over the page; text stays together and its last column takes the rest.
            boolean spread = table.numeric().contains(true);
            Arrays.setAll(
                    widths,
                    i -> wanted[i]
                            + (PdfPages.WIDTH - wantedSum)
                                    * (spread ? 1.0 / widths.length : i == widths.length - 1 ? 1 : 0));
        } else if (leastSum >= PdfPages.WIDTH) {
            Arrays.setAll(widths, i -> least[i] * PdfPages.WIDTH / leastSum);
        } else {
            Arrays.setAll(
                    widths,
                    i -> least[i] + (wanted[i] - least[i]) * (PdfPages.WIDTH - leastSum) / (wantedSum - leastSum));
        }
    }

    /** For each column, the widest of the pieces that must stay on one line. A short cell always does. */
    private double[] measure(Function<String, Stream<String>> pieces, double most) {
        return IntStream.range(0, table.numeric().size())
                .mapToDouble(i -> Stream.concat(
                                table.headings().stream().skip(i).limit(1).flatMap(pieces),
                                table.lines().stream()
                                        .map(line -> line.cells().get(i))
                                        .flatMap(cell -> cell.length() < 16 ? Stream.of(cell) : pieces.apply(cell)))
                        .mapToDouble(text -> Math.min(most, pages.surface().width(text, CELL)) + 2 * PADDING + 0.5)
                        .max()
                        .orElse(0))
                .toArray();
    }

    /** Enough room for the headings and the first rows. */
    double leadHeight() {
        return height(wrap(table.headings(), HEAD))
                + table.lines().stream()
                        .limit(10)
                        .mapToDouble(line -> height(wrap(line.cells(), CELL)))
                        .sum();
    }

    void draw() throws IOException {
        pages.need(leadHeight());
        headings();
        for (Block.Line line : table.lines()) {
            List<List<String>> cells = wrap(line.cells(), CELL);
            if (pages.need(height(cells))) {
                headings();
            }
            row(cells, CELL, line.marked());
        }
    }

    private void headings() throws IOException {
        if (!table.headings().isEmpty()) {
            row(wrap(table.headings(), HEAD), HEAD, false);
        }
    }

    private List<List<String>> wrap(List<String> cells, Surface.Lettering lettering) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> pages.wrap(cells.get(i), widths[i] - 2 * PADDING, lettering))
                .toList();
    }

    private static double height(List<List<String>> cells) {
        return LINE * cells.stream().mapToInt(List::size).max().orElse(0) + 2.5;
    }

    private void row(List<List<String>> cells, Surface.Lettering lettering, boolean marked) throws IOException {
        double height = height(cells);
        double top = pages.take(height);
        Surface surface = pages.surface();
        if (marked) {
            surface.fill(new Surface.Area(PdfPages.LEFT, top, PdfPages.WIDTH, height), Palette.HIGHLIGHT);
        }
        double left = PdfPages.LEFT;
        for (int i = 0; i < cells.size(); i++) {
            double baseline = top + LINE - 1;
            for (String text : cells.get(i)) {
                surface.text(
                        table.numeric().get(i)
                                ? left + widths[i] - PADDING - surface.width(text, lettering)
                                : left + PADDING,
                        baseline,
                        text,
                        lettering,
                        false);
                baseline += LINE;
            }
            left += widths[i];
        }
        surface.polyline(
                new double[] {PdfPages.LEFT, left},
                new double[] {top + height, top + height},
                new Surface.Pen(Palette.RULE, 0.4, false));
    }
}
