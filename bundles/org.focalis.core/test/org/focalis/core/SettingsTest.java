package org.focalis.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final Parameter<Double> LOW =
            Parameter.real("low_edge", 1, 5000, "").in("Hz").byDefault(80.0);
    private static final Parameter<Integer> PEAKS = Parameter.whole("peaks", 0, 9, "");

    private static Settings of(String name, String value) {
        return Settings.of(List.of(LOW, PEAKS), Map.of(name, value));
    }

    @Test
    void valuesAreReadAsPeopleTypeThem() {
        assertEquals(2.5, of("Low-Edge", " 2,5").get(LOW));
        assertEquals(Map.of("low_edge", "80", "peaks", "3"), of("peaks", "3.0").texts());
        assertEquals(Optional.empty(), of("low_edge", "1").find(PEAKS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "5001", "NaN", "Infinity", "", "80Hz", "2,000", "1e999", "0x10", "80d"})
    void anythingElseIsRefusedWithTheRange(String value) {
        assertTrue(assertThrows(InputException.class, () -> of("low_edge", value))
                .getMessage()
                .endsWith("Give a number from 1 to 5000 (Hz)."));
    }

    @Test
    void aMistypedNameGetsTheNearest() {
        assertTrue(assertThrows(InputException.class, () -> of("peeks", "1"))
                .getMessage()
                .contains("Did you mean 'peaks'?"));
    }

    @Test
    void aDefaultOutsideItsRangeCannotBeDeclared() {
        assertThrows(IllegalArgumentException.class, () -> PEAKS.byDefault(10));
    }
}
