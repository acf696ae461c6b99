package org.focalis.movement.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.focalis.core.analysis.Context;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Location;
import org.focalis.core.result.Row;

/** Where channels lie. */
final class Places {
    /** A position of the 10-20 system: odd numbers lie on the left. */
    private static final Pattern POSITION = Pattern.compile("(?i)(?:EEG[ _-]*)?[a-z]{1,3}(\\d{1,2}).*");

    private Places() {}

    /** That of all its contacts, or of a scalp channel's first position. */
    static Optional<Location.Hemisphere> hemisphere(Channel channel) {
        if (channel.kind() == ChannelKind.SCALP) {
            return Optional.of(POSITION.matcher(channel.name().strip()))
                    .filter(Matcher::matches)
                    .map(found -> Integer.parseInt(found.group(1)) % 2 == 1
                            ? Location.Hemisphere.LEFT
                            : Location.Hemisphere.RIGHT);
        }
        List<Location.Hemisphere> sides = channel.contacts().stream()
                .flatMap(contact -> contact.location().hemisphere().stream())
                .distinct()
                .toList();
        return sides.size() == 1 ? Optional.of(sides.getFirst()) : Optional.empty();
    }

    static String hemisphereWord(Channel channel) {
        return hemisphere(channel)
                .map(side -> side.name().toLowerCase(Locale.ROOT))
                .orElse(Row.MISSING);
    }

    /** Its electrode stands in where the implantation table gives none. */
    static String anatomy(Channel channel) {
        return named(channel, Location::anatomy)
                .or(() -> channel.electrode().map(name -> "electrode " + name))
                .orElse(channel.kind() == ChannelKind.SCALP ? "scalp" : "unknown");
    }

    static String lobe(Channel channel) {
        return named(channel, Location::lobe).orElse("unknown");
    }

    /** That of the first contact that has one, in one letter case, so that two spellings are one region. */
    private static Optional<String> named(Channel channel, Function<Location, Optional<String>> part) {
        return channel.contacts().stream()
                .flatMap(contact -> part.apply(contact.location()).stream())
                .findFirst()
                .map(MarkNames::plain);
    }

    static void warnUnlessSided(Context context) {
        if (context.header().channels().stream()
                .allMatch(channel -> hemisphere(channel).isEmpty())) {
            context.warn(
                    "No channel's hemisphere is known, so contralateral cannot be told from ipsilateral. Give it with --implantation.");
        }
    }
}
