package org.focalis.ui.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.focalis.core.Band;
import org.focalis.core.Span;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;

/** The traces, with their scroll bars, keys and clicks. */
final class TraceCanvas {
    private static final int LEAST_ROW_PIXELS = 22;
    private static final int SCROLL_STEPS_A_PAGE = 10;
    private static final double MILLIMETRES_AN_INCH = 25.4;

    /** @param gain µV for a millimetre of the screen */
    record View(double pageSeconds, double gain, Optional<Band> band) {}

    private record Drawn(TracePage page, Image image) {}

    final Canvas canvas;

    private final Session session;
    private final Worker worker = new Worker();
    private View view;
    private Optional<Drawn> drawn = Optional.empty();
    private String message = "";
    private double onset;
    private int firstChannel;

    TraceCanvas(Composite parent, Session session, View view) {
        this.session = session;
        this.view = view;
        this.canvas = new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        canvas.setScrollbarsMode(SWT.NONE);
        canvas.setBackground(Branding.colour(0xFFFFFF));
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> request());
        canvas.addListener(SWT.KeyDown, event -> press(event.keyCode));
        canvas.addListener(SWT.MouseDown, event -> click(event.x, event.y));
        canvas.addListener(SWT.Dispose, event -> clear(""));
        canvas.getHorizontalBar()
                .addListener(
                        SWT.Selection,
                        event -> moveTo(
                                canvas.getHorizontalBar().getSelection() * this.view.pageSeconds / SCROLL_STEPS_A_PAGE,
                                firstChannel));
        canvas.getVerticalBar()
                .addListener(
                        SWT.Selection,
                        event -> moveTo(onset, canvas.getVerticalBar().getSelection()));
        session.events.follow(canvas, events -> canvas.redraw());
    }

    void setView(View next) {
        double anchor = session.event
                .get()
                .map(event -> event.get(Standard.ONSET))
                .filter(time -> time >= onset && time < onset + view.pageSeconds)
                .map(time -> time - next.pageSeconds / 2)
                .orElse(onset);
        view = next;
        moveTo(anchor, firstChannel);
    }

    void reveal(Row event) {
        int channel = names().indexOf(event.get(Standard.CHANNEL));
        double time = event.get(Standard.ONSET);
        boolean inTime = time >= onset + 0.05 * view.pageSeconds && time < onset + 0.9 * view.pageSeconds;
        boolean inRows = channel < 0 || (channel >= firstChannel && channel < firstChannel + rows());
        moveTo(inTime ? onset : time - view.pageSeconds / 2, inRows ? firstChannel : channel - rows() / 2);
    }

    void moveTo(double seconds, int channel) {
        onset = seconds;
        firstChannel = channel;
        request();
    }

    private List<String> names() {
        return session.opened
                .get()
                .map(opened ->
                        opened.header().channels().stream().map(Channel::name).toList())
                .orElse(List.of());
    }

    private int rows() {
        return Math.clamp(
                (canvas.getClientArea().height - TracePainter.AXIS_HEIGHT) / LEAST_ROW_PIXELS,
                1,
                Math.max(1, names().size()));
    }

    private void press(int key) {
        switch (key) {
            case SWT.ARROW_RIGHT -> moveTo(onset + view.pageSeconds / SCROLL_STEPS_A_PAGE, firstChannel);
            case SWT.ARROW_LEFT -> moveTo(onset - view.pageSeconds / SCROLL_STEPS_A_PAGE, firstChannel);
            case SWT.PAGE_DOWN, ' ' -> moveTo(onset + view.pageSeconds, firstChannel);
            case SWT.PAGE_UP -> moveTo(onset - view.pageSeconds, firstChannel);
            case SWT.HOME -> moveTo(0, firstChannel);
            case SWT.END -> moveTo(Double.MAX_VALUE, firstChannel);
            case SWT.ARROW_DOWN -> moveTo(onset, firstChannel + 1);
            case SWT.ARROW_UP -> moveTo(onset, firstChannel - 1);
            default -> {}
        }
    }

    private void click(int x, int y) {
        canvas.setFocus();
        drawn.flatMap(shown -> visibleEvents(shown.page).entrySet().stream()
                        .filter(entry -> entry.getValue().intersects(x - 3, y, 7, 1))
                        .min(Comparator.comparingInt(entry -> entry.getValue().width)))
                .ifPresent(entry -> session.select(entry.getKey(), canvas.getShell()));
    }

    void request() {
        Rectangle area = canvas.getClientArea();
        int width = area.width - TracePainter.NAMES_WIDTH - TracePainter.SCALE_WIDTH;
        int height = area.height - TracePainter.AXIS_HEIGHT;
        if (session.opened.get().isEmpty() || width < 20 || height < 20) {
            clear("Open a recording with File > Open Recording (Ctrl+O).");
            return;
        }
        Recording recording = session.opened.get().orElseThrow().montaged().recording();
        double duration = recording.header().duration();
        int channels = recording.header().channels().size();
        onset = Math.clamp(onset, 0, Math.max(0, duration - view.pageSeconds));
        firstChannel = Math.clamp(firstChannel, 0, channels - rows());
        double step = view.pageSeconds / SCROLL_STEPS_A_PAGE;
        canvas.getHorizontalBar()
                .setValues(
                        (int) Math.round(onset / step),
                        0,
                        (int) Math.max(SCROLL_STEPS_A_PAGE, Math.ceil(duration / step)),
                        SCROLL_STEPS_A_PAGE,
                        1,
                        SCROLL_STEPS_A_PAGE);
        canvas.getVerticalBar().setValues(firstChannel, 0, channels, rows(), 1, rows());
        double microvoltsPerPixel =
                view.gain * MILLIMETRES_AN_INCH / canvas.getDisplay().getDPI().y;
        TracePage page = new TracePage(
                recording,
                firstChannel,
                rows(),
                new Span(onset, onset + view.pageSeconds),
                width,
                height,
                microvoltsPerPixel,
                view.band);
        worker.submit(
                () -> SwtSurface.imageData(width, page.render()),
                data -> {
                    drawn.ifPresent(old -> old.image.dispose());
                    drawn = Optional.of(new Drawn(page, new Image(canvas.getDisplay(), data)));
                    canvas.redraw();
                },
                problem -> clear(Worker.explain(problem)));
    }

    private void clear(String text) {
        worker.drop();
        drawn.ifPresent(old -> old.image.dispose());
        drawn = Optional.empty();
        message = text;
        canvas.redraw();
    }

    /** Channel names repeat between montages, so events show only in the one that they were found in. */
    private Map<Row, Rectangle> visibleEvents(TracePage page) {
        Map<Row, Rectangle> places = new LinkedHashMap<>();
        Optional<String> montage =
                session.opened.get().map(opened -> opened.montaged().choice());
        if (montage.equals(session.result
                .get()
                .map(shown -> shown.outcome().result().provenance().montage()))) {
            List<String> names = page.recording().header().channels().stream()
                    .map(Channel::name)
                    .toList();
            session.events.get().stream()
                    .flatMap(part -> part.events().stream())
                    .takeWhile(event -> event.get(Standard.ONSET) <= page.span().end())
                    .forEach(event ->
                            TracePainter.place(page, event, names).ifPresent(place -> places.put(event, place)));
        }
        return places;
    }

    private void paint(GC gc) {
        if (drawn.isEmpty()) {
            SwtSurface.message(gc, canvas.getClientArea(), message);
            return;
        }
        TracePage page = drawn.get().page;
        TracePainter painter = new TracePainter(gc, page);
        gc.drawImage(drawn.get().image, TracePainter.NAMES_WIDTH, 0);
        painter.annotations();
        visibleEvents(page)
                .forEach((event, place) ->
                        painter.event(place, session.event.get().equals(Optional.of(event))));
        painter.names();
        painter.timeAxis();
        session.opened.get().flatMap(Session.Opened::hypnogram).ifPresent(painter::stages);
        painter.scaleBar();
    }
}
