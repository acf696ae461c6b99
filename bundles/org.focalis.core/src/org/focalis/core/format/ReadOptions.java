package org.focalis.core.format;

import java.util.Optional;
import java.util.OptionalDouble;
import org.focalis.core.InputException;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;

/** What the user says of a file that does not say it itself. A file's own header wins. */
public final class ReadOptions {
    public static final ReadOptions NONE = new ReadOptions(OptionalDouble.empty(), Optional.empty(), Optional.empty());

    private final OptionalDouble rate;
    private final Optional<VoltageUnit> unit;

    private final Optional<String> variable;

    private ReadOptions(OptionalDouble rate, Optional<VoltageUnit> unit, Optional<String> variable) {
        this.variable = variable;
        this.rate = rate;
        this.unit = unit;
    }

    /** Samples a second. */
    public OptionalDouble rate() {
        return rate;
    }

    public Optional<VoltageUnit> unit() {
        return unit;
    }

    public ReadOptions withRate(double hertz) {
        if (hertz > Limits.HERTZ) {
            throw new InputException(
                    "a sampling rate of " + Numbers.exact(hertz) + " Hz is above the limit of " + Limits.HERTZ / 1000
                            + " kHz",
                    "Give the samples a second, or export the recording at a lower rate");
        } else if (!(hertz >= 1e-3)) {
            throw new InputException(
                    "a sampling rate of " + hertz + " Hz is not possible",
                    "Give the samples a second, such as --rate 2000");
        }
        return new ReadOptions(OptionalDouble.of(hertz), unit, variable);
    }

    public ReadOptions withUnit(VoltageUnit value) {
        return new ReadOptions(rate, Optional.of(value), variable);
    }

    /** Which of a file's several matrices is the recording. */
    public Optional<String> variable() {
        return variable;
    }

    public ReadOptions withVariable(String name) {
        return new ReadOptions(rate, unit, Optional.of(name));
    }
}
