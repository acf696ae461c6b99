package org.focalis.ui.internal.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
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
        assertArrayEquals(new int[] {3, 1, 0, 2}, order(Standard.NAME, false));
        assertArrayEquals(new int[] {3, 0, 2, 1}, order(Standard.RATE, false));
        assertArrayEquals(new int[] {2, 0, 3, 1}, order(Standard.RATE, true));
    }

    private static int[] order(Column<?> column, boolean descending) {
        return RowOrder.first(TABLES, TABLE, _ -> true, Optional.of(column), descending, 4)
                .order();
    }

    @Test
    void aTableThatIsTooLongShowsTheFirstOfAllItsRowsSorted() {
        Random random = new Random(1);
        List<Row> all = IntStream.range(0, 1000)
                .mapToObj(
                        i -> TABLE.row().with(Standard.NAME, "A" + i).with(Standard.RATE, (double) random.nextInt(200)))
                .toList();
        Tables tables = new Tables() {
            @Override
            public List<Schema> schemas() {
                return List.of(TABLE);
            }

            @Override
            public void forEach(String table, Consumer<Row> action) {
                all.forEach(action);
            }
        };
        Map<Optional<Column<?>>, List<Row>> expected = Map.of(
                Optional.empty(), all,
                Optional.of(Standard.NAME), all.reversed(),
                Optional.of(Standard.RATE),
                        all.stream()
                                .sorted(Comparator.comparingDouble(row -> -row.get(Standard.RATE)))
                                .toList());
        expected.forEach((by, rows) -> {
            RowOrder.Sorted shown = RowOrder.first(tables, TABLE, _ -> true, by, true, 30);
            assertEquals(
                    rows.subList(0, 30),
                    IntStream.range(0, shown.order().length)
                            .mapToObj(shown::get)
                            .toList());
            assertEquals(1000, shown.rows().total());
        });
    }
}
