package org.focalis.ui.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;

/** Some rows of a table, each in one text, which takes far less memory than its cells would. */
public final class PackedRows {
    /** As many as the window holds of one table. */
    public static final int MOST = 1_000_000;

    private static final String BETWEEN = "\0";

    private final Schema schema;
    private final List<String> packed = new ArrayList<>();
    private long total;

    public PackedRows(Schema schema) {
        this.schema = schema;
    }

    /** Keeps it. */
    public void add(Row row) {
        total++;
        packed.add(String.join(
                BETWEEN,
                row.cells().stream().map(cell -> cell.replace(BETWEEN, " ")).toList()));
    }

    /** Counts a row that is left out. */
    public void skip() {
        total++;
    }

    /** Keeps the rows at these places alone, in this order. */
    public void retain(int[] places) {
        List<String> kept = Arrays.stream(places).mapToObj(packed::get).toList();
        packed.clear();
        packed.addAll(kept);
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
