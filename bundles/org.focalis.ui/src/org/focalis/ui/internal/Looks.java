package org.focalis.ui.internal;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.services.IStylingEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.focalis.reports.drawing.Palette;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Theme;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.css.CSSStyleDeclaration;

/** Gives the controls the theme. It takes the place of the workbench's styling, whose tabs are black on white in any theme. */
final class Looks implements IStylingEngine {
    private Looks() {}

    static void follow(MWindow window, Shell shell, Desk desk) {
        Display display = shell.getDisplay();
        window.getContext().set(IStylingEngine.class, new Looks());
        display.addListener(SWT.Skin, event -> colour(event.widget, desk.theme.get()));
        desk.theme.follow(shell, theme -> {
            display.setDarkThemePreferred(theme.dark());
            Arrays.stream(display.getShells()).flatMap(Looks::within).forEach(control -> colour(control, theme));
        });
    }

    private static Stream<Control> within(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(Looks::within)
                        : Stream.empty());
    }

    private static void colour(Widget widget, Theme theme) {
        if (widget instanceof CTabFolder tabs) {
            tabs.setSelectionBackground(theme.colour(Palette.PAPER));
            tabs.setSelectionForeground(theme.colour(Palette.BRAND));
            tabs.setForeground(theme.colour(Palette.INK));
        } else if (widget instanceof Link link) {
            link.setLinkForeground(theme.colour(Palette.series(2)));
        }
    }

    @Override
    public void setClassname(Object widget, String name) {}

    @Override
    public void setId(Object widget, String id) {}

    @Override
    public void setClassnameAndId(Object widget, String name, String id) {}

    @Override
    public void style(Object widget) {}

    @Override
    public @Nullable CSSStyleDeclaration getStyle(Object widget) {
        return null;
    }
}
