package org.focalis.ui.internal.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.ui.internal.state.PackedRows;
import org.junit.jupiter.api.Test;

class RowOrderTest {
    private static final Schema TABLE = Schema.of("channels", Standard.NAME, Standard.RATE);

    private static final Tables TABLES = new Tables() {
        @Override
        public List<Schema> schemas() {
            return List.of(TABLE);
        }

        @Override
        public void forEach(String table, Consumer<Row> action) {
            Stream.of("A10 9", "a2 n/a", "B1 100", "A1 -20")
                    .map(line -> new Row(TABLE, List.of(line.split(" ", 0))))
                    .forEach(action);
        }
    };

    @Test
    void numbersGoBySizeNamesByTheirNumberAndMissingValuesLast() {
        PackedRows rows = PackedRows.of(TABLES, TABLE, _ -> true);
        assertArrayEquals(new int[] {3, 1, 0, 2}, RowOrder.of(rows, Standard.NAME, false));
        assertArrayEquals(new int[] {3, 0, 2, 1}, RowOrder.of(rows, Standard.RATE, false));
        assertArrayEquals(new int[] {2, 0, 3, 1}, RowOrder.of(rows, Standard.RATE, true));
    }
}
