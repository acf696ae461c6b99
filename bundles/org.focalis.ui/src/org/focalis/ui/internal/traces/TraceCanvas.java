package org.focalis.ui.internal.traces;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.focalis.core.Band;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.reports.drawing.Palette;
import org.focalis.stats.Order;
import org.focalis.study.Source;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Observable;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Setting;
import org.focalis.ui.internal.state.Shown;
import org.focalis.ui.internal.state.Theme;
import org.focalis.ui.internal.state.Viewer;
import org.focalis.ui.internal.state.Worker;
import org.focalis.ui.internal.widgets.SwtSurface;
import org.focalis.ui.internal.widgets.Widgets;

/** Keeps the drawn pages up with what the viewer asks for. */
final class TraceCanvas {
    static final int LANE_HEIGHT = 20;
    static final int AXIS_HEIGHT = 22;
    static final int SCALE_WIDTH = 28;

    private static final int FITTED_ROW = 18;
    private static final int LEAST_ROW = 2;
    private static final int WIDEST_NAMES = 190;
    private static final double MILLIMETRES_AN_INCH = 25.4;

    /** A remembered gain is kept for a new recording, unless it is off by more than this factor. */
    private static final double UNREADABLE = 6;

    /** A larger page would keep the worker from what the user asks for next. */
    private static final double MOST_SAMPLES_AHEAD = 2e7;

    final Canvas canvas;

    /** Where the traces start, for the overview under them. */
    final Observable<Integer> namesWidth = new Observable<>(90);

    private final Desk desk;
    private final Worker worker;
    private final TraceMouse mouse;
    private List<DrawnPage> drawn = List.of();
    private Optional<Source> source = Optional.empty();
    private String message = "";
    private boolean drawing;
    private boolean due;
    private boolean gainChecked;

    /** Only the worker uses it. */
    private Optional<List<Rendered>> ahead = Optional.empty();

    private record Wanted(TracePage page, Rectangle area, String title) {}

    private record Rendered(Wanted wanted, List<Envelope> envelopes, ImageData pixels, double typicalSize) {}

    TraceCanvas(Composite parent, Desk desk) {
        this.desk = desk;
        canvas = Widgets.fill(new Canvas(parent, SWT.V_SCROLL | SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED));
        worker = Worker.of(canvas);
        mouse = new TraceMouse(canvas, desk, () -> drawn);
        canvas.setScrollbarsMode(SWT.NONE);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> request());
        canvas.addListener(SWT.KeyDown, desk::press);
        canvas.addListener(SWT.Dispose, event -> replace(List.of()));
        canvas.getVerticalBar()
                .addListener(
                        SWT.Selection,
                        event -> desk.viewer.moveTo(
                                desk.viewer.place.get().onset(),
                                canvas.getVerticalBar().getSelection()));
        desk.patient.shown.follow(canvas, shown -> {
            // Another recording's page must never stand under this one's marks.
            if (!source.equals(shown.map(Shown::source))) {
                source = shown.map(Shown::source);
                gainChecked = false;
                fail("");
            }
            shown.ifPresent(this::measureNames);
            request();
        });
        Stream.of(desk.viewer.place, desk.viewer.view, desk.theme, desk.patient.lost)
                .forEach(cause -> cause.follow(canvas, _ -> request()));
        Stream.of(desk.patient.marks, desk.viewer.pick, desk.viewer.mark, desk.reviewer.events, desk.reviewer.chosen)
                .forEach(cause -> cause.follow(canvas, _ -> canvas.redraw()));
    }

    private void measureNames(Shown shown) {
        GC gc = new GC(canvas);
        int date = gc.stringExtent("28 Mar 2000").x + 14;
        int widest = shown.header().channels().stream()
                .map(TracePainter::name)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .limit(20)
                .mapToInt(name -> gc.stringExtent(name).x)
                .max()
                .orElse(0);
        gc.dispose();
        namesWidth.update(Math.max(date, Math.min(widest + 12, WIDEST_NAMES)));
    }

    /** Pages are drawn one at a time and each is shown, so a held key runs through them. */
    private void request() {
        due = true;
        canvas.getDisplay().asyncExec(this::start);
    }

    private void start() {
        if (drawing || !due || canvas.isDisposed()) {
            return;
        }
        Optional<Shown> shown = desk.patient.shown.get();
        List<Wanted> pages = shown.map(this::wanted).orElse(List.of());
        due = false;
        if (pages.isEmpty()) {
            fail(desk.patient
                    .lost
                    .get()
                    .map(
                            lost -> lost.files().getFirst()
                                    + " is not there any more, or is no longer that recording.\nThe marks and results are safe. Find it with Study > Locate Recording.")
                    .orElse(
                            desk.patient.contents.get().recordings().isEmpty()
                                    ? "Add a recording with Study > Add Recording."
                                    : ""));
            return;
        }
        drawing = true;
        worker.submit(
                () -> ahead.filter(ready ->
                                ready.stream().map(Rendered::wanted).toList().equals(pages))
                        .orElseGet(() -> pages.stream().map(TraceCanvas::render).toList()),
                rendered -> {
                    if (shown.equals(desk.patient.shown.get())) {
                        drawAhead(pages);
                        replace(rendered.stream().map(this::place).toList());
                        checkGain(rendered.getFirst());
                    }
                    next();
                },
                problem -> {
                    fail(Problems.explain(problem));
                    next();
                });
    }

    /** While the user pages through the recording, the next page is drawn before it is asked for. */
    private void drawAhead(List<Wanted> pages) {
        TracePage now = pages.getFirst().page;
        double step = desk.viewer.get(Setting.PAGE);
        double moved = drawn.isEmpty()
                ? 0
                : (now.span().onset() - drawn.getFirst().page().span().onset()) / step;
        if (Math.abs(Math.abs(moved) - 1) < 1e-6 && now.samples() <= MOST_SAMPLES_AHEAD) {
            double onset = now.span().onset() + Math.signum(moved) * step;
            List<Wanted> next = pages.stream()
                    .map(side -> new Wanted(side.page.at(new Span(onset, onset + step)), side.area, side.title))
                    .toList();
            worker.submit(
                    () -> ahead =
                            Optional.of(next.stream().map(TraceCanvas::render).toList()),
                    _ -> {},
                    _ -> {});
        }
    }

    private void next() {
        drawing = false;
        canvas.redraw();
        canvas.getDisplay().asyncExec(this::start);
    }

    private void fail(String words) {
        message = words;
        replace(List.of());
        canvas.redraw();
    }

    private List<Wanted> wanted(Shown shown) {
        Viewer viewer = desk.viewer;
        Rectangle whole = canvas.getClientArea();
        Optional<Band> split = Setting.splitBand(viewer.get(Setting.SPLIT));
        int height = whole.height - LANE_HEIGHT - AXIS_HEIGHT;
        int width = (whole.width - namesWidth.get()) / (split.isPresent() ? 2 : 1) - SCALE_WIDTH;
        if (width < 20 || height < 20) {
            return List.of();
        }
        int channels = shown.header().channels().size();
        int rows = Math.clamp(
                viewer.get(Setting.ROWS) == 0
                        ? height / FITTED_ROW
                        : Math.min((int) viewer.get(Setting.ROWS), height / LEAST_ROW),
                1,
                channels);
        viewer.rows.update(rows);
        int first = Math.min(viewer.place.get().first(), channels - rows);
        canvas.getVerticalBar().setValues(first, 0, channels, rows, 1, rows);
        double density = Math.max(1, canvas.getShell().getZoom() / 100.0);
        BiFunction<Setting, DisplayFilter, TracePage> page = (gain, filter) -> new TracePage(
                shown.recording(),
                first,
                rows,
                viewer.page(),
                (int) Math.round(width * density),
                (int) Math.round(height * density),
                viewer.get(Setting.POLARITY) * viewer.get(gain) * millimetres() / density,
                filter,
                desk.theme.get());
        DisplayFilter chosen = new DisplayFilter(
                viewer.get(Setting.HIGH_PASS), viewer.get(Setting.LOW_PASS), viewer.get(Setting.NOTCH), false);
        Wanted plain = new Wanted(
                page.apply(Setting.GAIN, chosen), new Rectangle(namesWidth.get(), LANE_HEIGHT, width, height), "");
        return Stream.concat(
                        Stream.of(plain),
                        split.stream()
                                .map(band -> new Wanted(
                                        page.apply(
                                                Setting.SPLIT_GAIN,
                                                new DisplayFilter(band.lowHz(), band.highHz(), 0, true)),
                                        new Rectangle(
                                                namesWidth.get() + width + SCALE_WIDTH, LANE_HEIGHT, width, height),
                                        Setting.SPLIT.label(viewer.get(Setting.SPLIT)))))
                .toList();
    }

    /** In one of the canvas's units. */
    private double millimetres() {
        return MILLIMETRES_AN_INCH / canvas.getDisplay().getDPI().y;
    }

    private static Rendered render(Wanted wanted) {
        TracePage page = wanted.page;
        List<Envelope> envelopes = page.envelopes();
        double[] sizes = IntStream.range(0, page.rows())
                .filter(row -> TracePage.isToScale(page.channel(row)))
                .mapToDouble(row -> envelopes.get(row).size())
                .filter(size -> size > 0)
                .toArray();
        return new Rendered(
                wanted,
                envelopes,
                SwtSurface.imageData(page.width(), page.pixels(envelopes)),
                Order.quantile(sizes, 0.5));
    }

    private DrawnPage place(Rendered page) {
        Rectangle area = page.wanted.area;
        ImageDataProvider atZoom = zoom -> Math.round(area.width * zoom / 100.0) == page.pixels.width
                ? page.pixels
                : page.pixels.scaledTo(area.width * zoom / 100, area.height * zoom / 100);
        return new DrawnPage(
                page.wanted.page, area, page.wanted.title, page.envelopes, new Image(canvas.getDisplay(), atZoom));
    }

    private void replace(List<DrawnPage> next) {
        drawn.forEach(old -> old.image().dispose());
        drawn = next;
    }

    private void checkGain(Rendered page) {
        double gain = page.typicalSize / (1.2 * millimetres() * page.wanted.area.height / page.wanted.page.rows());
        desk.viewer.fittingGain.set(gain > 0 ? OptionalDouble.of(gain) : OptionalDouble.empty());
        if (gain > 0 && !gainChecked) {
            gainChecked = true;
            if (Math.abs(Math.log(gain / desk.viewer.get(Setting.GAIN))) > Math.log(UNREADABLE)) {
                desk.viewer.fitGain();
            }
        }
    }

    private void paint(GC gc) {
        Theme theme = desk.theme.get();
        gc.setBackground(theme.colour(Palette.PAPER));
        gc.fillRectangle(canvas.getClientArea());
        if (drawn.isEmpty()) {
            SwtSurface.message(gc, canvas.getClientArea(), message, theme);
            Widgets.describe(canvas, message);
            return;
        }
        for (DrawnPage side : drawn) {
            gc.drawImage(side.image(), side.area().x, side.area().y);
            new TracePainter(gc, side, desk).frame();
            new OverlayPainter(gc, side, desk).paint(mouse.moving());
        }
        TracePage page = drawn.getFirst().page();
        Widgets.describe(
                canvas,
                "Traces from " + Numbers.rounded(page.span().onset(), 3) + " to "
                        + Numbers.rounded(page.span().end(), 3) + " s, " + Words.count(page.rows(), "channel")
                        + " from " + page.channel(0).name() + " to "
                        + page.channel(page.rows() - 1).name()
                        + desk.viewer
                                .pick
                                .get()
                                .map(pick -> "; selected: " + pick.channel() + " at "
                                        + Numbers.fixed(pick.span().onset(), 3) + " s")
                                .orElse(""));
    }
}
