package org.focalis.learning.internal.events;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.focalis.core.Span;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;

/**
 * One event of one channel, in seconds from the recording's start.
 *
 * @param detector the id of the analysis that found it, or {@link Origin#UNKNOWN}
 */
public record Event(
        double onset, double duration, String type, String channel, String detector, Map<Fact, Boolean> facts) {
    public static final String ANY_TYPE = "all";
    public static final String FRANDR = "fast_ripple_and_ripple";

    public static final List<String> PARTS_OF_FRANDR = List.of("ripple", "fast_ripple");

    private static final Set<String> NO_HFO = Set.of("artefact", "artifact", "spike", "seizure");

    /** Tells apart the events that have different waveforms. */
    public record Place(String channel, double onset, double duration) {}

    public Span span() {
        return new Span(onset, onset + duration);
    }

    public Place place() {
        return new Place(channel, onset, duration);
    }

    public boolean rejected() {
        return !facts.getOrDefault(Fact.ACCEPTED, true);
    }

    /** Whether its type says that it is something else. */
    public boolean isNoHfo() {
        return NO_HFO.contains(type);
    }

    public Event on(String name) {
        return new Event(onset, duration, type, name, detector, facts);
    }

    public Event as(String otherType) {
        return new Event(onset, duration, otherType, channel, detector, facts);
    }

    public Event knowing(Map<Fact, Boolean> more) {
        Map<Fact, Boolean> all = new EnumMap<>(Fact.class);
        all.putAll(facts);
        all.putAll(more);
        return new Event(onset, duration, type, channel, detector, all);
    }

    /** @param schema starts with the columns of every events table */
    public Row row(Schema schema) {
        return schema.row()
                .with(Standard.ONSET, onset)
                .with(Standard.DURATION, duration)
                .with(Standard.TRIAL_TYPE, type)
                .with(Standard.CHANNEL, channel);
    }
}
