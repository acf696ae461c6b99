package org.focalis.ui.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Tables;
import org.focalis.ui.internal.state.PackedRows;

/** Sorts rows as people expect: numbers by size, A2 before A10, and rows without a value last either way. */
final class RowOrder {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

    private RowOrder() {}

    /** @param order the rows' places, as they are sorted */
    record Sorted(PackedRows rows, int[] order) {
        Row get(int place) {
            return rows.get(order[place]);
        }
    }

    /** The first rows of the whole table in that order, of those that pass the test. Equal ones keep their order. */
    static Sorted first(
            Tables tables, Schema schema, Predicate<Row> test, Optional<Column<?>> by, boolean descending, int most) {
        Consumer<Consumer<Row>> source = action -> tables.forEach(schema.name(), row -> {
            if (test.test(row)) {
                action.accept(row);
            }
        });
        Optional<Column<?>> text = by.filter(column -> column.type() == String.class);
        Map<String, String> keys = new HashMap<>();
        return text.isPresent()
                ? first(
                        source,
                        schema,
                        row -> row.find(text.get())
                                .map(cell -> keys.computeIfAbsent(cell.toString(), RowOrder::padded)),
                        descending,
                        most)
                : first(
                        source,
                        schema,
                        row -> by.flatMap(row::find)
                                .map(value -> value instanceof Number number
                                        ? number.doubleValue()
                                        : value.equals(true) ? 1.0 : 0.0),
                        descending,
                        most);
    }

    private static String padded(String text) {
        return DIGITS.matcher(text.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }

    /** Whenever half as many again have gathered, the last are dropped; no row that sorts after those is kept again. */
    private static <K extends Comparable<K>> Sorted first(
            Consumer<Consumer<Row>> source,
            Schema schema,
            Function<Row, Optional<K>> key,
            boolean descending,
            int most) {
        Comparator<K> values =
                Comparator.nullsLast(descending ? Comparator.<K>reverseOrder() : Comparator.<K>naturalOrder());
        Comparator<Optional<K>> order = (a, b) -> values.compare(a.orElse(null), b.orElse(null));
        PackedRows rows = new PackedRows(schema);
        List<Optional<K>> keys = new ArrayList<>();
        Runnable drop = () -> {
            int[] places = Arrays.copyOf(places(keys, order), most);
            List<Optional<K>> kept = Arrays.stream(places).mapToObj(keys::get).toList();
            rows.retain(places);
            keys.clear();
            keys.addAll(kept);
        };
        source.accept(row -> {
            Optional<K> own = key.apply(row);
            if (rows.total() > rows.size() && order.compare(own, keys.get(most - 1)) >= 0) {
                rows.skip();
            } else {
                rows.add(row);
                keys.add(own);
                if (rows.size() > most + most / 2) {
                    drop.run();
                }
            }
        });
        if (rows.size() > most) {
            drop.run();
        }
        return new Sorted(rows, places(keys, order));
    }

    private static <K> int[] places(List<K> keys, Comparator<K> order) {
        return IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparing(keys::get, order))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
