package org.focalis.engine;

import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.VoltageUnit;
import org.focalis.core.io.Numbers;

/** {@link ReadOptions} as files store them. An empty text is none. */
public record Reading(String rate, String unit, String variable) {
    public static Reading of(ReadOptions options) {
        return new Reading(
                options.rate().isPresent() ? Numbers.exact(options.rate().getAsDouble()) : "",
                options.unit().map(VoltageUnit::symbol).orElse(""),
                options.variable().orElse(""));
    }

    public ReadOptions options() {
        ReadOptions rated = Numbers.parse(rate).map(ReadOptions.NONE::withRate).orElse(ReadOptions.NONE);
        ReadOptions scaled = VoltageUnit.parse(unit).map(rated::withUnit).orElse(rated);
        return variable.isEmpty() ? scaled : scaled.withVariable(variable);
    }
}
