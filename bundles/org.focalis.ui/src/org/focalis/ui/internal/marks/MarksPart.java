package org.focalis.ui.internal.marks;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.study.Mark;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.widgets.Widgets;

/** The recording's marks and annotations. Choosing one goes there. */
public final class MarksPart {
    @PostConstruct
    public void create(Composite parent, Desk desk) {
        Marking marking = new Marking(desk);
        Composite buttons = Widgets.row(Widgets.column(parent), 3);
        Button add = Widgets.button(buttons, "Add…", marking::typed);
        Button edit =
                Widgets.button(buttons, "Edit…", () -> desk.viewer.mark.get().ifPresent(marking::edit));
        Button delete = Widgets.button(buttons, "Delete", marking::delete);
        Table table = Widgets.fill(new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE));
        Widgets.prose(
                Widgets.row(parent, 1),
                "Click or drag on the traces, then press S for a seizure's onset, E for its end, X for an artefact, M for a movement or T for any other event. Drag a mark by its name to move it.");
        table.setHeaderVisible(true);
        for (Map.Entry<String, Integer> heading : List.of(
                Map.entry("Onset", 100), Map.entry("Length", 80), Map.entry("Mark", 170), Map.entry("By", 90))) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(heading.getKey());
            column.setWidth(heading.getValue());
        }
        List<Mark> listed = new ArrayList<>();
        table.addListener(SWT.SetData, event -> {
            // GTK asks for rows that are being removed, too.
            if (event.index < 0 || event.index >= listed.size()) {
                return;
            }
            Mark mark = listed.get(event.index);
            TableItem item = (TableItem) event.item;
            item.setText(new String[] {
                desk.viewer.times().of(mark.onset(), 2),
                mark.duration() > 0
                        ? Numbers.duration(mark.duration())
                        : mark.kind() == Mark.Kind.SEIZURE && !mark.isAnnotation() ? "no end" : "",
                Words.printable(mark.text()),
                mark.isAnnotation() ? "the file" : mark.by()
            });
        });
        table.addListener(
                SWT.Selection,
                event -> IntStream.of(table.getSelectionIndices())
                        .mapToObj(listed::get)
                        .forEach(mark -> {
                            desk.viewer.mark.set(Optional.of(mark));
                            desk.viewer.centreOn(mark.onset());
                        }));
        table.addListener(SWT.DefaultSelection, event -> desk.viewer.mark.get().ifPresent(marking::edit));
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL && marking.isPossible()) {
                marking.delete();
            }
        });
        Runnable select = () -> {
            table.setSelection(desk.viewer.mark.get().map(listed::indexOf).orElse(-1));
            add.setEnabled(marking.isPossible());
            Stream.of(edit, delete)
                    .forEach(button -> button.setEnabled(
                            marking.isPossible() && desk.viewer.mark.get().isPresent()));
        };
        Runnable refresh = Widgets.whenVisible(table, () -> {
            table.removeAll();
            listed.clear();
            listed.addAll(desk.patient.marks.get());
            table.setItemCount(listed.size());
            select.run();
        });
        Stream.of(desk.patient.marks, desk.patient.shown, desk.viewer.view)
                .forEach(cause -> cause.follow(table, _ -> refresh.run()));
        desk.viewer.mark.follow(table, _ -> select.run());
    }
}
