package org.focalis.core.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.VoltageUnit;
import org.focalis.core.recording.Channel;

/** Settles the unit of each channel of a file, and remembers where it had to assume one. */
public final class Units {
    private static final Set<String> UNSTATED = Set.of("", "n/a", "na", "-", "?", "none", "unknown");

    private static final String ASSUMED = "The file states no unit for ";

    private final ReadOptions options;
    private final List<String> assumed = new ArrayList<>();
    private boolean optionUsed;

    /** A channel's unit, and the factor from the file's unit to it. */
    public record Resolved(String unit, double factor) {}

    public Units(ReadOptions options) {
        this.options = options;
    }

    public Resolved resolve(String channel, String stated) {
        Optional<VoltageUnit> voltage = VoltageUnit.parse(stated);
        if (UNSTATED.contains(stated.strip().toLowerCase(Locale.ROOT))) {
            optionUsed = true;
            if (options.unit().isEmpty()) {
                assumed.add(channel);
            }
            voltage = Optional.of(options.unit().orElse(VoltageUnit.MICROVOLT));
        }
        return voltage.map(unit -> new Resolved(Channel.MICROVOLT, unit.microvolts()))
                .orElse(new Resolved(stated.strip(), 1));
    }

    /** Whether a warning says that a unit was assumed. */
    public static boolean isAssumption(String warning) {
        return warning.startsWith(ASSUMED);
    }

    /** Call when all channels are resolved. */
    public List<String> warnings() {
        if (!assumed.isEmpty()) {
            return List.of(ASSUMED + Words.list(assumed) + ", so µV is assumed. If that is wrong, give --unit.");
        }
        return options.unit().isPresent() && !optionUsed
                ? List.of("The file states its own units, so --unit is not used.")
                : List.of();
    }
}
