package org.focalis.core.recording;

import java.util.Optional;

/** Where a contact lies, as far as that is known. */
public record Location(
        Optional<Hemisphere> hemisphere,
        Optional<Tissue> tissue,
        Optional<String> anatomy,
        Optional<String> lobe,
        Optional<Position> position) {
    public static final Location UNKNOWN = in(Optional.empty());

    public enum Hemisphere {
        LEFT,
        RIGHT
    }

    public enum Tissue {
        GREY,
        WHITE,
        OUTSIDE
    }

    /** Coordinates in millimetres. */
    public record Position(double x, double y, double z) {
        public double distanceTo(Position other) {
            return Math.hypot(Math.hypot(x - other.x, y - other.y), z - other.z);
        }
    }

    /** A location of which at most the hemisphere is known. */
    public static Location in(Optional<Hemisphere> hemisphere) {
        return new Location(hemisphere, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }
}
