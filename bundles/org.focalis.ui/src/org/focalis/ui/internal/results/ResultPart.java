package org.focalis.ui.internal.results;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.focalis.ui.internal.run.Runs;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.widgets.Widgets;

/** The current result, or how to get one. */
public final class ResultPart {
    @PostConstruct
    public void create(Composite parent, Desk desk) {
        Composite empty = Widgets.fill(new Composite(Widgets.column(parent), SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(24, 24).spacing(0, 12).applyTo(empty);
        Widgets.prose(empty, "No result yet").setFont(Widgets.bold());
        Widgets.prose(
                empty,
                "Localise ranks the channels by all the evidence that this recording allows. Mark bad contacts, seizures and artefacts first, if there are any.");
        Runs runs = new Runs(desk);
        List<Button> buttons = List.of(
                Widgets.button(empty, "Localise now", runs::localise),
                Widgets.button(empty, "Run another analysis…", runs::ask));
        ResultView view = new ResultView(parent, desk, desk.results.current);
        desk.results.current.follow(parent, result -> {
            Widgets.show(empty, result.isEmpty());
            Widgets.show(view.control, result.isPresent());
        });
        Stream.of(desk.patient.shown, desk.activity.task)
                .forEach(cause ->
                        cause.follow(parent, _ -> buttons.forEach(button -> button.setEnabled(runs.isPossible()))));
    }
}
