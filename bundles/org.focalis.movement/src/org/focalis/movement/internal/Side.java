package org.focalis.movement.internal;

import java.util.Locale;
import java.util.Optional;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Location;

/** The side of the body that moves. */
enum Side {
    LEFT,
    RIGHT,
    BOTH,
    UNKNOWN;

    /** @param word in lower case */
    static Side of(String word) {
        return switch (word) {
            case "left", "l", "lt" -> LEFT;
            case "right", "r", "rt" -> RIGHT;
            case "both", "bilateral" -> BOTH;
            default -> UNKNOWN;
        };
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The hemisphere that moves it. */
    Optional<Location.Hemisphere> contralateral() {
        return switch (this) {
            case LEFT -> Optional.of(Location.Hemisphere.RIGHT);
            case RIGHT -> Optional.of(Location.Hemisphere.LEFT);
            case BOTH, UNKNOWN -> Optional.empty();
        };
    }

    /** How it stands to a channel. */
    String laterality(Channel channel) {
        return contralateral()
                .flatMap(mover -> Places.hemisphere(channel).map(own -> own == mover ? "contralateral" : "ipsilateral"))
                .orElse(this == BOTH ? "bilateral" : "side unknown");
    }
}
