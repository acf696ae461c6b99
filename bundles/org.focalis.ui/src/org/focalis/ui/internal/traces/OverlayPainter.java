package org.focalis.ui.internal.traces;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.result.Row;
import org.focalis.engine.Decision;
import org.focalis.reports.drawing.Palette;
import org.focalis.study.Mark;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.EventIndex;
import org.focalis.ui.internal.state.Theme;
import org.focalis.ui.internal.state.Viewer;

/** Draws what lies over a page of traces: marks, detected events, and the selection with its measures. */
record OverlayPainter(GC gc, DrawnPage drawn, Desk desk) {
    private static final int LEAST_EVENT_WIDTH = 5;

    /** A mark that is being dragged, and where it is now. */
    record Moving(Mark mark, Span span) {}

    void paint(Optional<Moving> moving) {
        Rectangle area = drawn.area();
        gc.setClipping(area.x, 0, area.width + 1, area.y + area.height);
        marks(moving);
        desk.reviewer.drawn().ifPresent(this::events);
        desk.viewer.pick.get().ifPresent(this::selection);
        gc.setClipping((Rectangle) null);
    }

    static List<Mark> visible(Desk desk, Span page) {
        return desk.patient.marks.get().stream()
                .filter(mark -> mark.onset() <= page.end() && mark.span().end() >= page.onset())
                .toList();
    }

    private void tint(Rectangle box, int alpha) {
        gc.setAlpha(alpha);
        gc.fillRectangle(box);
        gc.setAlpha(255);
    }

    /** A text that would run into the one before it is left out; its line stays. */
    private void marks(Optional<Moving> moving) {
        Theme theme = drawn.page().theme();
        int free = 0;
        for (Mark mark : visible(desk, drawn.page().span())) {
            Span span = moving.filter(now -> now.mark.equals(mark))
                    .map(Moving::span)
                    .orElse(mark.span());
            boolean chosen = desk.viewer.mark.get().equals(Optional.of(mark));
            Color colour = Theme.rgb(theme.of(mark.kind()));
            Rectangle box = drawn.box(span, Optional.empty(), 0);
            gc.setBackground(colour);
            gc.setForeground(colour);
            // An annotation may be a whole sleep stage, which should not tint the traces.
            tint(box, mark.kind() == Mark.Kind.EVENT ? 0 : mark.kind() == Mark.Kind.ARTEFACT ? 50 : 24);
            tint(new Rectangle(box.x, 0, box.width, TraceCanvas.LANE_HEIGHT - 1), chosen ? 80 : 36);
            IntStream.of(box.x, box.x + box.width)
                    .forEach(x -> gc.fillRectangle(
                            x, 0, chosen ? 3 : mark.kind() == Mark.Kind.SEIZURE ? 2 : 1, box.y + box.height));
            int left = Math.max(box.x, drawn.area().x) + 5;
            if (left >= free) {
                String text = Words.printable(mark.text());
                gc.drawString(text, left, 2, true);
                free = left + gc.stringExtent(text).x + 6;
            }
        }
    }

    /** The events on the page, each with its box. */
    static Map<Integer, Rectangle> boxes(DrawnPage drawn, EventIndex events) {
        Map<String, Integer> rows = drawn.rows();
        Map<Integer, Rectangle> boxes = new LinkedHashMap<>();
        events.within(drawn.page().span())
                .filter(i ->
                        rows.containsKey(events.channel(i)) || events.channel(i).equals(Row.MISSING))
                .forEach(i -> boxes.put(
                        i,
                        drawn.box(
                                events.span(i), Optional.ofNullable(rows.get(events.channel(i))), LEAST_EVENT_WIDTH)));
        return boxes;
    }

    /** A rejected event is struck through, so that the decision does not rest on colour alone. */
    private void events(EventIndex events) {
        boxes(drawn, events).forEach((index, box) -> {
            Optional<Decision> decision = desk.reviewer.decision(index);
            Color colour = Theme.rgb(drawn.page().theme().of(decision));
            gc.setBackground(colour);
            gc.setForeground(colour);
            tint(box, 60);
            if (decision.map(Decision::verdict).equals(Optional.of(Decision.Verdict.REJECTED))) {
                gc.drawLine(box.x - 2, box.y + box.height, box.x + box.width + 2, box.y);
            } else {
                gc.fillRectangle(box.x, box.y + box.height - 3, box.width, 3);
            }
            if (desk.reviewer.chosen.get().equals(Optional.of(index))) {
                gc.setLineWidth(2);
                gc.drawRectangle(box.x - 4, box.y - 3, box.width + 8, box.height + 6);
                gc.setLineWidth(1);
            }
        });
        // A page without boxes would pass for one without events.
        if (events.limit().filter(time -> time <= drawn.page().span().end()).isPresent()) {
            gc.setBackground(drawn.page().theme().colour(Palette.HIGHLIGHT));
            gc.setForeground(drawn.page().theme().colour(Palette.INK));
            gc.drawString(
                    " Events after the first " + events.size() + " are not drawn. ",
                    drawn.area().x + 4,
                    drawn.area().y + 4);
        }
    }

    private void selection(Viewer.Pick pick) {
        Span page = drawn.page().span();
        boolean isEvent = desk.reviewer
                .drawn()
                .flatMap(events ->
                        desk.reviewer.chosen.get().map(i -> new Viewer.Pick(events.channel(i), events.span(i))))
                .equals(Optional.of(pick));
        if (isEvent
                || pick.span().end() < page.onset()
                || pick.span().onset() > page.end()
                || pick.span().equals(page)) {
            return;
        }
        Theme theme = drawn.page().theme();
        Optional<Integer> row = Optional.ofNullable(drawn.rows().get(pick.channel()));
        Rectangle all = drawn.box(pick.span(), Optional.empty(), 0);
        Rectangle box = drawn.box(pick.span(), row, 0);
        gc.setBackground(theme.colour(Palette.BRAND));
        gc.setForeground(theme.colour(Palette.BRAND));
        tint(box, row.isPresent() ? 55 : 20);
        gc.setLineStyle(SWT.LINE_DOT);
        IntStream.of(all.x, all.x + all.width).distinct().forEach(x -> gc.drawLine(x, all.y, x, all.y + all.height));
        gc.setLineStyle(SWT.LINE_SOLID);
        double seconds = pick.span().duration();
        if (seconds > 0
                && row.isPresent()
                && pick.span().onset() >= page.onset()
                && pick.span().end() <= page.end()) {
            String words = " "
                    + (seconds < 1
                            ? Numbers.significant(1000 * seconds, 3) + " ms, " + Numbers.significant(1 / seconds, 3)
                                    + " Hz"
                            : Numbers.fixed(seconds, 2) + " s")
                    + drawn.extent(row.get(), pick.span())
                            .map(extent -> ", " + Numbers.significant(extent.size(), 3) + " "
                                    + drawn.page().channel(row.get()).unit() + " p-p")
                            .orElse("")
                    + " ";
            Point size = gc.stringExtent(words);
            gc.setForeground(theme.colour(Palette.PAPER));
            gc.drawString(
                    words,
                    Math.max(drawn.area().x, Math.min(box.x, drawn.area().x + drawn.area().width - size.x)),
                    box.y - size.y - 4 >= all.y ? box.y - size.y - 4 : box.y + box.height + 4,
                    false);
        }
    }
}
