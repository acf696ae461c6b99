package org.focalis.ui.internal;

import jakarta.annotation.PostConstruct;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.focalis.core.Band;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Recording;
import org.focalis.engine.Contribution;
import org.focalis.engine.Inputs;

/** The traces under their controls. */
public final class TracePart {
    private static final List<Double> PAGES = List.of(0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 30.0, 60.0);
    private static final List<Double> GAINS =
            List.of(0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 2000.0);
    private static final List<Optional<Band>> BANDS = List.of(
            Optional.empty(),
            Optional.of(new Band(0.5, 70)),
            Optional.of(new Band(80, 500)),
            Optional.of(new Band(80, 250)),
            Optional.of(new Band(250, 500)));
    private static final double EEG_GAIN = 50;
    private static final double HFO_GAIN = 5;
    private static final int FIRST_PAINT_MILLISECONDS = 500;
    private static final String TABLE_MONTAGE = "table";

    private Optional<TraceCanvas> traces = Optional.empty();
    private Optional<Recording> shown = Optional.empty();

    @PostConstruct
    public void create(Composite parent, Session session, MWindow window) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite controls = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(8).margins(6, 3).applyTo(controls);
        Combo montage =
                combo(controls, "Montage", session.catalog.montages().stream().map(Contribution::id), -1);
        Combo page = combo(
                controls, "Page", PAGES.stream().map(seconds -> Numbers.exact(seconds) + " s"), PAGES.indexOf(10.0));
        Combo gain = combo(
                controls,
                "Gain",
                GAINS.stream().map(microvolts -> Numbers.exact(microvolts) + " µV/mm"),
                GAINS.indexOf(EEG_GAIN));
        Combo band = combo(
                controls,
                "Filter",
                BANDS.stream()
                        .map(choice -> choice.map(edges ->
                                        Numbers.exact(edges.lowHz()) + "–" + Numbers.exact(edges.highHz()) + " Hz")
                                .orElse("none")),
                0);
        Supplier<TraceCanvas.View> view = () -> new TraceCanvas.View(
                PAGES.get(page.getSelectionIndex()),
                GAINS.get(gain.getSelectionIndex()),
                BANDS.get(band.getSelectionIndex()));
        TraceCanvas canvas = new TraceCanvas(parent, session, view.get());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.canvas);
        traces = Optional.of(canvas);
        StatusBar.create(parent, session);

        band.addListener(
                SWT.Selection,
                event -> gain.select(GAINS.indexOf(
                        view.get().band().filter(edges -> edges.lowHz() >= 80).isPresent() ? HFO_GAIN : EEG_GAIN)));
        Stream.of(page, gain, band)
                .forEach(combo -> combo.addListener(SWT.Selection, event -> canvas.setView(view.get())));
        montage.addListener(SWT.Selection, event -> chooseMontage(montage, session));
        session.status.follow(
                montage,
                status -> montage.setEnabled(
                        !session.busy() && session.opened.get().isPresent()));
        session.event.follow(canvas.canvas, event -> event.ifPresent(canvas::reveal));
        session.opened.follow(canvas.canvas, opened -> {
            opened.ifPresent(now -> {
                montage.select(montage.indexOf(
                        montage.indexOf(now.montaged().choice()) < 0
                                ? TABLE_MONTAGE
                                : now.montaged().choice()));
                window.setLabel(now.inputs().files().getFirst().getFileName()
                        + (now.header().simulated() ? " (simulated)" : "") + " - Focalis");
            });
            if (!shown.equals(opened.map(Session.Opened::recorded))) {
                shown = opened.map(Session.Opened::recorded);
                canvas.moveTo(0, 0);
                canvas.canvas.setFocus();
            }
            canvas.request();
        });
        // GTK knows the menu bar's height only once it is shown; until the next layout the window's last row is cut
        // off.
        parent.getDisplay().timerExec(FIRST_PAINT_MILLISECONDS, () -> {
            if (!parent.isDisposed()) {
                parent.getShell().layout();
            }
        });
        parent.getShell().setImages(Branding.images("windowImages"));
        Optional.ofNullable(System.getProperty("focalis.open"))
                .ifPresent(file -> session.open(new Inputs(List.of(Path.of(file))), parent.getShell()));
    }

    private static void chooseMontage(Combo montage, Session session) {
        Optional<String> choice = montage.getText().equals(TABLE_MONTAGE)
                ? Actions.chooseTable(montage.getShell(), "Choose the montage's table")
                        .map(Path::toString)
                : Optional.of(montage.getText());
        choice.ifPresentOrElse(
                wanted -> session.useMontage(wanted, montage.getShell(), () -> {}),
                () -> session.opened.set(session.opened.get()));
    }

    private static Combo combo(Composite parent, String label, Stream<String> items, int selected) {
        new Label(parent, SWT.NONE).setText(label);
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(selected);
        return combo;
    }

    @Focus
    public void focus() {
        traces.ifPresent(canvas -> canvas.canvas.setFocus());
    }
}
