package org.focalis.formats.matlab.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.focalis.core.io.Numbers;

/** A MATLAB value, whichever version of file it came from. Parts of it are fetched when they are asked for. */
sealed interface Value {
    /** Characters. A longer text is no label, and is passed over. */
    int LONGEST_TEXT = 1_000_000;

    /** Reads along a matrix's longer or shorter side. */
    @FunctionalInterface
    interface Slices {
        /** An array for each of the rows asked for; or, if {@code byColumn}, for each of the columns. */
        double[][] read(int[] lines, boolean byColumn, int first, int count);
    }

    record Matrix(int rows, int columns, Slices slices) implements Value {}

    /** A row of characters each. */
    record Text(List<String> rows) implements Value {}

    record Cells(List<Value> items) implements Value {}

    /** @param field gives a field's value in each element of the struct array */
    record Struct(List<String> names, Function<String, List<Value>> field) implements Value {}

    /** Empty, complex, sparse, of more than two dimensions, or an object. */
    record Other() implements Value {}

    /** A field of a single struct, in any letter case. */
    default Optional<Value> get(String name) {
        return each(name).stream().findFirst();
    }

    /** A field in each element of a struct array. */
    default List<Value> each(String name) {
        return this instanceof Struct struct
                ? Stream.concat(
                                struct.names.stream().filter(name::equals),
                                struct.names.stream().filter(name::equalsIgnoreCase))
                        .findFirst()
                        .map(struct.field)
                        .orElse(List.of())
                : List.of();
    }

    default Optional<Double> scalar() {
        return this instanceof Matrix matrix && matrix.rows == 1 && matrix.columns == 1
                ? Optional.of(matrix.slices.read(new int[] {0}, false, 0, 1)[0][0])
                        .filter(Double::isFinite)
                : Optional.empty();
    }

    default List<String> texts() {
        return switch (this) {
            case Text text -> text.rows;
            case Cells cells -> cells.items.stream().map(Value::text).toList();
            default -> List.of();
        };
    }

    /** A text or a number as one label. */
    default String text() {
        return scalar().map(Numbers::exact).orElse(String.join(" ", texts())).strip();
    }
}
