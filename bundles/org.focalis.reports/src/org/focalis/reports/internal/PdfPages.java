package org.focalis.reports.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.focalis.core.io.Words;
import org.focalis.core.report.ReportFormat;
import org.focalis.reports.drawing.Palette;
import org.focalis.reports.drawing.Surface;

/** The pages of a PDF, filled from top to bottom. */
final class PdfPages {
    static final double LEFT = 42;
    static final double WIDTH = PdfSurface.WIDTH - 2 * LEFT;

    private static final double TOP = 52;
    private static final double BOTTOM = PdfSurface.HEIGHT - 46;
    private static final Surface.Lettering MARGIN = new Surface.Lettering(7.5, Palette.MUTED, false);

    static final double HEIGHT = BOTTOM - TOP;

    private final PDDocument document;
    private final Typeface typeface;
    private final PDFont font;
    private final List<PdfSurface> pages = new ArrayList<>();
    private double cursor;

    PdfPages(PDDocument document, Typeface typeface) throws IOException {
        this.document = document;
        this.typeface = typeface;
        this.font = PDType0Font.load(document, typeface.font(), true);
        turn();
    }

    Surface surface() {
        return pages.getLast();
    }

    /** Starts a new page unless this one has so much room, or is still empty; tells whether it did. */
    boolean need(double height) throws IOException {
        boolean full = cursor + height > BOTTOM && cursor > TOP;
        if (full) {
            turn();
        }
        return full;
    }

    /** Gives the top of the next {@code height} points, which are then used up. */
    double take(double height) throws IOException {
        need(height);
        cursor += height;
        return cursor - height;
    }

    /** Leaves room, but not at the top of a page. */
    void skip(double height) {
        cursor += cursor > TOP ? height : 0;
    }

    private void turn() throws IOException {
        PDPage page = new PDPage(PDRectangle.A4);
        document.addPage(page);
        pages.add(new PdfSurface(document, page, font, typeface));
        cursor = TOP;
    }

    /** Breaks between words, and within a word that is too long for a line. */
    List<String> wrap(String text, double width, Surface.Lettering lettering) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : Words.printable(text).split(" +", 0)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (surface().width(longer, lettering) <= width) {
                line = longer;
                continue;
            } else if (!line.isEmpty()) {
                lines.add(line);
            }
            line = "";
            for (int letter : word.codePoints().toArray()) {
                if (!line.isEmpty() && surface().width(line + Character.toString(letter), lettering) > width) {
                    lines.add(line);
                    line = "";
                }
                line += Character.toString(letter);
            }
        }
        lines.add(line);
        return lines;
    }

    /** Writes each page's head and foot, now that the pages can be counted. */
    void finish(String title) throws IOException {
        for (int i = 0; i < pages.size(); i++) {
            try (PdfSurface page = pages.get(i)) {
                String number = "Page " + (i + 1) + " of " + pages.size();
                page.text(LEFT, 32, "FOCALIS", new Surface.Lettering(9, Palette.BRAND, true), false);
                page.text(LEFT + WIDTH - page.width(title, MARGIN), 32, title, MARGIN, false);
                page.fill(new Surface.Area(LEFT, 37, WIDTH, 0.5), Palette.RULE);
                page.text(LEFT, BOTTOM + 20, ReportFormat.DISCLAIMER, MARGIN, false);
                page.text(LEFT + WIDTH - page.width(number, MARGIN), BOTTOM + 20, number, MARGIN, false);
            }
        }
    }
}
