package org.focalis.ui.internal.widgets;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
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
import org.focalis.core.io.Words;
import org.focalis.reports.drawing.Palette;
import org.focalis.reports.drawing.Plot;
import org.focalis.reports.drawing.Surface;
import org.focalis.ui.internal.state.Theme;

/** Draws the reports' charts on the screen, scaled from points to pixels. */
public final class SwtSurface implements Surface, AutoCloseable {
    final List<Plot> plots = new ArrayList<>();

    private final GC gc;
    private final double scale;
    private final Theme theme;
    private final Map<Lettering, Font> fonts = new HashMap<>();
    private final Font plain;

    SwtSurface(GC gc, double scale, Theme theme) {
        this.gc = gc;
        this.scale = scale;
        this.theme = theme;
        this.plain = gc.getFont();
        gc.setAntialias(SWT.ON);
    }

    /** For a pane that has nothing else to show. */
    public static void message(GC gc, Rectangle area, String text, Theme theme) {
        TextLayout layout = new TextLayout(gc.getDevice());
        layout.setText(text);
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, area.width - 40));
        gc.setForeground(theme.colour(Palette.MUTED));
        layout.draw(gc, 20, (area.height - layout.getBounds().height) / 2);
        layout.dispose();
    }

    /** From 0xRRGGBB, by one copy. */
    public static ImageData imageData(int columns, int[] colours) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * colours.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(colours);
        return new ImageData(
                columns, colours.length / columns, 32, new PaletteData(0xFF00, 0xFF0000, 0xFF000000), 4, bytes.array());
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
    public void pixels(Area area, int columns, int[] colours) {
        Rectangle place = pixels(area);
        if (!place.isEmpty()) {
            int rows = colours.length / columns;
            int[] stretched = new int[place.width * place.height];
            Arrays.setAll(
                    stretched,
                    i -> colours[
                            (2 * (i / place.width) + 1) * rows / (2 * place.height) * columns
                                    + (2 * (i % place.width) + 1) * columns / (2 * place.width)]);
            Image image = new Image(gc.getDevice(), imageData(place.width, stretched));
            gc.drawImage(image, place.x, place.y);
            image.dispose();
        }
    }

    @Override
    public void fill(Area area, int colour) {
        gc.setBackground(theme.colour(colour));
        gc.fillRectangle(pixels(area));
    }

    @Override
    public void polyline(double[] x, double[] y, Pen pen) {
        // White is drawn over a colour map, which is the same in both themes.
        gc.setForeground(pen.colour() == Palette.PAPER ? Theme.rgb(Palette.PAPER) : theme.colour(pen.colour()));
        gc.setLineWidth(Math.max(1, pixel(pen.width())));
        gc.setLineJoin(SWT.JOIN_BEVEL);
        gc.setLineStyle(pen.dashed() ? SWT.LINE_DASH : SWT.LINE_SOLID);
        gc.drawPolyline(IntStream.range(0, 2 * x.length)
                .map(i -> pixel(i % 2 == 0 ? x[i / 2] : y[i / 2]))
                .toArray());
    }

    @Override
    public void text(double x, double y, String text, Lettering lettering, boolean upwards) {
        use(lettering);
        gc.setForeground(theme.colour(lettering.colour()));
        drawTurned(gc, text, pixel(x), pixel(y), upwards);
    }

    /** From a point of its baseline, in pixels. */
    public static void drawTurned(GC gc, String text, int x, int y, boolean upwards) {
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

    @Override
    public void plotted(Plot plot) {
        plots.add(plot);
    }

    private void use(Lettering lettering) {
        gc.setFont(fonts.computeIfAbsent(lettering, wanted -> {
            int points = (int) (wanted.size() * scale * 72 / gc.getDevice().getDPI().y + 0.1);
            return new Font(gc.getDevice(), "Arial", points, wanted.bold() ? SWT.BOLD : SWT.NORMAL);
        }));
    }

    @Override
    public void close() {
        gc.setFont(plain);
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(1);
        fonts.values().forEach(Font::dispose);
    }
}
