package org.focalis.ui.internal.live;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.focalis.acquisition.Live;
import org.focalis.acquisition.LiveRates;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.reports.drawing.Palette;
import org.focalis.study.Mark;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Theme;
import org.focalis.ui.internal.state.Worker;
import org.focalis.ui.internal.widgets.SwtSurface;
import org.focalis.ui.internal.widgets.Widgets;

/** The newest seconds, scrolling, with markers and each channel's running rates. */
final class LiveTraces {
    private static final double SECONDS = 10;
    private static final int ROW = 30;
    private static final int LEFT = 100;
    private static final int RATE_WIDTH = 90;
    private static final int EDGE = 22;

    /** @param extremes by channel, the least and the largest value of each column; NaN in a gap */
    private record Frame(Span span, Header header, int first, double[][] extremes) {}

    int microvolts = 500;
    private final Desk desk;
    private final Live live;
    private final Canvas canvas;
    private final Worker worker;
    private Optional<Frame> frame = Optional.empty();
    private String message = "Waiting for samples.";
    private boolean busy;

    LiveTraces(Composite parent, Desk desk, Live live) {
        this.desk = desk;
        this.live = live;
        canvas = Widgets.fill(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL));
        canvas.setScrollbarsMode(SWT.NONE);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        worker = Worker.of(canvas);
    }

    private int columns() {
        return Math.max(1, canvas.getClientArea().width - LEFT - 2 * RATE_WIDTH);
    }

    private int rows() {
        return Math.max(1, (canvas.getClientArea().height - 2 * EDGE) / ROW);
    }

    void refresh() {
        if (!busy) {
            busy = true;
            int first = canvas.getVerticalBar().getSelection();
            int rows = rows();
            int columns = columns();
            double end = Math.max(SECONDS, live.status().end());
            Span span = new Span(end - SECONDS, end);
            worker.submit(
                    () -> live.view(span).map(recording -> frame(recording, span, first, rows, columns)),
                    this::show,
                    problem -> {
                        message = Problems.explain(problem);
                        show(Optional.empty());
                    });
        }
    }

    private void show(Optional<Frame> made) {
        busy = false;
        frame = made;
        made.ifPresent(shown -> {
            canvas.getVerticalBar().setMaximum(shown.header.channels().size());
            canvas.getVerticalBar().setThumb(rows());
        });
        canvas.redraw();
    }

    private static Frame frame(Recording recording, Span span, int first, int rows, int columns) {
        return new Frame(
                span,
                recording.header(),
                first,
                IntStream.range(
                                first,
                                Math.min(
                                        first + rows,
                                        recording.header().channels().size()))
                        .mapToObj(c -> {
                            double[] extremes = new double[2 * columns];
                            Arrays.fill(extremes, Double.NaN);
                            for (Signal signal : recording.read(c, span)) {
                                double level = Arrays.stream(signal.values())
                                        .filter(Double::isFinite)
                                        .average()
                                        .orElse(0);
                                for (int i = 0; i < signal.values().length; i++) {
                                    double value = signal.values()[i] - level;
                                    int at = 2
                                            * Math.clamp(
                                                    (long) ((signal.time(i) - span.onset()) / SECONDS * columns),
                                                    0,
                                                    columns - 1);
                                    extremes[at] = extremes[at] < value ? extremes[at] : value;
                                    extremes[at + 1] = extremes[at + 1] > value ? extremes[at + 1] : value;
                                }
                            }
                            return extremes;
                        })
                        .toArray(double[][]::new));
    }

    private void paint(GC gc) {
        Theme theme = desk.theme.get();
        gc.setBackground(theme.colour(Palette.PAPER));
        gc.fillRectangle(canvas.getClientArea());
        frame.ifPresentOrElse(
                shown -> {
                    paintTime(gc, shown, theme);
                    paintRows(gc, shown, theme);
                },
                () -> SwtSurface.message(gc, canvas.getClientArea(), message, theme));
        Widgets.describe(
                canvas,
                frame.map(shown -> "Live traces to " + Numbers.rounded(shown.span.end(), 0) + " s, with rates on "
                                + Words.count(live.rates().hfos().size(), "channel"))
                        .orElse(message));
    }

    private void paintTime(GC gc, Frame shown, Theme theme) {
        int bottom = canvas.getClientArea().height - EDGE;
        DoubleToIntFunction x =
                time -> LEFT + (int) (Math.clamp((time - shown.span.onset()) / SECONDS, 0, 1) * columns());
        gc.setBackground(Theme.rgb(theme.gap()));
        List<Span> segments = shown.header.segments();
        for (int s = 0; s < segments.size(); s++) {
            int from = x.applyAsInt(s == 0 ? 0 : segments.get(s - 1).end());
            gc.fillRectangle(from, EDGE, x.applyAsInt(segments.get(s).onset()) - from, bottom - EDGE);
        }
        for (long second = (long) Math.ceil(shown.span.onset()); second <= shown.span.end(); second++) {
            int at = x.applyAsInt((double) second);
            gc.setForeground(theme.colour(Palette.RULE));
            gc.drawLine(at, EDGE, at, bottom);
            gc.setForeground(theme.colour(Palette.MUTED));
            gc.drawString(second + " s", at - gc.stringExtent(second + " s").x / 2, bottom + 2, true);
        }
        gc.drawString(shown.header.simulated() ? "Simulated" : "", 4, 2, true);
        gc.drawString("HFOs/min", LEFT + columns() + 8, 2, true);
        gc.drawString("Spikes/min", LEFT + columns() + RATE_WIDTH + 4, 2, true);
        gc.setForeground(Theme.rgb(theme.of(Mark.Kind.EVENT)));
        int free = LEFT;
        for (Annotation mark : shown.header.annotations().stream()
                .filter(mark -> shown.span.contains(mark.onset()))
                .toList()) {
            int at = x.applyAsInt(mark.onset());
            String text = Words.printable(mark.text());
            gc.drawLine(at, EDGE, at, bottom);
            if (at >= free && at + gc.stringExtent(text).x < LEFT + columns()) {
                gc.drawString(text, at, 2, true);
                free = at + gc.stringExtent(text).x + 6;
            }
        }
    }

    private void paintRows(GC gc, Frame shown, Theme theme) {
        int[] colours = theme.electrodes(shown.header.channels());
        LiveRates.Rates rates = live.rates();
        for (int row = 0; row < shown.extremes.length; row++) {
            String name = shown.header.channels().get(shown.first + row).name();
            int middle = EDGE + row * ROW + ROW / 2;
            int top = middle - gc.getFontMetrics().getHeight() / 2;
            gc.setForeground(Theme.rgb(colours[shown.first + row]));
            gc.setClipping(0, 0, LEFT - 4, canvas.getClientArea().height);
            gc.drawString(Words.printable(name), 4, top, true);
            gc.setClipping(LEFT, EDGE, columns(), canvas.getClientArea().height - 2 * EDGE);
            double[] extremes = shown.extremes[row];
            for (Range run : Samples.finiteRuns(extremes)) {

                gc.drawPolyline(IntStream.range(run.start(), run.stop())
                        .flatMap(i -> IntStream.of(
                                LEFT + i / 2, middle - (int) Math.clamp(extremes[i] * ROW / microvolts, -4000, 4000)))
                        .toArray());
            }
            gc.setClipping((Rectangle) null);
            for (int column = 0; column < 2; column++) {
                String rate =
                        Numbers.fixed((column == 0 ? rates.hfos() : rates.spikes()).getOrDefault(name, Double.NaN), 1);
                gc.drawString(
                        rate, LEFT + columns() + (column + 1) * RATE_WIDTH - 16 - gc.stringExtent(rate).x, top, true);
            }
        }
    }
}
