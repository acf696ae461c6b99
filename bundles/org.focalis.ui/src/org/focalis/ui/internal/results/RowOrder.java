package org.focalis.ui.internal.results;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.ui.internal.state.PackedRows;

/** Sorts rows as people expect: numbers by size, A2 before A10, and rows without a value last either way. */
final class RowOrder {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

    private RowOrder() {}

    /** The rows' places. Equal ones keep their order. */
    static int[] of(PackedRows rows, Column<?> column, boolean descending) {
        if (column.type() == String.class) {
            Map<String, String> keys = new HashMap<>();
            return sorted(
                    rows,
                    row -> row.find(column).map(text -> keys.computeIfAbsent(text.toString(), RowOrder::padded)),
                    descending);
        }
        return sorted(
                rows,
                row -> row.find(column)
                        .map(value ->
                                value instanceof Number number ? number.doubleValue() : value.equals(true) ? 1.0 : 0.0),
                descending);
    }

    private static String padded(String text) {
        return DIGITS.matcher(text.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }

    private static <K extends Comparable<K>> int[] sorted(
            PackedRows rows, Function<Row, Optional<K>> key, boolean descending) {
        List<Optional<K>> keys = IntStream.range(0, rows.size())
                .mapToObj(i -> key.apply(rows.get(i)))
                .toList();
        Comparator<K> order =
                Comparator.nullsLast(descending ? Comparator.<K>reverseOrder() : Comparator.<K>naturalOrder());
        return IntStream.range(0, keys.size())
                .boxed()
                .sorted((a, b) ->
                        order.compare(keys.get(a).orElse(null), keys.get(b).orElse(null)))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
