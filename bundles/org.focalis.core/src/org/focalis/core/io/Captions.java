package org.focalis.core.io;

import java.util.Locale;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;

/** A table's headings and cells as people read them. */
public final class Captions {
    private Captions() {}

    public static String heading(Column<?> column) {
        return column.unit().isEmpty() ? column.title() : column.title() + " (" + column.unit() + ")";
    }

    public static boolean isNumeric(Column<?> column) {
        return Number.class.isAssignableFrom(column.type());
    }

    public static String cell(Row row, Column<?> column) {
        return row.find(column)
                .map(value -> {
                    if (value instanceof Boolean flag) {
                        return flag ? "yes" : "no";
                    }
                    return value instanceof Double number ? real(number, column) : Words.printable(value.toString());
                })
                .orElse(Row.MISSING);
    }

    private static String real(double value, Column<?> column) {
        if (column.equals(Standard.ANALYSED_SECONDS)) {
            return Numbers.rounded(value, 1);
        } else if (column.unit().equals("s")) {
            return Numbers.fixed(value, 3);
        }
        return value != 0 && Math.abs(value) < 0.01
                ? (Math.abs(value) < 1e-4 ? String.format(Locale.ROOT, "%.1e", value) : Numbers.significant(value, 2))
                : Numbers.fixed(value, 2);
    }
}
