package org.focalis.core.result;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * A row of a table. It holds the cells as the file does, so that a summary sees the same values whether a unit ran just
 * now, in another process or last week.
 */
public record Row(Schema schema, List<String> cells) {
    public static final String MISSING = "n/a";

    public Row {
        cells = List.copyOf(cells);
        if (cells.size() != schema.columns().size()) {
            throw new IllegalArgumentException(cells + " does not fit the columns " + schema.columns());
        }
    }

    /** A copy with one value set. */
    public <T> Row with(Column<T> column, T value) {
        String[] changed = cells.toArray(new String[0]);
        changed[index(column)] = column.write(value);
        return new Row(schema, Arrays.asList(changed));
    }

    /** A value that must be there. */
    public <T> T get(Column<T> column) {
        String cell = cells.get(index(column));
        if (cell.equals(MISSING) && column.type() != String.class) {
            throw new NoSuchElementException("No " + column + " in " + cells);
        }
        return column.read(cell);
    }

    public <T> Optional<T> find(Column<T> column) {
        String cell = cells.get(index(column));
        return cell.equals(MISSING) ? Optional.empty() : Optional.of(column.read(cell));
    }

    private int index(Column<?> column) {
        int index = schema.indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException("The table " + schema.name() + " has no column " + column);
        }
        return index;
    }
}
