package org.focalis.learning.internal.training;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.focalis.core.InputException;
import org.focalis.learning.internal.events.Event;
import org.focalis.learning.internal.events.Fact;

/** Where the classes come from. */
enum Labels {
    COLUMN("whose label is yes", Fact.LABEL),
    RESECTED("of resected channels", Fact.RESECTED),
    SOZ("of seizure-onset channels", Fact.SOZ),
    REVIEW("that a reviewer accepted", Fact.ACCEPTED),
    AREA("of channels in the HFO area", Fact.IN_AREA),
    RESECTED_OR_AREA("of channels that are resected or in the HFO area", Fact.RESECTED, Fact.IN_AREA);

    private final String meaning;
    private final Fact first;
    private final Fact second;

    Labels(String meaning, Fact only) {
        this(meaning, only, only);
    }

    Labels(String meaning, Fact first, Fact second) {
        this.meaning = meaning;
        this.first = first;
        this.second = second;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Completes "events ...". */
    String meaning() {
        return meaning;
    }

    boolean usesArea() {
        return second == Fact.IN_AREA;
    }

    /** A rejected event is no HFO, so only a review labels it. */
    Optional<Boolean> of(Event event) {
        Boolean one = event.facts().get(first);
        Boolean other = event.facts().get(second);
        return one == null || other == null || (event.rejected() && this != REVIEW)
                ? Optional.empty()
                : Optional.of(one || other);
    }

    static Labels chosen(String id, List<Event> events) {
        ToLongFunction<Labels> labelled = source ->
                events.stream().filter(event -> source.of(event).isPresent()).count();
        List<Labels> usable = Arrays.stream(values())
                .filter(source -> labelled.applyAsLong(source) > 0)
                .toList();
        boolean auto = id.equals(Options.AUTO);
        return usable.stream()
                .filter(source -> auto ? !source.usesArea() : source.id().equals(id))
                .reduce((best, next) -> labelled.applyAsLong(next) > labelled.applyAsLong(best) ? next : best)
                .orElseThrow(() -> new InputException(
                        "no event has a label"
                                + (auto ? " from an implantation, a review or a column 'label'" : " from " + id),
                        "Run hfo.features with an --implantation that marks contacts as resected or soz, or review its events in the desktop"
                                + (usable.isEmpty()
                                        ? ""
                                        : ", or use --set labels="
                                                + usable.getFirst().id())));
    }
}
