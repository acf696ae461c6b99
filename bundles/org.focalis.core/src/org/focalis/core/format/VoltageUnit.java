package org.focalis.core.format;

import java.util.Locale;
import java.util.Optional;

/** The units in which files store voltages. */
public enum VoltageUnit {
    NANOVOLT("nV", 1e-3),
    MICROVOLT("µV", 1),
    MILLIVOLT("mV", 1e3),
    VOLT("V", 1e6);

    private final String symbol;
    private final double microvolts;

    VoltageUnit(String symbol, double microvolts) {
        this.symbol = symbol;
        this.microvolts = microvolts;
    }

    public String symbol() {
        return symbol;
    }

    /** Microvolts in one of this unit. */
    public double microvolts() {
        return microvolts;
    }

    /** Reads a symbol or a name in any letter case; micro may be u, the micro sign or Greek mu. */
    public static Optional<VoltageUnit> parse(String text) {
        String plain =
                text.strip().toLowerCase(Locale.ROOT).replace('\u00b5', 'u').replace('\u03bc', 'u');
        return Optional.ofNullable(
                switch (plain.replaceFirst(" ?volts?$", "v")) {
                    case "nv", "nanov" -> NANOVOLT;
                    case "uv", "microv" -> MICROVOLT;
                    case "mv", "milliv" -> MILLIVOLT;
                    case "v" -> VOLT;
                    default -> null;
                });
    }
}
