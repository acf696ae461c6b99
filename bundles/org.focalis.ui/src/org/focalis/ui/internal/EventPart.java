package org.focalis.ui.internal;

import jakarta.annotation.PostConstruct;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.focalis.core.figure.Figure;
import org.focalis.core.result.Result;

/** The figure of the chosen event. */
public final class EventPart {
    private static final String HINT = "Choose an event, in the list or on the traces, to check it.";

    private final Worker worker = new Worker();
    private Optional<Figure> figure = Optional.empty();
    private String message = HINT;

    @PostConstruct
    public void create(Composite parent, Session session) {
        Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(Branding.colour(0xFFFFFF));
        canvas.addListener(SWT.Dispose, event -> worker.drop());
        canvas.addListener(
                SWT.Paint,
                event -> figure.ifPresentOrElse(
                        shown -> SwtSurface.draw(shown, event.gc, canvas.getClientArea()),
                        () -> SwtSurface.message(event.gc, canvas.getClientArea(), message)));
        BiConsumer<Optional<Figure>, String> show = (next, otherwise) -> {
            figure = next;
            message = otherwise;
            canvas.setToolTipText(next.map(Figure::caption).orElse(null));
            canvas.redraw();
        };
        session.event.follow(canvas, event -> {
            worker.drop();
            show.accept(Optional.empty(), event.isEmpty() ? HINT : "");
            event.ifPresent(row -> {
                Result result = session.events.get().orElseThrow().result();
                worker.submit(
                        () -> result.eventFigure(row),
                        made -> show.accept(made, "This analysis has no figure for the event."),
                        problem -> show.accept(Optional.empty(), Worker.explain(problem)));
            });
        });
    }
}
