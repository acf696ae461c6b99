package org.focalis.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.junit.jupiter.api.Test;

class RowTest {
    private static final Column<Double> VALUE = Column.real("value", "Value", "");
    private static final Schema TABLE = Schema.of("table", Standard.NAME, VALUE);

    @Property(seed = "1")
    void everyFiniteNumberReadsBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        assertEquals(
                Optional.of(value + 0.0).filter(Double::isFinite),
                TABLE.row().with(VALUE, value).find(VALUE));
    }

    @Test
    void noValueIsNeverZero() {
        Row row = TABLE.row().with(VALUE, Double.NaN);
        assertEquals(List.of("n/a", "n/a"), row.cells());
        assertThrows(NoSuchElementException.class, () -> row.get(VALUE));
    }

    @Test
    void aTableCannotChooseItsPath() {
        assertThrows(IllegalArgumentException.class, () -> Schema.of("../events", VALUE));
    }
}
