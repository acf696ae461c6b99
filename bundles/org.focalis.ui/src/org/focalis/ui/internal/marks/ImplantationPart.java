package org.focalis.ui.internal.marks;

import jakarta.annotation.PostConstruct;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.focalis.core.io.Words;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.montages.ImplantationTable;
import org.focalis.study.Mark;
import org.focalis.study.StudyTables;
import org.focalis.ui.internal.state.Desk;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Shown;
import org.focalis.ui.internal.state.Theme;
import org.focalis.ui.internal.widgets.Exporter;
import org.focalis.ui.internal.widgets.Widgets;

/** The implantation table, to edit. */
public final class ImplantationPart {
    @PostConstruct
    public void create(Composite parent, Desk desk) {
        new Editor(Widgets.column(parent), desk);
    }

    private static final class Editor {
        private final Table table;
        private final Desk desk;
        private final TableEditor inPlace;
        private final Map<String, Map<String, String>> recorded = new LinkedHashMap<>();
        private List<String> contacts = List.of();

        Editor(Composite parent, Desk desk) {
            this.desk = desk;
            Composite bar = Widgets.row(parent, 3);
            Widgets.prose(
                    bar,
                    "Double-click a cell to change it, or select rows and right-click to change them together. Grey is what the recording itself says. The table holds for all recordings of the study.");
            Button read = Widgets.button(bar, "Import…", () -> new TableImport(desk).implantation());
            Menu formats = Widgets.menu(bar, menu -> {
                List<Row> rows = contacts.stream()
                        .map(contact -> StudyTables.row(contact, cells(contact)))
                        .toList();
                new Exporter(desk).offer(menu, "implantation", StudyTables.IMPLANTATION, rows::forEach);
            });
            Widgets.button(bar, "Export…", () -> formats.setVisible(true));
            table = Widgets.fill(new Table(parent, SWT.MULTI | SWT.FULL_SELECTION));
            table.setHeaderVisible(true);
            table.setLinesVisible(true);
            GC gc = new GC(table);
            for (Column<?> column : StudyTables.IMPLANTATION.columns()) {
                TableColumn shown = new TableColumn(table, SWT.LEFT);
                shown.setText(column.equals(Standard.NAME) ? "Contact" : column.title());
                shown.setWidth(Math.max(
                                gc.stringExtent(column.name().equals("anatomy") ? "Hippocampus, head" : "outside").x,
                                gc.stringExtent(shown.getText()).x * 9 / 8)
                        + 18);
            }
            gc.dispose();
            inPlace = new TableEditor(table);
            inPlace.grabHorizontal = true;
            table.addListener(
                    SWT.MouseDoubleClick,
                    event -> Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                            .filter(_ -> desk.patient.isWritable())
                            .ifPresent(item -> IntStream.range(1, table.getColumnCount())
                                    .filter(column -> item.getBounds(column).contains(event.x, event.y))
                                    .findFirst()
                                    .ifPresent(column -> table.getDisplay().asyncExec(() -> edit(item, column)))));
            table.setMenu(Widgets.menu(table, this::offerAll));
            Runnable refresh = Widgets.whenVisible(table, () -> {
                read.setEnabled(new Marking(desk).isPossible());
                fill();
            });
            Stream.of(desk.patient.contents, desk.patient.shown, desk.theme)
                    .forEach(cause -> cause.follow(table, _ -> refresh.run()));
        }

        private Map<String, String> own(String contact) {
            return desk.patient.contents.get().notes().implantation().getOrDefault(contact, Map.of());
        }

        /** The study's over the recording's. */
        private Map<String, String> cells(String contact) {
            Map<String, String> cells = new HashMap<>(recorded.getOrDefault(contact, Map.of()));
            cells.putAll(own(contact));
            return cells;
        }

        private void fill() {
            recorded.clear();
            desk.patient
                    .shown
                    .get()
                    .map(Shown::labelled)
                    .ifPresent(header -> header.channels()
                            .forEach(channel -> StudyTables.contacts(header.withChannels(List.of(channel)))
                                    .forEach(contact -> recorded.putIfAbsent(contact, ImplantationTable.of(channel)))));
            contacts = Stream.concat(
                            recorded.keySet().stream(),
                            desk.patient.contents.get().notes().implantation().keySet().stream())
                    .distinct()
                    .toList();
            table.setItemCount(contacts.size());
            Theme theme = desk.theme.get();
            for (int row = 0; row < contacts.size(); row++) {
                TableItem item = table.getItem(row);
                String contact = contacts.get(row);
                item.setText(0, Words.printable(contact));
                for (int column = 1; column < table.getColumnCount(); column++) {
                    String field = ImplantationTable.FIELDS.get(column - 1).name();
                    String text = cells(contact).getOrDefault(field, "");
                    if (!text.isEmpty() || !item.getText(column).isEmpty()) {
                        item.setText(column, Words.printable(text));
                        item.setForeground(
                                column,
                                text.equals(ImplantationTable.BAD)
                                        ? Theme.rgb(theme.of(Mark.Kind.SEIZURE))
                                        : own(contact).containsKey(field)
                                                ? null
                                                : Theme.rgb(theme.dark() ? 0x929CA8 : 0x747F8B));
                    }
                }
            }
        }

        private void set(List<String> names, ImplantationTable.Field field, String text) {
            desk.history.edit(
                    field.title().toLowerCase(Locale.ROOT) + " of " + Words.list(names),
                    notes -> notes.withCells(names, field.name(), text));
        }

        private void offer(Menu menu, List<String> names, ImplantationTable.Field field) {
            field.options().forEach(option -> Widgets.item(menu, option, () -> set(names, field, option)));
            Widgets.item(menu, "Clear", () -> set(names, field, ""));
        }

        private void offerAll(Menu menu) {
            List<String> names = IntStream.of(table.getSelectionIndices())
                    .sorted()
                    .mapToObj(contacts::get)
                    .toList();
            for (ImplantationTable.Field field : ImplantationTable.FIELDS) {
                MenuItem item;
                if (field.options().isEmpty()) {
                    item = Widgets.item(menu, field.title() + "…", () -> {
                        InputDialog dialog = new InputDialog(
                                table.getShell(),
                                field.title(),
                                Problems.literal("For " + Words.list(names) + ":"),
                                own(names.getFirst()).getOrDefault(field.name(), ""),
                                null);
                        if (dialog.open() == InputDialog.OK) {
                            set(names, field, dialog.getValue());
                        }
                    });
                } else {
                    item = new MenuItem(menu, SWT.CASCADE);
                    item.setText(field.title());
                    item.setMenu(new Menu(item));
                    offer(item.getMenu(), names, field);
                }
                item.setEnabled(!names.isEmpty() && desk.patient.isWritable());
            }
        }

        private void edit(TableItem item, int column) {
            ImplantationTable.Field field = ImplantationTable.FIELDS.get(column - 1);
            List<String> names = List.of(contacts.get(table.indexOf(item)));
            if (!field.options().isEmpty()) {
                Widgets.menu(table, menu -> offer(menu, names, field)).setVisible(true);
                return;
            }
            String before = item.getText(column);
            Text text = new Text(table, SWT.NONE);
            text.setText(before);
            text.selectAll();
            AtomicBoolean ended = new AtomicBoolean();
            Consumer<Boolean> end = keep -> {
                if (!ended.getAndSet(true)) {
                    if (keep && !text.getText().equals(before)) {
                        set(names, field, text.getText());
                    }
                    table.getDisplay().asyncExec(text::dispose);
                }
            };
            text.addListener(SWT.FocusOut, event -> end.accept(true));
            text.addListener(SWT.Traverse, event -> {
                if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                    end.accept(event.detail == SWT.TRAVERSE_RETURN);
                }
            });
            inPlace.setEditor(text, item, column);
            text.setFocus();
        }
    }
}
