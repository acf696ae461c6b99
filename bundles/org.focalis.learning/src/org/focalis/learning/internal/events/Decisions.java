package org.focalis.learning.internal.events;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.io.TextFile;

/** A study's review of one result, as docs/studies.md lays it out. */
record Decisions(Map<Decisions.Key, Decisions.Made> made) {
    static final Decisions NONE = new Decisions(Map.of());

    /** Times are stored to the microsecond. */
    private static final double ROUNDING_SECONDS = 2e-6;

    record Key(Event.Place place, String type) {}

    record Made(boolean accepted, String type) {}

    static Optional<Path> log(ResultFiles result) {
        return result.listed()
                .map(top -> top.resolveSibling("").resolveSibling("reviews").resolve(top.getFileName() + ".jsonl"))
                .filter(Files::isRegularFile);
    }

    /** Those on the result's own events win over those on the events of the detector that it ran. */
    static Decisions on(ResultFiles result) {
        Map<Key, Made> made = new HashMap<>();
        log(result)
                .ifPresent(log -> Stream.of(result.detector(), result.analysis())
                        .distinct()
                        .forEach(analysis -> made.putAll(read(log, analysis).made)));
        return new Decisions(made);
    }

    private static Decisions read(Path log, String analysis) {
        String text = TextFile.readJson(log);
        Map<Key, Made> made = new HashMap<>();
        // A last line without its end was never shown as done.
        for (String line : text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .filter(one -> !one.isBlank())
                .toList()) {
            JsonNode entry = ResultFiles.json(line, log);
            if (entry.path("analysis").asText().equals(analysis)) {
                JsonNode event = entry.path("event");
                Key key = new Key(
                        new Event.Place(
                                event.path("channel").asText(),
                                event.path("onset").asDouble(),
                                event.path("duration").asDouble()),
                        event.path("type").asText());
                String type = entry.path("new_type").asText();
                made.remove(key);
                EventRows.accepted(entry.path("action").asText())
                        .ifPresent(accepted -> made.put(key, new Made(accepted, type.isEmpty() ? key.type : type)));
            }
        }
        return new Decisions(made);
    }

    /** Rejected events stay, marked as such. A FRandR without a decision goes when it has lost its ripple or its fast ripple. */
    <T> List<T> apply(List<T> found, Function<T, Event> eventOf, BiFunction<T, Event, T> replaced) {
        if (made.isEmpty()) {
            return found;
        }
        List<T> decided = found.stream()
                .map(row -> replaced.apply(row, decided(eventOf.apply(row))))
                .toList();
        Set<String> touched =
                made.keySet().stream().map(key -> key.place.channel()).collect(Collectors.toSet());
        Map<String, List<Event>> standing = decided.stream()
                .map(eventOf)
                .filter(event -> !event.rejected())
                .collect(Collectors.groupingBy(Event::channel));
        Predicate<Event> stands = event -> !event.type().equals(Event.FRANDR)
                || event.facts().containsKey(Fact.ACCEPTED)
                || !touched.contains(event.channel())
                || isWhole(event, standing.getOrDefault(event.channel(), List.of()));
        return decided.stream().filter(row -> stands.test(eventOf.apply(row))).toList();
    }

    private Event decided(Event event) {
        Made decision = made.get(new Key(event.place(), event.type()));
        return decision == null ? event : event.as(decision.type).knowing(Map.of(Fact.ACCEPTED, decision.accepted));
    }

    private static boolean isWhole(Event both, List<Event> others) {
        return Event.PARTS_OF_FRANDR.stream()
                .allMatch(type -> others.stream()
                        .anyMatch(other -> Math.min(both.onset() + both.duration(), other.onset() + other.duration())
                                                - Math.max(both.onset(), other.onset())
                                        > ROUNDING_SECONDS
                                && other.type().equals(type)));
    }
}
