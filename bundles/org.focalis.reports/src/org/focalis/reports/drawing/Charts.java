package org.focalis.reports.drawing;

import java.util.List;
import org.focalis.core.figure.Chart;

/** Draws every kind of {@link Chart}. */
public final class Charts {
    /** The tallest that a chart gets, so that it fits a page with its title and caption. */
    static final double TALLEST = 620;

    private static final double PLAIN_HEIGHT = 190;
    private static final double PANEL_HEIGHT = 112;
    private static final double WIDE_PANEL_HEIGHT = 84;
    private static final double PANEL_TITLE = 11;
    private static final double PANEL_GAP = 12;

    private Charts() {}

    /** The height that suits a chart on a page. */
    public static double height(Chart chart) {
        return switch (chart) {
            case Chart.Bars bars -> BarPainter.height(bars);
            case Chart.HeatMap map ->
                Math.min(TALLEST, GridPainter.height(map.rows().size()) + GridPainter.hypnogramHeight(map));
            case Chart.Matrix matrix ->
                Math.min(TALLEST, GridPainter.height(matrix.rows().size()) + 40);
            case Chart.Panels panels ->
                Math.min(
                        TALLEST,
                        panels.rows().stream().mapToDouble(Charts::rowHeight).sum());
            case Chart.Implantation contacts -> ContactPainter.height(contacts);
            case Chart.Lines _, Chart.Image _, Chart.Boxes _ -> PLAIN_HEIGHT;
        };
    }

    public static void draw(Chart chart, Surface surface, Surface.Area area) {
        Sketch sketch = new Sketch(surface);
        switch (chart) {
            case Chart.Bars bars -> new BarPainter(sketch).bars(bars, area);
            case Chart.Boxes boxes -> new BarPainter(sketch).boxes(boxes, area);
            case Chart.Lines lines -> new LinePainter(sketch).lines(lines, area);
            case Chart.Image image -> new GridPainter(sketch).image(image, area);
            case Chart.HeatMap map -> new GridPainter(sketch).heatMap(map, area);
            case Chart.Matrix matrix -> new GridPainter(sketch).matrix(matrix, area);
            case Chart.Implantation contacts -> new ContactPainter(sketch, contacts).draw(area);
            case Chart.Panels panels -> panels(panels, sketch, area);
        }
    }

    private static boolean isWideMap(List<Chart.Panel> row) {
        return row.size() == 1 && row.getFirst().chart() instanceof Chart.Image;
    }

    private static double rowHeight(List<Chart.Panel> row) {
        return row.stream()
                .map(Chart.Panel::chart)
                .mapToDouble(chart -> chart instanceof Chart.Lines || (chart instanceof Chart.Image && !isWideMap(row))
                        ? (row.size() == 1 ? WIDE_PANEL_HEIGHT : PANEL_HEIGHT)
                        : height(chart) + PANEL_TITLE)
                .max()
                .orElse(0);
    }

    private static void panels(Chart.Panels panels, Sketch sketch, Surface.Area area) {
        Surface.Lettering title = new Surface.Lettering(7.5, Palette.INK, true);
        double stretch = area.height()
                / panels.rows().stream().mapToDouble(Charts::rowHeight).sum();
        double top = area.top();
        for (List<Chart.Panel> row : panels.rows()) {
            double height = rowHeight(row) * stretch;
            // Lines under a map end where its colours do, so that the two share their axis.
            boolean underMap = row.size() == 1
                    && row.getFirst().chart() instanceof Chart.Lines
                    && panels.rows().stream().anyMatch(Charts::isWideMap);
            double width = (area.width() + PANEL_GAP) / row.size()
                    - PANEL_GAP
                    - (underMap ? Sketch.COLOUR_BAR_WIDTH - LinePainter.RIGHT_MARGIN : 0);
            for (int i = 0; i < row.size(); i++) {
                double left = area.left() + i * (width + PANEL_GAP);
                sketch.text(
                        left, top + PANEL_TITLE / 2, 0, sketch.fitted(row.get(i).title(), width, title), title);
                draw(
                        row.get(i).chart(),
                        sketch.surface(),
                        new Surface.Area(left, top + PANEL_TITLE, width, height - PANEL_TITLE));
            }
            top += height;
        }
    }
}
