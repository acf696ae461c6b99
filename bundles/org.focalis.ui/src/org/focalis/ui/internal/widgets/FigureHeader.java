package org.focalis.ui.internal.widgets;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Words;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Problems;

/** The line above a figure: its title or the value under the pointer, and what can be done with it. */
public final class FigureHeader {
    public final Composite row;

    private final CLabel words;
    private final Link reset;
    private final Link export;
    private Optional<Figure> figure = Optional.empty();

    public FigureHeader(Composite parent, Desk desk, Runnable unzoom) {
        row = Widgets.row(parent, 4);
        words = Widgets.wide(new CLabel(row, SWT.NONE));
        words.setMargins(2, 1, 2, 1);
        reset = Widgets.link(row, "Reset zoom", unzoom);
        Menu formats = Widgets.menu(row, menu -> figure.ifPresent(shown -> new Exporter(desk).offer(menu, shown)));
        export = Widgets.link(row, "Export…", () -> formats.setVisible(true));
        show(Optional.empty(), false);
    }

    public void show(Optional<Figure> next, boolean zoomed) {
        figure = next;
        hover(Optional.empty());
        words.setToolTipText(next.map(shown ->
                        Problems.literal(shown.title() + "\n" + String.join("\n", Words.wrapped(shown.caption(), 80))))
                .orElse(null));
        Widgets.show(reset, zoomed);
        Widgets.show(export, next.isPresent());
    }

    public void hover(Optional<String> value) {
        words.setFont(value.isPresent() ? null : Widgets.bold());
        words.setText(Problems.literal(
                Words.printable(value.or(() -> figure.map(Figure::title)).orElse(" "))));
    }
}
