package org.focalis.reports.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.focalis.reports.drawing.Surface;

/** Draws on one A4 page. */
final class PdfSurface implements Surface, Closeable {
    static final double WIDTH = PDRectangle.A4.getWidth();
    static final double HEIGHT = PDRectangle.A4.getHeight();

    /** Viewers smooth an image that is far coarser than the screen, so each cell is repeated up to this many a point. */
    private static final int PIXELS_PER_POINT = 2;

    private final PDDocument document;
    private final PDPageContentStream page;
    private final PDFont font;
    private final Typeface typeface;

    private interface Drawing {
        void run() throws IOException;
    }

    PdfSurface(PDDocument document, PDPage target, PDFont font, Typeface typeface) throws IOException {
        this.document = document;
        this.page = new PDPageContentStream(document, target, PDPageContentStream.AppendMode.APPEND, true);
        this.font = font;
        this.typeface = typeface;
    }

    private void isolated(int colour, Drawing drawing) {
        try {
            PDColor ink = new PDColor(
                    new float[] {(colour >> 16 & 0xFF) / 255f, (colour >> 8 & 0xFF) / 255f, (colour & 0xFF) / 255f},
                    PDDeviceRGB.INSTANCE);
            page.saveGraphicsState();
            page.setStrokingColor(ink);
            page.setNonStrokingColor(ink);
            drawing.run();
            page.restoreGraphicsState();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** PDF measures from the bottom. */
    private static float up(double y) {
        return (float) (HEIGHT - y);
    }

    @Override
    public void fill(Area area, int colour) {
        if (area.width() > 0) {
            isolated(colour, () -> {
                page.addRect((float) area.left(), up(area.bottom()), (float) area.width(), (float) area.height());
                page.fill();
            });
        }
    }

    @Override
    public void polyline(double[] x, double[] y, Pen pen) {
        isolated(pen.colour(), () -> {
            page.setLineWidth((float) pen.width());
            page.setLineJoinStyle(1);
            if (pen.dashed()) {
                page.setLineDashPattern(new float[] {3, 2}, 0);
            }
            page.moveTo((float) x[0], up(y[0]));
            for (int i = 1; i < x.length; i++) {
                page.lineTo((float) x[i], up(y[i]));
            }
            page.stroke();
        });
    }

    @Override
    public void pixels(Area area, int columns, int[] colours) {
        int rows = colours.length / columns;
        int across = (int) Math.max(1, PIXELS_PER_POINT * area.width() / columns);
        int down = (int) Math.max(1, PIXELS_PER_POINT * area.height() / rows);
        isolated(0, () -> {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new DeflaterOutputStream(packed)) {
                byte[] line = new byte[3 * columns * across];
                for (int row = 0; row < rows * down; row++) {
                    for (int i = 0; i < line.length; i++) {
                        line[i] = (byte) (colours[row / down * columns + i / 3 / across] >> (16 - 8 * (i % 3)));
                    }
                    out.write(line);
                }
            }
            PDImageXObject image = new PDImageXObject(
                    document,
                    new ByteArrayInputStream(packed.toByteArray()),
                    COSName.FLATE_DECODE,
                    columns * across,
                    rows * down,
                    8,
                    PDDeviceRGB.INSTANCE);
            page.drawImage(image, (float) area.left(), up(area.bottom()), (float) area.width(), (float) area.height());
        });
    }

    @Override
    public void text(double x, double y, String text, Lettering lettering, boolean upwards) {
        if (text.isEmpty()) {
            return;
        }
        isolated(lettering.colour(), () -> {
            // The font has one weight, so bold letters are outlined.
            page.setLineWidth((float) lettering.size() / 28);
            page.beginText();
            page.setFont(font, (float) lettering.size());
            page.setRenderingMode(lettering.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
            page.setTextMatrix(Matrix.getRotateInstance(upwards ? Math.PI / 2 : 0, (float) x, up(y)));
            page.showText(typeface.drawable(text));
            page.endText();
        });
    }

    @Override
    public double width(String text, Lettering lettering) {
        return typeface.width(typeface.drawable(text), lettering.size());
    }

    @Override
    public void close() throws IOException {
        page.close();
    }
}
