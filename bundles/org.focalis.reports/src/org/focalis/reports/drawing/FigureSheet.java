package org.focalis.reports.drawing;

import org.focalis.core.figure.Figure;
import org.focalis.core.io.Words;

/** A figure with its title and caption, as a picture of its own. */
public final class FigureSheet {
    public static final double WIDTH = 540;

    private static final double MARGIN = 10;
    private static final double LINE = 11;
    private static final int CAPTION_LETTERS = 125;
    private static final Surface.Lettering TITLE = new Surface.Lettering(9, Palette.INK, true);
    private static final Surface.Lettering CAPTION = new Surface.Lettering(7.5, Palette.MUTED, false);

    private FigureSheet() {}

    public static double height(Figure figure) {
        return 2 * MARGIN
                + LINE
                + Charts.height(figure.chart())
                + LINE * (1 + Words.wrapped(figure.caption(), CAPTION_LETTERS).size());
    }

    public static void draw(Figure figure, Surface surface) {
        surface.fill(new Surface.Area(0, 0, WIDTH, height(figure)), Palette.PAPER);
        surface.text(MARGIN, MARGIN + TITLE.size(), figure.title(), TITLE, false);
        Surface.Area area =
                new Surface.Area(MARGIN, MARGIN + 1.5 * LINE, WIDTH - 2 * MARGIN, Charts.height(figure.chart()));
        Charts.draw(figure.chart(), surface, area);
        double baseline = area.bottom();
        for (String line : Words.wrapped(figure.caption(), CAPTION_LETTERS)) {
            baseline += LINE;
            surface.text(MARGIN, baseline, line, CAPTION, false);
        }
    }

    public static String svg(Figure figure) {
        return org.focalis.reports.internal.SvgSurface.document(figure);
    }
}
