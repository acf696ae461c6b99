package org.focalis.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.focalis.core.io.Words;
import org.focalis.ui.internal.state.Problems;

/** The small controls that all panes use. */
public final class Widgets {
    /** Under this key a canvas keeps, in words, what it has drawn. Screen readers get it as the canvas's name. */
    private static final String DESCRIPTION = "description";

    private static final String NAME = "name";

    private Widgets() {}

    public static <T extends Control> T fill(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(control);
        return control;
    }

    /** As wide as there is room, however long its text. */
    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static Composite column(Composite composite) {
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(composite);
        return composite;
    }

    public static Composite row(Composite parent, int columns) {
        Composite row = wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(4, 1)
                .spacing(4, 3)
                .applyTo(row);
        return row;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(Problems.literal(text));
        return label;
    }

    public static Label prose(Composite parent, String text) {
        Label label = wide(new Label(parent, SWT.WRAP));
        label.setText(Problems.literal(text));
        return label;
    }

    /** Of a label that may then need more or fewer lines. */
    public static void say(Label label, String text) {
        if (!label.getText().equals(Problems.literal(text))) {
            label.setText(Problems.literal(text));
            label.requestLayout();
        }
    }

    /** Text to read and copy. */
    public static StyledText page(Composite parent) {
        StyledText text = new StyledText(parent, SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        text.setMargins(8, 6, 8, 6);
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        return text;
    }

    public static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }

    /** The control's font, so many points larger. */
    public static Font sized(Control control, int points) {
        return JFaceResources.getResources()
                .create(FontDescriptor.createFrom(control.getFont()).increaseHeight(points));
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.swtDefaults().applyTo(button);
        return button;
    }

    public static Button check(Composite parent, String text, boolean selected, Consumer<Boolean> changed) {
        Button button = new Button(parent, SWT.CHECK);
        button.setText(text);
        button.setSelection(selected);
        button.addListener(SWT.Selection, event -> changed.accept(button.getSelection()));
        GridDataFactory.swtDefaults().applyTo(button);
        return button;
    }

    public static Link link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + Problems.literal(text).replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.swtDefaults().applyTo(link);
        return link;
    }

    public static Combo choice(Composite parent, String meaning, IntConsumer chosen) {
        Combo combo = wide(new Combo(parent, SWT.READ_ONLY));
        name(combo, meaning);
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(combo.getSelectionIndex());
            }
        });
        return combo;
    }

    public static void offer(Combo combo, List<String> items, int selected) {
        String[] texts = items.stream().map(Words::printable).toArray(String[]::new);
        if (!Arrays.equals(texts, combo.getItems())) {
            combo.setItems(texts);
        }
        if (selected < 0) {
            combo.deselectAll();
        }
        combo.select(selected);
        combo.setEnabled(!items.isEmpty());
    }

    /** A hidden control takes no room. */
    public static void show(Control control, boolean shown) {
        if (control.getLayoutData() instanceof GridData data && data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    public static MenuItem item(Menu menu, String text, Runnable action) {
        return item(menu, SWT.PUSH, text, action);
    }

    private static MenuItem item(Menu menu, int style, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(Problems.literal(text));
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    public static void option(Menu menu, String text, boolean selected, Runnable action) {
        item(menu, SWT.CHECK, text, action).setSelection(selected);
    }

    /** A menu that is filled anew each time that it opens. */
    public static Menu menu(Control owner, Consumer<Menu> fill) {
        Menu menu = new Menu(owner);
        menu.addListener(SWT.Show, event -> {
            Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
            fill.accept(menu);
        });
        owner.addDisposeListener(event -> menu.dispose());
        return menu;
    }

    /** What a screen reader calls a control that has no text of its own. */
    public static void name(Control control, String name) {
        announce(control, NAME, name);
    }

    public static void describe(Control canvas, String words) {
        announce(canvas, DESCRIPTION, words);
    }

    private static void announce(Control control, String key, String words) {
        if (control.getData(key) == null) {
            control.getAccessible()
                    .addAccessibleListener(AccessibleListener.getNameAdapter(
                            event -> event.result = String.valueOf(control.getData(key))));
        }
        control.setData(key, words);
    }

    /** Gives a trigger for work that is wasted on a hidden pane: it runs at once if the control is in sight, else when it comes into sight. */
    public static Runnable whenVisible(Control control, Runnable work) {
        AtomicBoolean due = new AtomicBoolean();
        Runnable check = () -> {
            if (!control.isDisposed() && control.isVisible() && due.getAndSet(false)) {
                work.run();
            }
        };
        Display display = control.getDisplay();
        Listener shown = event -> {
            if (due.get()) {
                display.asyncExec(check);
            }
        };
        display.addFilter(SWT.Show, shown);
        display.addFilter(SWT.Resize, shown);
        control.addListener(SWT.Paint, shown);
        control.addDisposeListener(event -> {
            display.removeFilter(SWT.Show, shown);
            display.removeFilter(SWT.Resize, shown);
        });
        return () -> {
            due.set(true);
            display.asyncExec(check);
        };
    }
}
