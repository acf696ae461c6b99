package org.focalis.learning.internal.events;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Header;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;

/**
 * Events to measure, with any review's decisions.
 *
 * @param area by channel; empty if it is not known
 * @param searched the times at which the detector looked for each type on each channel, if it kept an account
 */
public record EventSource(List<Event> events, Map<String, Boolean> area, Optional<List<Event>> searched) {
    public static EventSource of(Path table, Header recording) {
        Optional<ResultFiles> result = ResultFiles.holding(table);
        result.ifPresent(files -> files.refuseUnlessOf(recording));
        Decisions decisions = result.map(Decisions::on).orElse(Decisions.NONE);
        String detector = result.map(ResultFiles::detector).orElse(Origin.UNKNOWN);
        List<Event> read = new ArrayList<>();
        LongTable.forEach(
                table, EventRows.ONSET, (sheet, line) -> read.add(EventRows.event(sheet, line, detector, false)));
        return new EventSource(
                decisions.apply(read, event -> event, (_, decided) -> decided),
                // A review may have moved the area.
                result.filter(_ -> decisions.made().isEmpty())
                        .map(ResultFiles::area)
                        .orElse(Map.of()),
                result.flatMap(ResultFiles::searched));
    }

    public static EventSource of(Result detected) {
        Function<Row, Event> event = row -> new Event(
                row.get(Standard.ONSET),
                row.get(Standard.DURATION),
                row.get(Standard.TRIAL_TYPE).intern(),
                row.get(Standard.CHANNEL).intern(),
                detected.provenance().analysis(),
                Map.of());
        List<Event> events = new ArrayList<>();
        List<Event> searched = new ArrayList<>();
        Map<String, Boolean> area = new HashMap<>();
        detected.tables().forEach(Standard.EVENTS.name(), row -> events.add(event.apply(row)));
        detected.tables().forEach(Standard.EPOCHS.name(), row -> {
            if (row.get(Standard.STATUS).equals(Standard.GOOD)) {
                searched.add(event.apply(row));
            }
        });
        detected.tables()
                .forEach(
                        Standard.CHANNELS.name(),
                        row -> row.find(Standard.IN_AREA)
                                .ifPresent(inside -> area.put(row.get(Standard.NAME), inside)));
        return new EventSource(events, area, Optional.of(searched));
    }

    /**
     * The wanted events in the time in which all of their channel's wanted types were looked for. A detector may lose one
     * band in an epoch and keep the other, and a rate of both needs one time.
     */
    public EventSource inCommonTime(Predicate<Event> wanted, Consumer<String> warn) {
        if (searched.isEmpty()) {
            return this;
        }
        List<Event> epochs = searched.get().stream().filter(wanted).toList();
        Map<String, Set<String>> types = epochs.stream()
                .collect(Collectors.groupingBy(Event::channel, Collectors.mapping(Event::type, Collectors.toSet())));
        Map<Event.Place, Set<String>> typesThen = epochs.stream()
                .collect(Collectors.groupingBy(Event::place, Collectors.mapping(Event::type, Collectors.toSet())));
        Predicate<Event> whole = epoch -> Objects.equals(typesThen.get(epoch.place()), types.get(epoch.channel()));
        Map<String, List<Event>> partial = epochs.stream()
                .filter(whole.negate())
                .collect(Collectors.groupingBy(Event::channel, TreeMap::new, Collectors.toList()));
        if (!partial.isEmpty()) {
            warn.accept("Time in which the detector lost one type of event is left out on "
                    + Words.list(partial.keySet()) + ".");
        }
        return new EventSource(
                events.stream()
                        .filter(event -> partial.getOrDefault(event.channel(), List.of()).stream()
                                .noneMatch(epoch -> epoch.span().contains(event.onset() + event.duration() / 2)))
                        .toList(),
                area,
                Optional.of(epochs.stream().filter(whole).toList()));
    }
}
