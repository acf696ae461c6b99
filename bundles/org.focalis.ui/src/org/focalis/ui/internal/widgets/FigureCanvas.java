package org.focalis.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.reports.drawing.Charts;
import org.focalis.reports.drawing.Palette;
import org.focalis.reports.drawing.Plot;
import org.focalis.reports.drawing.Surface;
import org.focalis.reports.drawing.Zoom;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Theme;

/** A figure of any kind. The pointer reads its values, a drag zooms, and a click is passed on. */
public final class FigureCanvas {
    private static final int MARGIN = 4;
    private static final int DRAG_PIXELS = 5;

    /** Pixels for a point at 96 to the inch, at which a chart's letters are 8 and 11 points high. */
    private static final double LEAST_SCALE = 1.53;

    private static final double MOST_SCALE = 2.1;
    private static final double NARROWEST_POINTS = 330;
    private static final double MOST_STRETCH = 2;

    public final Composite control;
    public final Canvas canvas;
    public final FigureHeader header;

    private final Desk desk;
    private final Optional<Label> caption;
    private Optional<Figure> whole = Optional.empty();
    private Optional<Figure> shown = Optional.empty();
    private String message = "";
    private List<Plot> plots = List.of();
    private double scale = LEAST_SCALE;
    private Optional<Point> pressed = Optional.empty();
    private Optional<Rectangle> dragged = Optional.empty();
    private Runnable painted = () -> {};

    public FigureCanvas(Composite parent, Desk desk, boolean captioned, Consumer<Plot.Readout> clicked) {
        this.desk = desk;
        control = Widgets.fill(Widgets.column(new Composite(parent, SWT.NONE)));
        header = new FigureHeader(control, desk, this::unzoom);
        canvas = Widgets.fill(new Canvas(control, SWT.DOUBLE_BUFFERED));
        caption = captioned ? Optional.of(Widgets.prose(Widgets.row(control, 1), "")) : Optional.empty();
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(
                SWT.MouseDown,
                event -> pressed = Optional.of(new Point(event.x, event.y)).filter(_ -> event.button == 1));
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseExit, event -> header.hover(Optional.empty()));
        canvas.addListener(SWT.MouseUp, event -> release(clicked));
        canvas.addListener(SWT.MouseDoubleClick, event -> unzoom());
        canvas.addListener(SWT.KeyDown, desk::press);
        canvas.setMenu(Widgets.menu(canvas, menu -> shown.ifPresent(figure -> new Exporter(desk).offer(menu, figure))));
        desk.theme.follow(canvas, theme -> canvas.setBackground(theme.colour(Palette.PAPER)));
    }

    /** @param otherwise what to say if there is no figure */
    public void show(Optional<Figure> figure, String otherwise) {
        show(figure, otherwise, () -> {});
    }

    /** @param then told once it is on the screen */
    public void show(Optional<Figure> figure, String otherwise, Runnable then) {
        whole = figure;
        message = otherwise;
        painted = then;
        caption.ifPresent(
                label -> Widgets.say(label, figure.map(Figure::caption).orElse("")));
        unzoom();
    }

    /** Of an event's figure; see {@link Zoom#closeUp}. */
    public void closeUp() {
        display(whole.map(figure -> new Figure(figure.title(), figure.caption(), Zoom.closeUp(figure.chart()))));
    }

    private void unzoom() {
        display(whole);
    }

    private void display(Optional<Figure> figure) {
        shown = figure;
        plots = List.of();
        header.show(figure, !figure.equals(whole));
        canvas.redraw();
    }

    private Optional<Plot> plotAt(Point point) {
        return plots.stream()
                .filter(plot -> plot.contains(point.x / scale, point.y / scale))
                .findFirst();
    }

    private Optional<Plot.Readout> readAt(Point point) {
        return plotAt(point).flatMap(plot -> plot.at(point.x / scale, point.y / scale));
    }

    private void move(Event event) {
        header.hover(readAt(new Point(event.x, event.y)).map(Plot.Readout::text));
        pressed.filter(from ->
                        dragged.isPresent() || Math.abs(event.x - from.x) + Math.abs(event.y - from.y) > DRAG_PIXELS)
                .ifPresent(from -> {
                    dragged = Optional.of(new Rectangle(
                            Math.min(from.x, event.x),
                            Math.min(from.y, event.y),
                            Math.abs(event.x - from.x),
                            Math.abs(event.y - from.y)));
                    canvas.redraw();
                });
    }

    private void release(Consumer<Plot.Readout> clicked) {
        Optional<Point> from = pressed;
        Optional<Rectangle> box = dragged;
        pressed = Optional.empty();
        dragged = Optional.empty();
        if (box.isEmpty()) {
            header.hover(Optional.empty());
            from.flatMap(this::readAt).ifPresent(clicked);
            return;
        }
        Rectangle area = box.get();
        canvas.redraw();
        from.flatMap(this::plotAt)
                .or(() -> plotAt(new Point(area.x + area.width / 2, area.y + area.height / 2)))
                .ifPresent(plot -> display(shown.map(figure -> new Figure(
                        figure.title(),
                        figure.caption(),
                        Zoom.of(
                                figure.chart(),
                                plot,
                                new Surface.Area(
                                        area.x / scale, area.y / scale, area.width / scale, area.height / scale))))));
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        Theme theme = desk.theme.get();
        boolean fits = area.width > 240 && area.height > 80;
        if (shown.isPresent() && fits) {
            draw(shown.get().chart(), gc, area, theme);
        } else {
            SwtSurface.message(
                    gc, area, shown.isPresent() ? "Make this pane larger to see the figure." : message, theme);
        }
        dragged.ifPresent(box -> {
            gc.setBackground(theme.colour(Palette.BRAND));
            gc.setAlpha(60);
            gc.fillRectangle(box);
        });
        Widgets.describe(
                canvas, shown.map(figure -> "Figure: " + figure.title()).orElse(message));
        Runnable then = painted;
        painted = () -> {};
        then.run();
    }

    private void draw(Chart chart, GC gc, Rectangle area, Theme theme) {
        double density = Math.max(1, gc.getDevice().getDPI().y / 96.0);
        scale = Math.clamp(
                Math.min(area.width / NARROWEST_POINTS, area.height / Charts.height(chart)),
                LEAST_SCALE * density,
                MOST_SCALE * density);
        try (SwtSurface surface = new SwtSurface(gc, scale, theme)) {
            Charts.draw(
                    chart,
                    surface,
                    new Surface.Area(
                            MARGIN / scale,
                            MARGIN / scale,
                            (area.width - 2 * MARGIN) / scale,
                            Math.min(MOST_STRETCH * Charts.height(chart), (area.height - MARGIN) / scale)));
            plots = surface.plots;
        }
    }
}
