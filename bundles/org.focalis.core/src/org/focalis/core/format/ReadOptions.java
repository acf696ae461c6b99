package org.focalis.core.format;

import java.util.Optional;
import java.util.OptionalDouble;
import org.focalis.core.InputException;

/** What the user says of a file that does not say it itself. A file's own header wins. */
public final class ReadOptions {
    public static final ReadOptions NONE = new ReadOptions(OptionalDouble.empty(), Optional.empty());

    private final OptionalDouble rate;
    private final Optional<VoltageUnit> unit;

    private ReadOptions(OptionalDouble rate, Optional<VoltageUnit> unit) {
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
        if (!(hertz >= 1e-3 && hertz <= 1e6)) {
            throw new InputException(
                    "a sampling rate of " + hertz + " Hz is not possible",
                    "Give the samples a second, such as --rate 2000");
        }
        return new ReadOptions(OptionalDouble.of(hertz), unit);
    }

    public ReadOptions withUnit(VoltageUnit value) {
        return new ReadOptions(rate, Optional.of(value));
    }
}
