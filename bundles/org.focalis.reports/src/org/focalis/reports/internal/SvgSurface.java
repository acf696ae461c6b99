package org.focalis.reports.internal;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.focalis.core.figure.Figure;
import org.focalis.reports.drawing.Charts;
import org.focalis.reports.drawing.FigureSheet;
import org.focalis.reports.drawing.Surface;

/** Draws as SVG. */
public final class SvgSurface implements Surface {
    private final StringBuilder svg = new StringBuilder();
    private final Typeface typeface;

    private SvgSurface(Typeface typeface) {
        this.typeface = typeface;
    }

    static String draw(Figure figure, double width, Typeface typeface) {
        double height = Charts.height(figure.chart());
        SvgSurface surface = new SvgSurface(typeface);
        Charts.draw(figure.chart(), surface, new Area(0, 0, width, height));
        return "<svg role=\"img\" aria-label=\"" + HtmlReport.escaped(figure.title()) + "\" viewBox=\"-1 0 "
                + number(width + 2) + " " + number(height) + "\">\n" + surface.svg + "</svg>\n";
    }

    /** A file of its own. */
    public static String document(Figure figure) {
        try (Typeface typeface = new Typeface()) {
            SvgSurface surface = new SvgSurface(typeface);
            FigureSheet.draw(figure, surface);
            String height = number(FigureSheet.height(figure));
            return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + FigureSheet.WIDTH + "pt\" height=\"" + height
                    + "pt\" viewBox=\"0 0 " + FigureSheet.WIDTH + " " + height
                    + "\" font-family=\"Liberation Sans, Arial, Helvetica, sans-serif\" style=\"image-rendering:pixelated\">\n"
                    + surface.svg + "</svg>\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String colour(int colour) {
        return String.format(Locale.ROOT, "#%06x", colour);
    }

    private static String number(double value) {
        return String.valueOf(Math.round(value * 100) / 100.0);
    }

    private static String place(Area area) {
        return "x=\"" + number(area.left()) + "\" y=\"" + number(area.top()) + "\" width=\"" + number(area.width())
                + "\" height=\"" + number(area.height()) + "\"";
    }

    @Override
    public void fill(Area area, int colour) {
        svg.append("<rect " + place(area) + " fill=\"" + colour(colour) + "\"/>\n");
    }

    @Override
    public void polyline(double[] x, double[] y, Pen pen) {
        String points = IntStream.range(0, x.length)
                .mapToObj(i -> number(x[i]) + "," + number(y[i]))
                .collect(Collectors.joining(" "));
        svg.append("<polyline fill=\"none\" stroke-linejoin=\"round\" stroke=\"" + colour(pen.colour())
                + "\" stroke-width=\"" + number(pen.width()) + (pen.dashed() ? "\" stroke-dasharray=\"3 2" : "")
                + "\" points=\"" + points + "\"/>\n");
    }

    @Override
    public void pixels(Area area, int columns, int[] colours) {
        BufferedImage image = new BufferedImage(columns, colours.length / columns, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, columns, image.getHeight(), colours, 0, columns);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        svg.append("<image " + place(area) + " preserveAspectRatio=\"none\" href=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png.toByteArray()) + "\"/>\n");
    }

    @Override
    public void text(double x, double y, String text, Lettering lettering, boolean upwards) {
        if (!text.isEmpty()) {
            svg.append("<text transform=\"translate(" + number(x) + " " + number(y) + (upwards ? ") rotate(-90)" : ")")
                    + "\" font-size=\"" + number(lettering.size()) + "\" fill=\"" + colour(lettering.colour())
                    + (lettering.bold() ? "\" font-weight=\"bold" : "") + "\">" + HtmlReport.escaped(text)
                    + "</text>\n");
        }
    }

    @Override
    public double width(String text, Lettering lettering) {
        return typeface.width(text, lettering.size()) * (lettering.bold() ? 1.08 : 1);
    }
}
