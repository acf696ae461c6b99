package org.focalis.ui.internal.traces;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.study.Mark;
import org.focalis.ui.internal.marks.Marking;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Pane;
import org.focalis.ui.internal.state.Setting;
import org.focalis.ui.internal.state.Viewer;
import org.focalis.ui.internal.widgets.Widgets;

/** The pointer on the traces. It selects on the signal, and moves marks only in the lane above, so none moves by accident. */
final class TraceMouse {
    private static final int NEAR = 5;
    private static final int LABEL_WIDTH = 60;

    private final Canvas canvas;
    private final Desk desk;
    private final Supplier<List<DrawnPage>> drawn;
    private Optional<Press> press = Optional.empty();
    private Optional<OverlayPainter.Moving> moving = Optional.empty();
    private boolean dragged;

    private enum Grip {
        ONSET,
        END,
        WHOLE
    }

    private record Hold(Mark mark, Grip grip) {}

    /** @param hold empty for a press on the signal */
    private record Press(DrawnPage side, Point at, Optional<Hold> hold) {}

    TraceMouse(Canvas canvas, Desk desk, Supplier<List<DrawnPage>> drawn) {
        this.canvas = canvas;
        this.desk = desk;
        this.drawn = drawn;
        canvas.addListener(SWT.MouseDown, this::down);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> up());
        canvas.addListener(SWT.MouseExit, event -> desk.activity.readout.update(""));
        canvas.addListener(
                SWT.MouseDoubleClick,
                event -> sideAt(event.x)
                        .flatMap(side -> holdAt(side, event.x, event.y))
                        .ifPresent(hold -> {
                            press = Optional.empty();
                            canvas.getDisplay().asyncExec(() -> new Marking(desk).edit(hold.mark));
                        }));
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(
                SWT.MouseHorizontalWheel, event -> desk.viewer.moveBy(-0.1 * Integer.signum(event.count), 0));
        canvas.addListener(SWT.MenuDetect, event -> aim(canvas.toControl(event.x, event.y)));
        canvas.setMenu(Widgets.menu(canvas, new Marking(desk)::offer));
    }

    Optional<OverlayPainter.Moving> moving() {
        return moving;
    }

    private Optional<DrawnPage> sideAt(int x) {
        return drawn.get().reversed().stream()
                .filter(side -> x >= side.area().x || side.title().isEmpty())
                .findFirst();
    }

    /** An edge goes before a body, and a short mark before a long one. */
    private Optional<Hold> holdAt(DrawnPage side, int x, int y) {
        return y >= TraceCanvas.LANE_HEIGHT
                ? Optional.empty()
                : OverlayPainter.visible(desk, side.page().span()).stream()
                        .flatMap(mark -> {
                            int from = side.x(mark.onset());
                            int to = side.x(mark.span().end());
                            boolean hasEdges = to - from > 2 * NEAR;
                            Grip grip = hasEdges && Math.abs(x - from) <= NEAR
                                    ? Grip.ONSET
                                    : hasEdges && Math.abs(x - to) <= NEAR ? Grip.END : Grip.WHOLE;
                            return Stream.of(new Hold(mark, grip))
                                    .filter(_ -> x >= from - NEAR && x <= Math.max(to + NEAR, from + LABEL_WIDTH));
                        })
                        .min(Comparator.comparing((Hold hold) -> hold.grip == Grip.WHOLE)
                                .thenComparingDouble(hold -> hold.mark.duration())
                                .thenComparingInt(hold -> Math.abs(x - side.x(hold.mark.onset()))));
    }

    /** A right click acts on what is under it, unless that is within the selection. */
    private void aim(Point at) {
        sideAt(at.x).ifPresent(side -> {
            desk.viewer.mark.update(holdAt(side, at.x, at.y).map(Hold::mark));
            String channel = side.page().channel(side.rowAt(at.y)).name();
            double time = side.time(at.x);
            Span span = desk.viewer
                    .pick
                    .get()
                    .map(Viewer.Pick::span)
                    .filter(old -> old.contains(time) && !old.equals(side.page().span()))
                    .orElse(new Span(time, time));
            desk.viewer.pick.update(Optional.of(new Viewer.Pick(channel, span)));
        });
    }

    private void down(Event event) {
        canvas.setFocus();
        dragged = false;
        press = sideAt(event.x)
                .filter(_ -> event.button == 1)
                .map(side -> new Press(side, new Point(event.x, event.y), holdAt(side, event.x, event.y)));
        press.ifPresent(now -> desk.viewer.mark.update(now.hold.map(Hold::mark)));
    }

    private void move(Event event) {
        sideAt(event.x).ifPresent(side -> {
            canvas.setCursor(canvas.getDisplay()
                    .getSystemCursor(holdAt(side, event.x, event.y)
                            .map(hold -> hold.grip == Grip.WHOLE ? SWT.CURSOR_HAND : SWT.CURSOR_SIZEWE)
                            .orElse(side.area().contains(event.x, event.y) ? SWT.CURSOR_CROSS : SWT.CURSOR_ARROW)));
            int row = side.rowAt(event.y);
            double time = side.time(event.x);
            Channel channel = side.page().channel(row);
            desk.activity.readout.update(channel.name() + "  "
                    + desk.viewer.times().of(time, 3) + "  "
                    + side.extent(row, new Span(time, time))
                            .map(extent -> Stream.of(extent.low(), extent.high())
                                            .map(value -> Numbers.significant(value, 3))
                                            .distinct()
                                            .collect(Collectors.joining(" to "))
                                    + " " + channel.unit())
                            .orElse("no signal"));
        });
        press.filter(from -> dragged || Math.abs(event.x - from.at.x) > 3).ifPresent(from -> {
            dragged = true;
            double then = from.side.time(from.at.x);
            double now = from.side.time(event.x);
            from.hold.ifPresentOrElse(
                    hold -> moving = Optional.of(new OverlayPainter.Moving(hold.mark, moved(hold, then, now)))
                            .filter(_ -> desk.patient.isWritable()),
                    () -> pick(from, new Span(Math.min(then, now), Math.max(then, now))));
            canvas.redraw();
        });
    }

    private static Span moved(Hold hold, double then, double now) {
        Span span = hold.mark.span();
        double shift = Math.max(now - then, -Math.max(0, span.onset()));
        return switch (hold.grip) {
            case ONSET -> new Span(Math.min(now, span.end()), span.end());
            case END -> new Span(span.onset(), Math.max(now, span.onset()));
            case WHOLE -> new Span(span.onset() + shift, span.end() + shift);
        };
    }

    private void pick(Press at, Span span) {
        desk.viewer.pick.update(Optional.of(
                new Viewer.Pick(at.side.page().channel(at.side.rowAt(at.at.y)).name(), span)));
    }

    private void up() {
        Optional<OverlayPainter.Moving> dropped = moving;
        moving = Optional.empty();
        dropped.ifPresent(now -> new Marking(desk).move(now.mark(), now.span()));
        press.filter(from -> !dragged && from.hold.isEmpty()).ifPresent(this::click);
        press = Optional.empty();
        canvas.redraw();
    }

    /** On a name it selects that channel's whole page. */
    private void click(Press from) {
        double time = from.side.time(from.at.x);
        desk.reviewer
                .drawn()
                .flatMap(events -> OverlayPainter.boxes(from.side, events).entrySet().stream()
                        .filter(entry -> entry.getValue().intersects(from.at.x - 2, from.at.y, 5, 1))
                        .min(Comparator.comparingInt(entry -> entry.getValue().width)))
                .ifPresentOrElse(
                        event -> {
                            desk.reviewer.choose(event.getKey());
                            canvas.getDisplay().asyncExec(() -> desk.front.set(Pane.REVIEW));
                        },
                        () -> pick(
                                from,
                                from.at.x < from.side.area().x
                                        ? from.side.page().span()
                                        : new Span(time, time)));
    }

    private void wheel(Event event) {
        event.doit = false;
        int direction = -Integer.signum(event.count);
        if ((event.stateMask & SWT.MOD1) != 0) {
            desk.viewer.step(Setting.PAGE, direction);
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            desk.viewer.moveBy(0.1 * direction, 0);
        } else {
            desk.viewer.moveBy(0, direction * Math.max(1, desk.viewer.rows.get() / 8));
        }
    }
}
