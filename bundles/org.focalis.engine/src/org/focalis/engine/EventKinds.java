package org.focalis.engine;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.focalis.montages.Contacts;

/** What programs and people call events and channels, in one spelling. */
final class EventKinds {
    static final String HFO = "hfo";
    static final String RIPPLE = "ripple";
    static final String FAST_RIPPLE = "fast_ripple";
    static final String BOTH = "fast_ripple_and_ripple";
    static final String ARTEFACT = "artefact";
    /** Of a table without types. */
    static final String ANY = "event";

    static final List<String> BANDS = List.of(RIPPLE, FAST_RIPPLE, BOTH);

    /** As the Zurich detector writes them: {@code fr_AHR3-4}. */
    private static final Pattern WITH_CHANNEL = Pattern.compile("(?i)(ripple|fr|frandr)_(\\S+\\d-\\S*\\d)");

    private EventKinds() {}

    static String type(String text) {
        Matcher joined = WITH_CHANNEL.matcher(text);
        String plain = Normalizer.normalize(joined.matches() ? joined.group(1) : text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.$", "")
                .replaceAll("[\\s-]+", "_");
        return switch (plain) {
            case "hfos" -> HFO;
            case "r", "ripples" -> RIPPLE;
            case "fr", "fastripple", "fast_ripples" -> FAST_RIPPLE;
            case "frandr" -> BOTH;
            case "spikes", "ied" -> "spike";
            case "artifact", "artifacts", "artefacts" -> ARTEFACT;
            default -> plain;
        };
    }

    static Optional<String> channelInType(String text) {
        return Optional.of(WITH_CHANNEL.matcher(text)).filter(Matcher::matches).map(joined -> joined.group(2));
    }

    static String family(String type) {
        return BANDS.contains(type) ? HFO : type;
    }

    /** {@code EEG ahr3-4} gives {@code AHR3-AHR4}. */
    static String channel(String name) {
        return Contacts.plainName(name).toUpperCase(Locale.ROOT);
    }
}
