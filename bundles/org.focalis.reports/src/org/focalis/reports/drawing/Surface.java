package org.focalis.reports.drawing;

/** Something to draw on. Lengths are points from the top left corner, and colours are 0xRRGGBB. */
public interface Surface {
    record Area(double left, double top, double width, double height) {
        public double right() {
            return left + width;
        }

        public double bottom() {
            return top + height;
        }
    }

    record Pen(int colour, double width, boolean dashed) {}

    record Lettering(double size, int colour, boolean bold) {}

    void fill(Area area, int colour);

    void polyline(double[] x, double[] y, Pen pen);

    /** Stretches the pixels, given by row from the top, over the area without smoothing. */
    void pixels(Area area, int columns, int[] colours);

    /** Writes from {@code x} along the baseline {@code y}; if {@code upwards}, turned to read from bottom to top. */
    void text(double x, double y, String text, Lettering lettering, boolean upwards);

    double width(String text, Lettering lettering);

    /** Told where each chart's data lie. */
    default void plotted(Plot plot) {}
}
