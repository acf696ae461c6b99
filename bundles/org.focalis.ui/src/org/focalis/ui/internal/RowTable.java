package org.focalis.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.focalis.core.io.Captions;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;

/** The rows of a result's table. Only those in sight are made into items. */
final class RowTable {
    private static final int MEASURED_ROWS = 50;

    final Table table;

    private List<Row> rows = List.of();

    RowTable(Composite parent, Consumer<Row> chosen) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> ((TableItem) event.item).setText(cells(rows.get(event.index))));
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0) {
                chosen.accept(rows.get(table.getSelectionIndex()));
            }
        });
    }

    private static String[] cells(Row row) {
        return row.schema().columns().stream()
                .map(column -> Captions.cell(row, column))
                .toArray(String[]::new);
    }

    void show(List<Row> next) {
        table.removeAll();
        rows = next;
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        GC gc = new GC(table);
        for (Column<?> column :
                rows.isEmpty() ? List.<Column<?>>of() : rows.getFirst().schema().columns()) {
            TableColumn shown = new TableColumn(table, Captions.isNumeric(column) ? SWT.RIGHT : SWT.LEFT);
            shown.setText(Captions.heading(column));
            Stream<String> texts = Stream.concat(
                    Stream.of(shown.getText()),
                    Stream.concat(rows.stream().limit(MEASURED_ROWS), Stream.of(rows.getLast()))
                            .map(row -> Captions.cell(row, column)));
            shown.setWidth(texts.mapToInt(text -> gc.stringExtent(text).x * 9 / 8)
                            .max()
                            .orElse(0)
                    + 20);
        }
        gc.dispose();
        table.setItemCount(rows.size());
    }

    void select(Row row) {
        if (table.getSelectionIndex() < 0
                || !rows.get(table.getSelectionIndex()).equals(row)) {
            table.setSelection(rows.indexOf(row));
        }
    }
}
