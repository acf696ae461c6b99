package org.focalis.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.focalis.engine.EventList.Event;

/** Events of one channel against each other. Two that touch overlap, so that a mark without a duration can be hit. */
final class Overlaps {
    /** Tables round their times to this, in seconds. */
    private static final double ROUNDING = 1e-9;

    private Overlaps() {}

    /** The most pairs that can be made of overlapping events, each in one at most (Glover 1967, Nav Res Logist Q 14:313). */
    static int pairs(List<Event> first, List<Event> second, double tolerance) {
        List<Event> waiting = sorted(second, Event::onset);
        NavigableMap<Double, Integer> begun = new TreeMap<>();
        int next = 0;
        int pairs = 0;
        for (Event event : sorted(first, Event::end)) {
            while (next < waiting.size() && waiting.get(next).onset() <= event.end() + tolerance + ROUNDING) {
                begun.merge(waiting.get(next++).end(), 1, Integer::sum);
            }
            Double end = begun.ceilingKey(event.onset() - tolerance - ROUNDING);
            if (end != null) {
                begun.computeIfPresent(end, (_, count) -> count > 1 ? count - 1 : null);
                pairs++;
            }
        }
        return pairs;
    }

    /** Whether an event overlaps any of these. */
    static Predicate<Event> any(List<Event> events) {
        NavigableMap<Double, Double> latestEnds = new TreeMap<>();
        double latest = Double.NEGATIVE_INFINITY;
        for (Event event : sorted(events, Event::onset)) {
            latest = Math.max(latest, event.end());
            latestEnds.put(event.onset(), latest);
        }
        return event -> Optional.ofNullable(latestEnds.floorEntry(event.end()))
                .filter(before -> before.getValue() >= event.onset())
                .isPresent();
    }

    /** A ripple and the fast ripple within it are one HFO. Events of one type stay apart. */
    static List<Event> joined(List<Event> events) {
        List<Event> joined = new ArrayList<>();
        for (Event event : sorted(events, Event::onset)) {
            if (!joined.isEmpty()
                    && joined.getLast().end() > event.onset()
                    && !joined.getLast().type().equals(event.type())) {
                Event before = joined.removeLast();
                joined.add(new Event(before.onset(), Math.max(before.end(), event.end()), "", before.channel()));
            } else {
                joined.add(event);
            }
        }
        return joined;
    }

    private static List<Event> sorted(List<Event> events, ToDoubleFunction<Event> time) {
        return events.stream().sorted(Comparator.comparingDouble(time)).toList();
    }
}
