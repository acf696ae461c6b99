package org.focalis.core.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The tables of a result so far. They lie on disk, and several threads may read them at once. */
public interface Tables {
    List<Schema> schemas();

    /** Streams the rows of the table with this name, which must exist. */
    void forEach(String table, Consumer<Row> action);

    default Optional<Schema> schema(String table) {
        return schemas().stream().filter(schema -> schema.name().equals(table)).findFirst();
    }

    /** All rows of a table that is known to be small. */
    default List<Row> rows(String table) {
        List<Row> rows = new ArrayList<>();
        forEach(table, rows::add);
        return rows;
    }
}
