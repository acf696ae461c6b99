package org.focalis.reports.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.focalis.core.figure.Figure;
import org.focalis.core.report.ReportFormat;
import org.focalis.core.result.Result;
import org.focalis.reports.drawing.Charts;
import org.focalis.reports.drawing.Palette;
import org.focalis.reports.drawing.Surface;

/** An A4 document with vector figures and its font embedded. */
public final class PdfReport implements ReportFormat {
    private static final Surface.Lettering BODY = new Surface.Lettering(9, Palette.INK, false);
    private static final Surface.Lettering LEAD = new Surface.Lettering(11, Palette.INK, true);
    private static final Surface.Lettering CAPTION = new Surface.Lettering(7.5, Palette.MUTED, false);
    private static final List<Surface.Lettering> HEADINGS = List.of(
            new Surface.Lettering(17, Palette.INK, true),
            new Surface.Lettering(11.5, Palette.BRAND, true),
            new Surface.Lettering(9, Palette.INK, true));
    private static final double LEADING = 1.32;
    private static final double GAP = 7;
    private static final double INSET = 9;

    @Override
    public String title() {
        return "PDF";
    }

    @Override
    public String extension() {
        return "pdf";
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        try (Typeface typeface = new Typeface();
                PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle("Focalis: " + Outline.title(result));
            PdfPages pages = new PdfPages(document, typeface);
            List<Block> blocks = Outline.of(result);
            for (int i = 0; i < blocks.size(); i++) {
                pages.need(Math.min(PdfPages.HEIGHT, roomFor(blocks, i, pages)));
                draw(blocks.get(i), pages);
                pages.skip(blocks.get(i) instanceof Block.Heading ? 3 : GAP);
            }
            pages.finish(Outline.title(result));
            document.save(out);
        }
    }

    /** A heading or a paragraph stays with the start of what it introduces. */
    private static double roomFor(List<Block> blocks, int index, PdfPages pages) {
        boolean introduces = index + 1 < blocks.size()
                && !(blocks.get(index) instanceof Block.Paragraph
                        && (blocks.get(index + 1) instanceof Block.Heading
                                || blocks.get(index + 1) instanceof Block.Paragraph));
        DoubleSupplier next = () -> introduces ? GAP + roomFor(blocks, index + 1, pages) : 0;
        return switch (blocks.get(index)) {
            case Block.Heading heading ->
                GAP + height(heading.text(), HEADINGS.get(heading.level() - 1), pages) + next.getAsDouble();
            case Block.Paragraph paragraph -> height(paragraph.text(), BODY, pages) + next.getAsDouble();
            case Block.Callout _ -> 40;
            case Block.Table table -> new PdfTable(pages, table).leadHeight();
            case Block.Picture(Figure figure) ->
                height(figure.title(), HEADINGS.getLast(), pages)
                        + Charts.height(figure.chart())
                        + height(figure.caption(), CAPTION, pages)
                        + 2;
        };
    }

    private static double height(String text, Surface.Lettering lettering, PdfPages pages) {
        return pages.wrap(text, PdfPages.WIDTH, lettering).size() * lettering.size() * LEADING;
    }

    private static void draw(Block block, PdfPages pages) throws IOException {
        switch (block) {
            case Block.Heading heading -> {
                pages.skip(heading.level() == 2 ? GAP : 2);
                write(heading.text(), HEADINGS.get(heading.level() - 1), pages);
            }
            case Block.Paragraph paragraph -> write(paragraph.text(), BODY, pages);
            case Block.Callout callout -> callout(callout, pages);
            case Block.Table table -> new PdfTable(pages, table).draw();
            case Block.Picture(Figure figure) -> {
                write(figure.title(), HEADINGS.getLast(), pages);
                pages.skip(2);
                double height = Charts.height(figure.chart());
                double top = pages.take(height);
                Charts.draw(
                        figure.chart(), pages.surface(), new Surface.Area(PdfPages.LEFT, top, PdfPages.WIDTH, height));
                write(figure.caption(), CAPTION, pages);
            }
        }
    }

    private static void write(String text, Surface.Lettering lettering, PdfPages pages) throws IOException {
        for (String line : pages.wrap(text, PdfPages.WIDTH, lettering)) {
            double top = pages.take(lettering.size() * LEADING);
            pages.surface().text(PdfPages.LEFT, top + lettering.size(), line, lettering, false);
        }
    }

    /** Tinted sentence by sentence, so that a long list may run over a page's end. */
    private static void callout(Block.Callout callout, PdfPages pages) throws IOException {
        for (int i = 0; i < callout.sentences().size(); i++) {
            Surface.Lettering lettering = i == 0 && callout.tone() == Block.Tone.FINDING ? LEAD : BODY;
            List<String> lines = pages.wrap(callout.sentences().get(i), PdfPages.WIDTH - 2 * INSET, lettering);
            double above = i == 0 ? 6 : 1;
            double height = above
                    + lines.size() * lettering.size() * LEADING
                    + (i == callout.sentences().size() - 1 ? 6 : 3);
            double top = pages.take(height);
            pages.surface()
                    .fill(new Surface.Area(PdfPages.LEFT, top, PdfPages.WIDTH, height + 0.5), callout.tone().tint);
            pages.surface().fill(new Surface.Area(PdfPages.LEFT, top, 2.5, height + 0.5), callout.tone().edge);
            for (int n = 0; n < lines.size(); n++) {
                pages.surface()
                        .text(
                                PdfPages.LEFT + INSET,
                                top + above + lettering.size() * (1 + n * LEADING),
                                lines.get(n),
                                lettering,
                                false);
            }
        }
    }
}
