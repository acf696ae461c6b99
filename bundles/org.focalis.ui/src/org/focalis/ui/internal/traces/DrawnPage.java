package org.focalis.ui.internal.traces;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.focalis.core.Span;

/**
 * A page at its place on the canvas. The split view has two.
 *
 * @param area in the canvas's coordinates, which a dense screen doubles
 * @param title of the filtered side; empty for the other
 */
record DrawnPage(TracePage page, Rectangle area, String title, List<Envelope> envelopes, Image image) {
    int x(double time) {
        return area.x
                + (int) Math.round(
                        Math.clamp((time - page.span().onset()) / page.span().duration(), -0.02, 1.02) * area.width);
    }

    double time(int x) {
        return page.span().onset()
                + Math.clamp((double) (x - area.x) / area.width, 0, 1)
                        * page.span().duration();
    }

    int top(int row) {
        return area.y + row * area.height / page.rows();
    }

    int rowAt(int y) {
        return Math.clamp((long) (y - area.y) * page.rows() / area.height, 0, page.rows() - 1);
    }

    /** For each channel on the page, by name. */
    Map<String, Integer> rows() {
        return IntStream.range(0, page.rows())
                .boxed()
                .collect(Collectors.toMap(row -> page.channel(row).name(), row -> row));
    }

    /** Never too narrow to see. Without a row, over all of them. */
    Rectangle box(Span span, Optional<Integer> row, int leastWidth) {
        int width = x(span.end()) - x(span.onset());
        int top = row.map(this::top).orElse(area.y);
        return new Rectangle(
                x(span.onset()) - Math.max(0, leastWidth - width) / 2,
                top,
                Math.max(leastWidth, width),
                row.map(known -> top(known + 1) - top).orElse(area.height));
    }

    /** What a row's line spans in that time, as it is filtered here. */
    Optional<Envelope.Extent> extent(int row, Span span) {
        DoubleToIntFunction column = time ->
                (int) Math.floor((time - page.span().onset()) / page.span().duration() * page.width() + 1e-6);
        return envelopes.get(row).extent(column.applyAsInt(span.onset()), column.applyAsInt(span.end()));
    }

    /** For one of the canvas's units. */
    double microvolts() {
        return Math.abs(page.microvoltsPerPixel()) * page.height() / area.height;
    }
}
