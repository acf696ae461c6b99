package org.focalis.ui.internal.widgets;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.focalis.core.InputException;
import org.focalis.core.io.Words;
import org.focalis.study.Mark;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Theme;

/** A dialog of labelled fields. It stays open, and says why, for as long as {@link #accept} refuses them. */
public abstract class Form extends org.eclipse.jface.dialogs.Dialog {
    private final String title;
    private final int width;
    private Optional<Label> problem = Optional.empty();

    protected Form(String title, int width) {
        super(Problems.window());
        this.title = title;
        this.width = width;
    }

    /** @param fields has two columns */
    protected abstract void fill(Composite fields);

    /** @throws InputException if a field is wrong */
    protected abstract void accept();

    @Override
    protected final Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite fields = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(width, SWT.DEFAULT).applyTo(fields);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 10)
                .spacing(10, 5)
                .applyTo(fields);
        fill(fields);
        problem = Optional.of(note(fields, ""));
        complain("");
        return fields;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    public static Text field(Composite fields, String label, String value, String hint) {
        Widgets.label(fields, label);
        Text text = Widgets.wide(new Text(fields, SWT.BORDER));
        text.setText(value);
        text.setMessage(hint);
        Widgets.name(text, label);
        return text;
    }

    /** A field with a button that fills it. */
    public static Text pathField(Composite fields, String label, String value, Supplier<Optional<Path>> browse) {
        Widgets.label(fields, label);
        Composite row = Widgets.wide(new Composite(fields, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        Text text = Widgets.wide(new Text(row, SWT.BORDER));
        text.setText(value);
        Widgets.name(text, label);
        Widgets.button(row, "Browse…", () -> browse.get().ifPresent(path -> text.setText(path.toString())));
        return text;
    }

    /** A whole path. */
    protected static Path path(Text field) {
        try {
            return Optional.of(Path.of(field.getText().strip()))
                    .filter(Path::isAbsolute)
                    .orElseThrow(() -> new InvalidPathException(field.getText(), "It is relative"));
        } catch (InvalidPathException e) {
            throw new InputException(Words.quoted(field.getText()) + " is no whole path", "Choose one with Browse");
        }
    }

    /** Over both columns. */
    protected Label note(Composite fields, String text) {
        Label label = Widgets.prose(fields, text);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(width - 24, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** A red that can be read on the control. */
    public static Color alarm(Control control) {
        return Theme.rgb(new Theme(control.getBackground().getGreen() < 128).of(Mark.Kind.SEIZURE));
    }

    private void complain(String words) {
        problem.ifPresent(label -> {
            Widgets.say(label, words);
            label.setForeground(alarm(label));
            Widgets.show(label, !words.isEmpty());
        });
    }

    @Override
    protected void okPressed() {
        try {
            accept();
            super.okPressed();
        } catch (InputException e) {
            complain(Problems.explain(e));
            getShell()
                    .setSize(
                            getShell().getSize().x,
                            Math.max(getShell().getSize().y, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y));
        }
    }
}
