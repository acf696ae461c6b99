package org.focalis.learning.internal.events;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Header;
import org.focalis.core.result.Column;

/** What may be known of an event, and can serve as its label. */
public enum Fact {
    RESECTED("Resected"),
    SOZ("Onset zone"),
    IN_AREA("In area"),
    ACCEPTED("Accepted"),
    LABEL("Label");

    private final String title;

    Fact(String title) {
        this.title = title;
    }

    public Column<Boolean> column() {
        return Column.flag(name().toLowerCase(Locale.ROOT), title);
    }

    /** By channel. Where no contact at all has a mark, nobody has said, which is not the same as "no". */
    public static Map<String, Map<Fact, Boolean>> ofChannels(Header header, Map<String, Boolean> area) {
        Map<String, Map<Fact, Boolean>> facts = new HashMap<>();
        Function<String, Map<Fact, Boolean>> of = name -> facts.computeIfAbsent(name, _ -> new EnumMap<>(Fact.class));
        Map.of(RESECTED, Contact.Mark.RESECTED, SOZ, Contact.Mark.SEIZURE_ONSET).forEach((fact, mark) -> {
            if (header.channels().stream().anyMatch(channel -> channel.has(mark))) {
                header.channels().forEach(channel -> of.apply(channel.name()).put(fact, channel.has(mark)));
            }
        });
        area.forEach((name, inside) -> of.apply(name).put(IN_AREA, inside));
        return facts;
    }
}
