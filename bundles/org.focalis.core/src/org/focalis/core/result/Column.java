package org.focalis.core.result;

import java.util.function.Function;
import org.focalis.core.io.Numbers;

/** A typed column. Its name is what scripts rely on; its title and unit are for people. */
public final class Column<T> {
    private final String name;
    private final String title;
    private final String unit;
    private final Class<T> type;
    private final Function<T, String> write;
    private final Function<String, T> read;

    private Column(
            String name,
            String title,
            String unit,
            Class<T> type,
            Function<T, String> write,
            Function<String, T> read) {
        this.name = name;
        this.title = title;
        this.unit = unit;
        this.type = type;
        this.write = write;
        this.read = read;
    }

    public static Column<String> text(String name, String title) {
        return new Column<>(name, title, "", String.class, value -> value, cell -> cell);
    }

    public static Column<Long> whole(String name, String title) {
        return new Column<>(name, title, "", Long.class, String::valueOf, Long::valueOf);
    }

    public static Column<Boolean> flag(String name, String title) {
        return new Column<>(name, title, "", Boolean.class, String::valueOf, Boolean::valueOf);
    }

    /** Numbers in full precision. One that is not finite is no value. */
    public static Column<Double> real(String name, String title, String unit) {
        return new Column<>(name, title, unit, Double.class, Numbers::exact, Double::valueOf);
    }

    /** Numbers rounded to at most so many decimals. */
    public static Column<Double> real(String name, String title, String unit, int decimals) {
        return new Column<>(
                name, title, unit, Double.class, value -> Numbers.rounded(value, decimals), Double::valueOf);
    }

    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    /** Empty if it has none. */
    public String unit() {
        return unit;
    }

    /** String, Long, Boolean or Double. */
    public Class<T> type() {
        return type;
    }

    String write(T value) {
        return write.apply(value);
    }

    T read(String cell) {
        return read.apply(cell);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Column<?> column && name.equals(column.name) && type.equals(column.type);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
