package org.focalis.ui.internal;

import jakarta.annotation.PostConstruct;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.focalis.core.io.Words;
import org.focalis.core.report.ReportFormat;
import org.focalis.reports.drawing.Palette;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Opener;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.widgets.Choosers;
import org.focalis.ui.internal.widgets.Widgets;

/** What the window shows while no study is open. */
public final class WelcomePart {
    private static final int WIDTH = 640;
    private static final int MOST_RECENT = 8;

    @PostConstruct
    public void create(Composite parent, Desk desk) {
        Opener opener = new Opener(desk);
        Composite page = new Composite(Widgets.column(parent), SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(page);
        GridLayoutFactory.fillDefaults().spacing(0, 12).applyTo(page);
        List<Label> banner = Branding.banner(page, desk.theme.get());
        desk.theme.follow(page, theme -> banner.forEach(text -> text.setForeground(theme.colour(Palette.BRAND))));
        Composite buttons = Widgets.wide(new Composite(page, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .spacing(10, 0)
                .applyTo(buttons);
        Stream.of(
                        Widgets.button(
                                buttons,
                                "Open a recording",
                                () -> opener.open(Choosers.recordings(desk.catalog, "Open a recording"))),
                        Widgets.button(
                                buttons,
                                "Open a study or folder",
                                () -> opener.open(
                                        Choosers.folder("Open a study, a result, or a recording's folder").stream()
                                                .toList())),
                        Widgets.button(buttons, "Try the demo patient", opener::demo))
                .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 48)::applyTo);
        Widgets.prose(
                page,
                "Or drop a file on this window. The recording is only read; your marks, results and reviews are saved as you go, in a study of their own.");
        Widgets.label(page, "Recent studies").setFont(Widgets.bold());
        Composite recent = Widgets.wide(new Composite(page, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(16, 3)
                .extendedMargins(0, 0, 0, 14)
                .applyTo(recent);
        Widgets.prose(page, ReportFormat.DISCLAIMER);
        Runnable list = Widgets.whenVisible(page, () -> {
            Arrays.stream(recent.getChildren()).forEach(Control::dispose);
            desk.preferences.now.get().recent().stream().limit(MOST_RECENT).forEach(study -> {
                Widgets.link(
                        recent,
                        Words.wrapped(Words.printable(study.name()), 40).stream()
                                .findFirst()
                                .orElse("Study"),
                        () -> opener.open(List.of(Path.of(study.folder()))));
                Widgets.wide(new CLabel(recent, SWT.NONE)).setText(Problems.literal(study.folder()));
            });
            if (recent.getChildren().length == 0) {
                Widgets.label(recent, "None yet.");
            }
            parent.layout(true, true);
        });
        desk.preferences.now.follow(page, _ -> list.run());
    }
}
