package org.focalis.core.analysis;

import org.focalis.core.result.Row;

/** Takes the rows of tables. */
@FunctionalInterface
public interface RowSink {
    /** Adds the row to the table of its schema. A table with an {@code onset} column is sorted by it afterwards. */
    void add(Row row);
}
