package org.focalis.ui.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Tables;

/** The first rows of a table, each in one text, which takes far less memory than its cells would. */
public final class PackedRows {
    private static final int MOST = 1_000_000;
    private static final String BETWEEN = "\0";

    private final Schema schema;
    private final List<String> packed = new ArrayList<>();
    private long total;

    private PackedRows(Schema schema) {
        this.schema = schema;
    }

    /** Those that pass the test. */
    public static PackedRows of(Tables tables, Schema schema, Predicate<Row> test) {
        PackedRows rows = new PackedRows(schema);
        tables.forEach(schema.name(), row -> {
            if (test.test(row) && rows.total++ < MOST) {
                rows.packed.add(row.cells().stream()
                        .map(cell -> cell.replace(BETWEEN, " "))
                        .collect(Collectors.joining(BETWEEN)));
            }
        });
        return rows;
    }

    public Schema schema() {
        return schema;
    }

    /** Those that are left out count too. */
    public long total() {
        return total;
    }

    public Row get(int index) {
        return new Row(schema, List.of(packed.get(index).split(BETWEEN, -1)));
    }

    public int size() {
        return packed.size();
    }
}
