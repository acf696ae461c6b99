package org.focalis.core.recording;

import java.util.OptionalInt;
import java.util.Set;

/**
 * A contact of an implanted electrode, from its label and the implantation table.
 *
 * @param number its place on the electrode
 * @param rowLength contacts in a row of a grid; {@link Integer#MAX_VALUE} for a depth electrode or strip; empty if not known
 */
public record Contact(String electrode, int number, OptionalInt rowLength, Location location, Set<Mark> marks) {
    /** What the clinical team says of a contact. */
    public enum Mark {
        BAD,
        SEIZURE_ONSET,
        RESECTED,
        ELOQUENT
    }

    public Contact {
        marks = Set.copyOf(marks);
    }

    public Contact(String electrode, int number) {
        this(electrode, number, OptionalInt.empty(), Location.UNKNOWN, Set.of());
    }

    /** Electrode and number without decoration, such as {@code A'1}. */
    public String name() {
        boolean endsInDigit = !electrode.isEmpty() && Character.isDigit(electrode.charAt(electrode.length() - 1));
        return electrode + (endsInDigit ? "_" : "") + number;
    }
}
