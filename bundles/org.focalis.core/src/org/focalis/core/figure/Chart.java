package org.focalis.core.figure;

import java.util.List;
import java.util.Optional;
import org.focalis.core.recording.Contact;

/** The kinds of picture. NaN is no value everywhere, and is never drawn as zero. Kinds may be added. */
public sealed interface Chart {
    /**
     * A bar for each label.
     *
     * @param markedMeaning the legend's words for the marked bars
     * @param reference a value to draw a line at, with its label
     */
    record Bars(Axis values, List<Bar> bars, String markedMeaning, Optional<Marker> reference) implements Chart {}

    /** @param group bars of one group stand together, such as an electrode's */
    record Bar(String label, String group, double value, boolean marked) {}

    record Lines(Axis x, Axis y, List<Series> series, List<Marker> markers) implements Chart {}

    /**
     * Values over two continuous axes, such as time and frequency.
     *
     * @param values equal cells that fill the axes, by row from the bottom and then by column
     * @param overlay lines drawn on top
     */
    record Image(Axis x, Axis y, Axis colour, double[][] values, List<Series> overlay, List<Marker> markers)
            implements Chart {}

    /**
     * Named rows, such as channels, over a continuous axis.
     *
     * @param values equal cells that fill the axis, by row from the top and then by column
     * @param markers those labelled with a sleep stage's id are drawn as a hypnogram above it
     * @param ticks each is drawn within the row that its label names
     */
    record HeatMap(Axis x, List<String> rows, Axis colour, double[][] values, List<Marker> markers, List<Marker> ticks)
            implements Chart {
        public HeatMap(Axis x, List<String> rows, Axis colour, double[][] values, List<Marker> markers) {
            this(x, rows, colour, values, markers, List.of());
        }
    }

    /** Named rows against named columns; {@code values} is by row from the top. */
    record Matrix(List<String> rows, List<String> columns, Axis colour, double[][] values, List<Rule> rules)
            implements Chart {
        public Matrix(List<String> rows, List<String> columns, Axis colour, double[][] values) {
            this(rows, columns, colour, values, List.of());
        }
    }

    /** A line before the row and the column of this name. */
    record Rule(String before, boolean strong) {}

    record Boxes(Axis values, List<Box> boxes) implements Chart {}

    /** The whiskers' ends, the quartiles and the median. */
    record Box(String label, double low, double lowerQuartile, double median, double upperQuartile, double high) {}

    /**
     * Implanted contacts in the colours of their values.
     *
     * @param markedMeaning the legend's words for the marked sites
     * @param projected whether to draw three projections of those that have coordinates, instead of a scheme of all
     */
    record Implantation(Axis colour, List<Site> sites, String markedMeaning, boolean projected) implements Chart {}

    /** @param channel where its value comes from */
    record Site(Contact contact, String channel, double value, boolean marked, boolean toSpare) {}

    /** Rows of charts; those of a row share its width. */
    record Panels(List<List<Panel>> rows) implements Chart {}

    record Panel(String title, Chart chart) {}
}
