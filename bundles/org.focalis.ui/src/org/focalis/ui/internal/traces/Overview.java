package org.focalis.ui.internal.traces;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;
import org.focalis.engine.Decision;
import org.focalis.reports.drawing.Palette;
import org.focalis.study.Mark;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.EventIndex;
import org.focalis.ui.internal.state.Observable;
import org.focalis.ui.internal.state.Shown;
import org.focalis.ui.internal.state.Theme;
import org.focalis.ui.internal.state.TimeText;
import org.focalis.ui.internal.widgets.Widgets;

/** The whole recording in one strip: sleep, seizures, the density of events and gaps. A click goes there. */
final class Overview {
    private static final List<SleepStage> LEVELS =
            List.of(SleepStage.W, SleepStage.R, SleepStage.N1, SleepStage.N2, SleepStage.N3);
    private static final int LEVEL = 10;
    private static final int TOP = 4;
    private static final int DENSITY = 15;
    private static final int AXIS = 14;
    private static final int BIN_PIXELS = 3;

    private final Canvas canvas;
    private final Desk desk;
    private final Observable<Integer> left;

    Overview(Composite parent, Desk desk, Observable<Integer> left) {
        this.desk = desk;
        this.left = left;
        canvas = Widgets.wide(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
        canvas.setFont(JFaceResources.getResources()
                .create(FontDescriptor.createFrom(canvas.getFont())
                        .setHeight(Math.max(4, 8 * 96 / parent.getDisplay().getDPI().y))));
        canvas.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        canvas.addListener(SWT.Paint, event -> desk.patient.shown.get().ifPresent(shown -> paint(event.gc, shown)));
        canvas.addListener(SWT.MouseDown, event -> desk.viewer.centreOn(time(event.x)));
        canvas.addListener(SWT.MouseMove, event -> {
            desk.activity.readout.update(desk.viewer
                            .times()
                            .date(time(event.x))
                            .map(date -> date + "  ")
                            .orElse("")
                    + desk.viewer.times().of(time(event.x), 0));
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                desk.viewer.centreOn(time(event.x));
            }
        });
        canvas.addListener(SWT.MouseExit, event -> desk.activity.readout.update(""));
        desk.theme.follow(canvas, theme -> canvas.setBackground(theme.colour(Palette.PAPER)));
        desk.patient.shown.follow(canvas, _ -> {
            ((GridData) canvas.getLayoutData()).heightHint = bottom() + AXIS;
            canvas.requestLayout();
        });
        Stream.of(
                        left,
                        desk.patient.shown,
                        desk.patient.marks,
                        desk.viewer.place,
                        desk.viewer.view,
                        desk.reviewer.events)
                .forEach(cause -> cause.follow(canvas, _ -> canvas.redraw()));
    }

    private int bottom() {
        return TOP
                + DENSITY
                + (desk.patient.shown.get().flatMap(Shown::hypnogram).isPresent() ? LEVELS.size() * LEVEL : 4);
    }

    private int width() {
        return Math.max(1, canvas.getClientArea().width - left.get() - TraceCanvas.SCALE_WIDTH);
    }

    private double duration() {
        return desk.patient
                .shown
                .get()
                .flatMap(shown -> shown.segments().reversed().stream().findFirst())
                .map(Span::end)
                .orElse(1.0);
    }

    private double time(int x) {
        return Math.clamp((double) (x - left.get()) / width(), 0, 1) * duration();
    }

    private int x(double time) {
        return left.get() + (int) Math.round(Math.clamp(time / duration(), 0, 1) * width());
    }

    private void bar(GC gc, Span span, int top, int height, int leastWidth) {
        gc.fillRectangle(x(span.onset()), top, Math.max(leastWidth, x(span.end()) - x(span.onset())), height);
    }

    private void label(GC gc, String text, int middle) {
        Point size = gc.stringExtent(text);
        gc.setClipping(0, 0, left.get() - 3, bottom() + AXIS);
        gc.drawString(text, Math.max(0, left.get() - 6 - size.x), middle - size.y / 2, true);
        gc.setClipping((Rectangle) null);
    }

    private void paint(GC gc, Shown shown) {
        Theme theme = desk.theme.get();
        Span whole = new Span(0, duration());
        int height = bottom() - TOP;
        gc.setBackground(Theme.rgb(theme.gap()));
        bar(gc, whole, TOP, height, 0);
        gc.setBackground(theme.colour(Palette.PAPER));
        shown.segments().forEach(segment -> bar(gc, segment, TOP, height, 2));
        gc.setForeground(theme.colour(Palette.MUTED));
        shown.hypnogram().ifPresent(hypnogram -> sleep(gc, hypnogram, theme));
        desk.reviewer.ofThisRecording().ifPresent(events -> density(gc, events, theme));
        for (Mark mark : desk.patient.marks.get()) {
            if (mark.kind() != Mark.Kind.EVENT || !mark.isAnnotation()) {
                gc.setBackground(Theme.rgb(theme.of(mark.kind())));
                bar(gc, mark.span(), TOP - 3, 4, 2);
            }
        }
        gc.setBackground(Theme.rgb(theme.of(Mark.Kind.SEIZURE)));
        for (Span seizure : desk.patient.seizures.get().stream()
                .filter(span -> span.overlap(whole).isPresent())
                .toList()) {
            gc.setAlpha(45);
            bar(gc, seizure, TOP, height, 0);
            gc.setAlpha(255);
            bar(gc, new Span(seizure.onset(), seizure.onset()), 0, bottom(), 2);
        }
        gc.setForeground(theme.colour(Palette.MUTED));
        for (TimeText.Tick tick : desk.viewer.times().ticks(whole, width() / 85.0)) {
            gc.drawLine(x(tick.time()), bottom(), x(tick.time()), bottom() + 2);
            gc.drawString(tick.label(), x(tick.time()) - gc.stringExtent(tick.label()).x / 2, bottom() + 1, true);
        }
        gc.setForeground(theme.colour(Palette.RULE));
        gc.drawRectangle(left.get(), TOP, width(), height);
        Span page = desk.viewer.page();
        gc.setForeground(theme.colour(Palette.BRAND));
        gc.setLineWidth(2);
        gc.drawRectangle(x(page.onset()), TOP, Math.max(3, x(page.end()) - x(page.onset())), height);
        Widgets.describe(
                canvas,
                "Overview of " + Numbers.duration(whole.duration())
                        + (shown.hypnogram().isPresent() ? ", with sleep stages, " : ", ")
                        + Words.count(desk.patient.seizures.get().size(), "seizure"));
    }

    private void sleep(GC gc, Hypnogram hypnogram, Theme theme) {
        IntUnaryOperator y = level -> TOP + level * LEVEL + LEVEL / 2;
        IntStream.range(0, LEVELS.size())
                .forEach(level -> label(gc, LEVELS.get(level).id(), y.applyAsInt(level)));
        gc.setBackground(theme.colour(Palette.INK));
        int before = -1;
        double ended = 0;
        for (Hypnogram.Bout bout : hypnogram.bouts()) {
            int level = LEVELS.indexOf(bout.stage());
            if (level >= 0) {
                bar(gc, bout.span(), y.applyAsInt(level) - 1, bout.stage() == SleepStage.R ? 4 : 2, 1);
                if (before >= 0 && bout.span().onset() - ended < 1) {
                    gc.drawLine(x(ended), y.applyAsInt(before), x(ended), y.applyAsInt(level));
                }
            }
            before = level;
            ended = bout.span().end();
        }
    }

    /** Of all channels together, without the rejected events. */
    private void density(GC gc, EventIndex events, Theme theme) {
        int bins = Math.max(1, width() / BIN_PIXELS);
        double step = duration() / bins;
        int[] counts = IntStream.range(0, bins)
                .map(bin -> (int) (events.countBefore(step * (bin + 1)) - events.countBefore(step * bin)))
                .toArray();
        desk.results
                .current
                .get()
                .ifPresent(result -> result.state().of(events.analysis()).forEach((event, decision) -> {
                    if (decision.verdict() == Decision.Verdict.REJECTED) {
                        Numbers.parse(event.onset())
                                .ifPresent(onset -> counts[Math.clamp((long) (onset / step), 0, bins - 1)]--);
                    }
                }));
        int most = Math.max(1, Arrays.stream(counts).max().orElse(1));
        gc.setForeground(theme.colour(Palette.MARKED));
        label(gc, events.analysis(), bottom() - DENSITY / 2);
        gc.setBackground(theme.colour(Palette.MARKED));
        for (int bin = 0; bin < bins; bin++) {
            int height = Math.ceilDiv(DENSITY * Math.max(0, counts[bin]), most);
            bar(gc, new Span(step * bin, step * (bin + 1)), bottom() - height, height, 1);
        }
    }
}
