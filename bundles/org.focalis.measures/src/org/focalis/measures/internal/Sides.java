package org.focalis.measures.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Location;

/** The hemispheres of channels. */
final class Sides {
    private Sides() {}

    /** That of all its contacts. */
    static Optional<Location.Hemisphere> of(Channel channel) {
        List<Optional<Location.Hemisphere>> sides = channel.contacts().stream()
                .map(contact -> contact.location().hemisphere())
                .distinct()
                .toList();
        return sides.size() == 1 ? sides.getFirst() : Optional.empty();
    }

    static String word(Location.Hemisphere side) {
        return side.name().toLowerCase(Locale.ROOT);
    }

    /** An electrode's name without its side, which its twin shares: {@code A'} and {@code A}, {@code LAH} and {@code RAH}, {@code HL} and {@code HR}. */
    static String twinName(String electrode, Location.Hemisphere side) {
        String letter = side.name().substring(0, 1);
        return electrode.length() < 2
                ? electrode
                : electrode.contains("'")
                        ? electrode.replace("'", "")
                        : electrode.replaceFirst("^([mu]?)" + letter + "(?=.)|(?<=.)" + letter + "$", "$1");
    }

    static void refuseUnlessBothAreKnown(List<Channel> channels) {
        if (channels.stream()
                        .filter(channel -> channel.fault().isEmpty())
                        .flatMap(channel -> of(channel).stream())
                        .distinct()
                        .count()
                < 2) {
            throw new InputException(
                    "the selected channels are not known to lie in both hemispheres",
                    "Give each contact's hemisphere, L or R, with --implantation, and select channels of both");
        }
    }
}
