package org.focalis.ui.internal.live;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.focalis.acquisition.Live;
import org.focalis.core.device.Device;
import org.focalis.engine.Contribution;
import org.focalis.ui.internal.run.ParameterForm;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.widgets.Choosers;
import org.focalis.ui.internal.widgets.Form;
import org.focalis.ui.internal.widgets.Widgets;

/** Asks what to record from, and where to. */
public final class LiveDialog extends Form {
    private final Desk desk;
    private Optional<ParameterForm> parameters = Optional.empty();
    private Supplier<Optional<Live.Wish>> wish = Optional::empty;
    private Optional<LiveWindow> window = Optional.empty();

    private LiveDialog(Desk desk) {
        super("Record from an amplifier", 820);
        this.desk = desk;
    }

    public static void ask(Desk desk) {
        LiveDialog dialog = new LiveDialog(desk);
        if (dialog.open() == OK) {
            dialog.window.ifPresent(LiveWindow::open);
        }
    }

    @Override
    protected void fill(Composite fields) {
        List<Contribution<Device>> devices = desk.catalog.devices();
        Widgets.label(fields, "Device");
        Combo device = Widgets.choice(fields, "Device", _ -> {});
        Widgets.offer(
                device,
                devices.stream()
                        .map(one -> one.instance().title() + " (" + one.id() + ")")
                        .toList(),
                0);
        ScrolledComposite scroller = new ScrolledComposite(fields, SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(200, 220)
                .applyTo(scroller);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        Runnable choose = () -> {
            Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
            Composite content = new Composite(scroller, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 6).applyTo(content);
            parameters = Optional.of(ParameterForm.of(
                    content, devices.get(device.getSelectionIndex()).instance().parameters()));
            scroller.setContent(content);
            scroller.setMinHeight(content.computeSize(760, SWT.DEFAULT).y);
        };
        device.addListener(SWT.Selection, event -> choose.run());
        choose.run();
        String name = "live-"
                + DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT)
                        .format(LocalDateTime.now(ZoneId.systemDefault()));
        Text file = pathField(
                fields,
                "Record to",
                Path.of(desk.preferences.general().studies(), name + ".vhdr").toString(),
                () -> Choosers.target(name, "vhdr"));
        Widgets.label(fields, "Montage shown");
        List<String> montages = Stream.concat(
                        Stream.of("automatic"),
                        desk.catalog.montages().stream().map(Contribution::id).filter(id -> !id.equals("table")))
                .toList();
        Combo montage = Widgets.choice(fields, "Montage shown", _ -> {});
        Widgets.offer(montage, montages, 0);
        Text decoder = pathField(fields, "Movement decoder", "", () -> Choosers.file("Choose a saved decoder"));
        decoder.setMessage("optional: the decoder.tsv of a result");
        wish = () -> parameters.map(form -> new Live.Wish(
                devices.get(device.getSelectionIndex()).id(),
                form.values(),
                path(file),
                false,
                Double.POSITIVE_INFINITY,
                Optional.of(montage.getText()).filter(_ -> montage.getSelectionIndex() > 0),
                Live.HFO_DETECTOR,
                Optional.of(decoder).filter(field -> !field.getText().isBlank()).map(field -> path(field))));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Record");
    }

    @Override
    protected void accept() {
        window = wish.get().map(made -> new LiveWindow(desk, made));
    }
}
