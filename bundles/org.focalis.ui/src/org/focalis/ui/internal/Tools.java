package org.focalis.ui.internal;

import jakarta.annotation.PostConstruct;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.focalis.engine.Inputs;
import org.focalis.engine.Montaged;
import org.focalis.engine.Recordings;
import org.focalis.study.Study;
import org.focalis.ui.internal.state.Command;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Setting;
import org.focalis.ui.internal.widgets.Choosers;
import org.focalis.ui.internal.widgets.Widgets;

/** The bar above the panes: the main commands, and how the traces are shown. */
public final class Tools {
    /** GTK sets a tool bar's texts with no room between them. */
    private static final String PADDING = " ";

    private static final String TABLE = "table";

    @PostConstruct
    public void create(Composite parent, Desk desk) {
        ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        command(bar, desk, "Localise", "Localise");
        command(bar, desk, "Run…", "Run Analysis…");
        command(bar, desk, "Report…", "Sign and Export the Report…");
        new ToolItem(bar, SWT.SEPARATOR);
        command(bar, desk, "◀", "Page before");
        command(bar, desk, "▶", "Next page");
        ToolItem montage = dropDown(bar, "Montage", menu -> montages(menu, desk));
        desk.patient.shown.follow(
                bar,
                shown -> label(
                        montage,
                        shown.map(now -> now.montaged().choice())
                                .map(choice -> choice.matches(".*[/\\\\].*") ? TABLE : choice)
                                .orElse("Montage")));
        for (Setting setting : Setting.values()) {
            if (setting == Setting.SPLIT) {
                new ToolItem(bar, SWT.SEPARATOR);
            }
            ToolItem item = dropDown(
                    bar,
                    setting.title,
                    menu -> setting.steps()
                            .forEach(step -> Widgets.option(
                                    menu,
                                    setting.label(step),
                                    step == desk.viewer.get(setting),
                                    () -> desk.viewer.set(setting, step))));
            desk.viewer.view.follow(bar, view -> {
                label(item, setting.label(view.get(setting)));
                item.setEnabled(setting != Setting.SPLIT_GAIN || view.get(Setting.SPLIT) > 0);
            });
        }
    }

    private static void command(ToolBar bar, Desk desk, String text, String title) {
        Command command = desk.commands.stream()
                .filter(known -> known.title().equals(title))
                .findFirst()
                .orElseThrow();
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setText(PADDING + text + PADDING);
        item.setToolTipText(title + " (" + command.keyText() + ")");
        item.addListener(SWT.Selection, event -> command.action().run());
        Stream.of(desk.patient.shown, desk.activity.task, desk.results.current)
                .forEach(cause ->
                        cause.follow(bar, _ -> item.setEnabled(command.enabled().getAsBoolean())));
    }

    private static ToolItem dropDown(ToolBar bar, String meaning, Consumer<Menu> fill) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        Menu menu = Widgets.menu(bar, fill);
        item.setToolTipText(meaning);
        item.addListener(SWT.Selection, event -> {
            menu.setLocation(bar.toDisplay(item.getBounds().x, item.getBounds().y + item.getBounds().height));
            menu.setVisible(true);
        });
        return item;
    }

    private static void label(ToolItem item, String text) {
        if (!item.getText().equals(PADDING + text + " ▾" + PADDING)) {
            item.setText(PADDING + text + " ▾" + PADDING);
            item.getParent().requestLayout();
        }
    }

    private static void montages(Menu menu, Desk desk) {
        desk.patient
                .shown
                .get()
                .ifPresent(shown -> desk.catalog.montages().forEach(montage -> {
                    Consumer<String> use =
                            choice -> desk.patient.show(shown.source(), Optional.of(choice), false, desk::remember);
                    Study study = desk.patient.study.get().orElseThrow();
                    Widgets.option(
                            menu,
                            montage.id() + ": " + montage.instance().title(),
                            montage.id().equals(shown.montaged().choice()),
                            () -> {
                                if (montage.id().equals(TABLE)) {
                                    // The study keeps a copy, so that results in this montage outlive the file.
                                    Choosers.table("Choose the montage's table")
                                            .ifPresent(file -> desk.activity.opening.submit(
                                                    "Reading " + file.getFileName(),
                                                    _ -> {
                                                        Montaged.of(
                                                                desk.catalog,
                                                                Recordings.described(
                                                                        shown.found()
                                                                                .joined(),
                                                                        new Inputs(shown.found()
                                                                                .files())),
                                                                Optional.of(file.toString()));
                                                        return study.tables()
                                                                .keep(file)
                                                                .toString();
                                                    },
                                                    use,
                                                    Problems.dialog("Cannot use this montage")));
                                } else {
                                    use.accept(montage.id());
                                }
                            });
                }));
    }
}
