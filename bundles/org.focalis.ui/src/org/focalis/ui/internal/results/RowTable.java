package org.focalis.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.focalis.core.io.Captions;
import org.focalis.core.io.Words;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.ui.internal.state.PackedRows;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Worker;
import org.focalis.ui.internal.widgets.Widgets;

/** A table of a result, to sort, filter and choose from. It shows a page at a time, since the toolkit's tables stall on long lists. */
final class RowTable {
    private static final int PAGE = 1000;
    private static final int MEASURED_ROWS = 50;
    private static final int SLOW_ROWS = 100_000;

    private final Table table;
    private final Text filter;
    private final Label count;
    private final Link earlier;
    private final Link later;
    private final Worker worker;
    private Optional<RowOrder.Sorted> shown = Optional.empty();
    private Optional<Origin> origin = Optional.empty();
    private Optional<Column<?>> sorted = Optional.empty();
    private boolean descending;
    private int first;

    private record Origin(Tables tables, Schema schema) {}

    RowTable(Composite parent, Consumer<Row> chosen) {
        table = Widgets.fill(new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE));
        worker = Worker.of(table);
        Composite foot = Widgets.row(parent, 4);
        filter = new Text(foot, SWT.BORDER | SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Channel or type");
        Widgets.name(filter, "Filter");
        GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(filter);
        count = Widgets.prose(foot, "");
        earlier = Widgets.link(foot, "Back", () -> turn(first - PAGE));
        later = Widgets.link(foot, "More", () -> turn(first + PAGE));
        table.setHeaderVisible(true);
        table.addListener(
                SWT.SetData,
                event -> shown.filter(now -> event.index >= 0 && first + event.index < now.order().length)
                        .map(now -> now.get(first + event.index))
                        .ifPresent(row -> ((TableItem) event.item)
                                .setText(row.schema().columns().stream()
                                        .map(column -> Captions.cell(row, column))
                                        .toArray(String[]::new))));
        table.addListener(SWT.Selection, event -> selected().ifPresent(chosen));
        filter.addListener(SWT.Modify, event -> load(0));
    }

    private Optional<Row> selected() {
        return shown.filter(_ -> table.getSelectionIndex() >= 0).map(now -> now.get(first + table.getSelectionIndex()));
    }

    /** A table of the same columns keeps its sorting and its place. */
    void show(Tables tables, Schema schema) {
        boolean same = origin.map(Origin::schema).equals(Optional.of(schema));
        origin = Optional.of(new Origin(tables, schema));
        if (!same) {
            clear();
            sorted = schema.has(Standard.RANK) ? Optional.of(Standard.RANK) : Optional.empty();
            descending = false;
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        }
        load(same ? first : 0);
    }

    void clear() {
        worker.drop();
        table.removeAll();
        shown = Optional.empty();
        Widgets.say(count, "");
    }

    private void load(int from) {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        Optional<Column<?>> by = sorted;
        boolean down = descending;
        // Millions of rows take a while, in which the old ones would pass for the answer.
        if (shown.filter(old -> old.rows().total() > SLOW_ROWS).isPresent() || shown.isEmpty()) {
            Widgets.say(count, origin.isPresent() ? "Reading the table…" : "");
        }
        origin.ifPresent(now -> worker.submit(
                () -> {
                    List<Column<?>> texts = now.schema.columns().stream()
                            .filter(column -> column.type() == String.class)
                            .toList();
                    return RowOrder.first(
                            now.tables,
                            now.schema,
                            row -> wanted.isEmpty()
                                    || texts.stream()
                                            .anyMatch(column -> row.get(column)
                                                    .toString()
                                                    .toLowerCase(Locale.ROOT)
                                                    .contains(wanted)),
                            by,
                            down,
                            PackedRows.MOST);
                },
                next -> {
                    int top = table.getTopIndex();
                    int selection = from == first
                                    && from + table.getItemCount() <= next.order().length
                                    && shown.map(old -> Arrays.equals(old.order(), next.order()))
                                            .orElse(false)
                            ? table.getSelectionIndex()
                            : -1;
                    table.removeAll();
                    shown = Optional.of(next);
                    head(next.rows());
                    turn(from < next.order().length ? from : 0);
                    if (selection >= 0) {
                        table.select(selection);
                        table.setTopIndex(top);
                    }
                },
                problem -> {
                    clear();
                    Widgets.say(count, Problems.explain(problem));
                }));
    }

    private void head(PackedRows rows) {
        if (table.getColumnCount() == 0) {
            GC gc = new GC(table);
            for (Column<?> column : rows.schema().columns()) {
                TableColumn heading = new TableColumn(table, Captions.isNumeric(column) ? SWT.RIGHT : SWT.LEFT);
                heading.setText(Problems.literal(Captions.heading(column)));
                heading.setToolTipText(column.name());
                int cells = IntStream.range(0, Math.min(MEASURED_ROWS, rows.size()))
                        .map(i -> gc.stringExtent(Captions.cell(
                                        rows.get(rows.size()
                                                - 1
                                                - i * (rows.size() / Math.min(MEASURED_ROWS, rows.size()))),
                                        column))
                                .x)
                        .max()
                        .orElse(0);
                heading.setWidth(Math.max(cells, gc.stringExtent(heading.getText()).x + 16) + 18);
                heading.addListener(SWT.Selection, event -> sortBy(column));
                // A quick second click arrives as this.
                heading.addListener(SWT.DefaultSelection, event -> sortBy(column));
            }
            gc.dispose();
            // GTK stretches the last column, which would carry its numbers away from their row.
            new TableColumn(table, SWT.LEFT).setWidth(12);
        }
        table.setSortColumn(
                sorted.map(column -> table.getColumn(rows.schema().columns().indexOf(column)))
                        .orElse(null));
        table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    }

    private void sortBy(Column<?> column) {
        descending = sorted.equals(Optional.of(column)) && !descending;
        sorted = Optional.of(column);
        load(0);
    }

    private void turn(int from) {
        shown.ifPresent(now -> {
            int size = now.order().length;
            first = Math.max(0, from);
            table.removeAll();
            table.setItemCount(Math.min(PAGE, size - first));
            Widgets.say(
                    count,
                    (size > PAGE ? first + 1 + "–" + Math.min(size, first + PAGE) + " of " : "")
                            + Words.count(size, "row")
                            + (now.rows().total() > size
                                    ? ", the first of " + now.rows().total()
                                            + ". Sorting, the filter and the export take all."
                                    : ""));
            Widgets.show(earlier, first > 0);
            Widgets.show(later, first + PAGE < size);
        });
    }
}
