package org.focalis.ui.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.Transform;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Words;
import org.focalis.reports.drawing.Charts;
import org.focalis.reports.drawing.Palette;
import org.focalis.reports.drawing.Surface;

/** Draws the reports' charts on the screen, scaled from points to pixels. */
final class SwtSurface implements Surface {
    private static final int MARGIN = 6;
    private static final double TITLE_HEIGHT = 13;
    private static final double NARROWEST = 380;

    private final GC gc;
    private final double scale;
    private final Map<Lettering, Font> fonts = new HashMap<>();
    private final Font plain;

    private SwtSurface(GC gc, double scale) {
        this.gc = gc;
        this.scale = scale;
        this.plain = gc.getFont();
    }

    static void draw(Figure figure, GC gc, Rectangle area) {
        double scale = Math.clamp(
                Math.min(area.width / NARROWEST, area.height / (TITLE_HEIGHT + Charts.height(figure.chart()))), 1.2, 2);
        SwtSurface surface = new SwtSurface(gc, scale);
        Area room = new Area(
                MARGIN / scale,
                MARGIN / scale + TITLE_HEIGHT,
                (area.width - 2 * MARGIN) / scale,
                (area.height - MARGIN) / scale - TITLE_HEIGHT);
        gc.setAntialias(SWT.ON);
        try {
            surface.text(room.left(), room.top() - 5, figure.title(), new Lettering(9, Palette.BRAND, true), false);
            if (room.width() > 220 && room.height() > 190) {
                Charts.draw(figure.chart(), surface, room);
            }
        } finally {
            gc.setFont(surface.plain);
            surface.fonts.values().forEach(Font::dispose);
        }
    }

    /** For a pane that has nothing else to show. */
    static void message(GC gc, Rectangle area, String text) {
        TextLayout layout = new TextLayout(gc.getDevice());
        layout.setText(text);
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, area.width - 40));
        gc.setForeground(Branding.colour(Palette.MUTED));
        layout.draw(gc, 20, (area.height - layout.getBounds().height) / 2);
        layout.dispose();
    }

    static ImageData imageData(int columns, int[] colours) {
        ImageData data = new ImageData(columns, colours.length / columns, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        data.setPixels(0, 0, colours.length, colours, 0);
        return data;
    }

    private int pixel(double points) {
        return (int) Math.round(points * scale);
    }

    private Rectangle pixels(Area area) {
        return new Rectangle(
                pixel(area.left()),
                pixel(area.top()),
                pixel(area.right()) - pixel(area.left()),
                pixel(area.bottom()) - pixel(area.top()));
    }

    @Override
    public void fill(Area area, int colour) {
        gc.setBackground(Branding.colour(colour));
        gc.fillRectangle(pixels(area));
    }

    @Override
    public void polyline(double[] x, double[] y, Pen pen) {
        gc.setForeground(Branding.colour(pen.colour()));
        gc.setLineWidth(Math.max(1, pixel(pen.width())));
        gc.setLineStyle(pen.dashed() ? SWT.LINE_DASH : SWT.LINE_SOLID);
        gc.drawPolyline(IntStream.range(0, 2 * x.length)
                .map(i -> pixel(i % 2 == 0 ? x[i / 2] : y[i / 2]))
                .toArray());
    }

    @Override
    public void pixels(Area area, int columns, int[] colours) {
        Rectangle place = pixels(area);
        if (!place.isEmpty()) {
            Image image = new Image(gc.getDevice(), imageData(columns, colours).scaledTo(place.width, place.height));
            gc.drawImage(image, place.x, place.y);
            image.dispose();
        }
    }

    @Override
    public void text(double x, double y, String text, Lettering lettering, boolean upwards) {
        use(lettering);
        gc.setForeground(Branding.colour(lettering.colour()));
        drawTurned(gc, text, pixel(x), pixel(y), upwards);
    }

    /** From a point of its baseline, in pixels. */
    static void drawTurned(GC gc, String text, int x, int y, boolean upwards) {
        Transform place = new Transform(gc.getDevice());
        place.translate(x, y);
        place.rotate(upwards ? -90 : 0);
        gc.setTransform(place);
        gc.drawString(Words.printable(text), 0, -gc.getFontMetrics().getAscent(), true);
        gc.setTransform(null);
        place.dispose();
    }

    @Override
    public double width(String text, Lettering lettering) {
        use(lettering);
        return gc.stringExtent(text).x / scale;
    }

    private void use(Lettering lettering) {
        gc.setFont(fonts.computeIfAbsent(lettering, wanted -> {
            int points =
                    (int) Math.round(wanted.size() * scale * 72 / gc.getDevice().getDPI().y);
            return new Font(
                    gc.getDevice(), plain.getFontData()[0].getName(), points, wanted.bold() ? SWT.BOLD : SWT.NORMAL);
        }));
    }
}
