package org.focalis.engine;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.focalis.core.io.FileProblems;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Tables;

/** The tables that a finished folder lists. */
record SavedTables(List<StoredTable> tables) implements Tables {
    @Override
    public List<Schema> schemas() {
        return tables.stream().map(StoredTable::schema).toList();
    }

    @Override
    public void forEach(String table, Consumer<Row> action) {
        StoredTable stored = tables.stream()
                .filter(candidate -> candidate.schema().name().equals(table))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no table " + table));
        try {
            stored.copyTo(action::accept);
        } catch (IOException e) {
            throw FileProblems.reading(stored.file(), e);
        }
    }
}
