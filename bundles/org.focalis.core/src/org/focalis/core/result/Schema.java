package org.focalis.core.result;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The name and columns of a table.
 *
 * @param name its file's name without {@code .tsv}: lower case, digits and underscores
 */
public record Schema(String name, List<Column<?>> columns) {
    public Schema {
        columns = List.copyOf(columns);
        if (!name.matches("[a-z][a-z0-9_]*")) {
            throw new IllegalArgumentException("A table's name is lower case with underscores; got '" + name + "'");
        }
        if (columns.isEmpty() || columns.stream().map(Column::name).distinct().count() < columns.size()) {
            throw new IllegalArgumentException("The table " + name + " needs columns, each with a name of its own");
        }
    }

    public static Schema of(String name, Column<?>... columns) {
        return new Schema(name, List.of(columns));
    }

    /** The same table with more columns at its end. */
    public Schema plus(Column<?>... more) {
        return new Schema(
                name, Stream.concat(columns.stream(), Arrays.stream(more)).toList());
    }

    public boolean has(Column<?> column) {
        return indexOf(column) >= 0;
    }

    /** A row with no values yet. */
    public Row row() {
        return new Row(this, Collections.nCopies(columns.size(), Row.MISSING));
    }

    int indexOf(Column<?> column) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equals(column.name())) {
                return i;
            }
        }
        return -1;
    }
}
