package org.focalis.core.figure;

/** Points with a name; NaN breaks a line. An empty name stays out of the legend. */
public record Series(String name, Style style, double[] x, double[] y) {
    public enum Style {
        LINE,
        DASHED,
        /** Dots alone. */
        POINTS
    }

    public Series {
        if (x.length != y.length) {
            throw new IllegalArgumentException(
                    "The series '" + name + "' has " + x.length + " x and " + y.length + " y");
        }
    }
}
