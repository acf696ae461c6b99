package org.focalis.ui.internal.marks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.engine.Times;
import org.focalis.study.Mark;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.widgets.Form;
import org.focalis.ui.internal.widgets.Widgets;

/** A mark's kind, name and times. */
final class MarkDialog extends Form {
    private final Desk desk;
    private final Mark mark;
    private Supplier<Mark> typed;
    private Mark made;

    MarkDialog(Desk desk, String title, Mark mark) {
        super(title, 460);
        this.desk = desk;
        this.mark = mark;
        this.made = mark;
        this.typed = () -> mark;
    }

    Optional<Mark> ask() {
        return open() == OK ? Optional.of(made) : Optional.empty();
    }

    @Override
    protected void fill(Composite fields) {
        Widgets.label(fields, "Kind");
        Combo kind = Widgets.choice(fields, "Kind", _ -> {});
        Widgets.offer(
                kind,
                Arrays.stream(Mark.Kind.values()).map(Mark.Kind::id).toList(),
                List.of(Mark.Kind.values()).indexOf(mark.kind()));
        Widgets.label(fields, "Name");
        Combo label = Widgets.wide(new Combo(fields, SWT.NONE));
        Widgets.name(label, "Name");
        label.setItems(desk.patient.marks.get().stream()
                .filter(other -> !other.isAnnotation() && !other.label().isEmpty())
                .map(Mark::label)
                .distinct()
                .sorted()
                .limit(40)
                .toArray(String[]::new));
        label.setText(mark.label());
        Text onset = field(fields, "Onset", Numbers.rounded(mark.onset(), 3), "seconds, or 23:15:00");
        Text end = field(
                fields, "End", mark.duration() > 0 ? Numbers.rounded(mark.span().end(), 3) : "", "none");
        note(fields, "Times are seconds from the recording's start, or clock times.");
        label.setFocus();
        Times times = new Times(desk.patient.shown.get().orElseThrow().header());
        typed = () -> {
            // A time that was not typed over keeps its full precision.
            double from = onset.getText().equals(Numbers.rounded(mark.onset(), 3))
                    ? mark.onset()
                    : times.within("the onset", onset.getText());
            double to = end.getText().isBlank()
                    ? from
                    : end.getText().equals(Numbers.rounded(mark.span().end(), 3))
                            ? mark.span().end()
                            : times.seconds("the end", end.getText());
            return checked(
                    Mark.Kind.valueOf(kind.getText().toUpperCase(Locale.ROOT)),
                    label.getText().strip(),
                    from,
                    to);
        };
    }

    private Mark checked(Mark.Kind kind, String label, double from, double to) {
        Mark.Kind taken = Mark.kindOf(label);
        if (to < from) {
            throw new InputException("the mark ends before it starts", "Correct its end, or leave that empty");
        } else if (kind == Mark.Kind.ARTEFACT && to == from) {
            throw new InputException("an artefact needs an end", "Give the time until which the signal is spoilt");
        } else if (kind == Mark.Kind.SEIZURE && to > from && to < from + 1) {
            throw new InputException("a seizure lasts a second or more", "Give a later end, or leave it empty");
        } else if (taken != Mark.Kind.EVENT && (kind == Mark.Kind.EVENT || kind == Mark.Kind.MOVEMENT)) {
            throw new InputException(
                    "analyses would take this name for the kind " + taken.id(), "Choose that kind, or other words");
        }
        return Mark.made(
                kind, new Span(from, to), label, desk.preferences.general().reviewer());
    }

    @Override
    protected void accept() {
        made = typed.get();
    }
}
