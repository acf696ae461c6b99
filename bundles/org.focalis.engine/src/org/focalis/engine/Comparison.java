package org.focalis.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.io.Words;
import org.focalis.engine.EventList.Event;
import org.focalis.stats.Correlation;
import org.jspecify.annotations.Nullable;

/** Scores the events of one table against those of a reference. */
public final class Comparison {
    /**
     * @param tolerance seconds between two events that still count as an overlap
     * @param channels names or patterns; none for all
     */
    public record Rules(double tolerance, List<String> channels, Span time, boolean anyType, boolean anyChannel) {}

    /** A share of no events, or a correlation of rates that do not vary, is null. */
    public record Score(
            String type,
            int events,
            int referenceEvents,
            int matched,
            @Nullable Double sensitivity,
            @Nullable Double precision,
            @Nullable Double f1,
            int channels,
            @Nullable Double rankCorrelation) {}

    /** Events of a type that only the reference has, away from its scored ones, and how many of them a scored event lies on. */
    public record Mistaken(String type, int referenceEvents, int hit) {}

    public record Scores(List<Score> scores, List<Mistaken> mistaken, List<String> warnings) {}

    private final EventList scored;
    private final EventList reference;
    private final Rules rules;
    private final Set<String> chosen;
    private final boolean anyChannel;
    private final Set<String> warnings = new LinkedHashSet<>();

    private Comparison(EventList scored, EventList reference, Rules rules) {
        this.scored = scored;
        this.reference = reference;
        this.rules = rules;
        this.chosen = chosenChannels();
        List<EventList> unnamed = Stream.of(scored, reference)
                .filter(list -> list.channels().equals(Set.of(EventList.NO_CHANNEL)))
                .toList();
        this.anyChannel = rules.anyChannel || !unnamed.isEmpty();
        if (!rules.anyChannel && unnamed.size() == 1 && chosen.size() > 2) {
            warnings.add(unnamed.getFirst().file()
                    + " names no channels, so events are matched by time alone. Choose its channel with --channels.");
        } else if (!anyChannel
                && !scored.channels().isEmpty()
                && !reference.channels().isEmpty()
                && Collections.disjoint(scored.channels(), reference.channels())) {
            warnings.add(
                    "The tables have no channel in common: one has " + Words.list(scored.channels()) + ", the other "
                            + Words.list(reference.channels()) + ". Use one montage for both, or add --any-channel.");
        }
    }

    public static Scores of(Path scored, Path reference, Rules rules) {
        return new Comparison(EventList.read(scored), EventList.read(reference), rules).scores();
    }

    private Set<String> chosenChannels() {
        Set<String> all = new TreeSet<>(scored.channels());
        all.addAll(reference.channels());
        Set<String> wanted = new TreeSet<>(rules.channels.isEmpty() ? all : Set.of(EventList.NO_CHANNEL));
        for (String pattern : rules.channels) {
            List<String> found = all.stream()
                    .filter(ChannelChoice.glob(EventKinds.channel(pattern.strip()), 0)
                            .asMatchPredicate())
                    .toList();
            if (found.isEmpty()) {
                throw new InputException(
                        reference.file(),
                        "no channel of either table matches " + Words.quoted(pattern),
                        "Choose among " + Words.list(all));
            }
            wanted.addAll(found);
        }
        return wanted;
    }

    private static Set<String> families(EventList list) {
        return list.types().stream().map(EventKinds::family).collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isTyped(EventList list) {
        return !Set.of(EventKinds.ANY).containsAll(list.types());
    }

    private List<String> scoredFamilies() {
        Set<String> common = families(isTyped(scored) ? scored : reference);
        if (isTyped(reference)) {
            common.retainAll(families(reference));
        }
        if (rules.anyType || !(isTyped(scored) || isTyped(reference))) {
            return List.of(EventKinds.ANY);
        } else if (common.isEmpty()) {
            throw new InputException(
                    reference.file(),
                    "its types of event (" + Words.list(reference.types()) + ") are none of those in " + scored.file()
                            + " (" + Words.list(scored.types()) + ")",
                    "Name them alike, or add --any-type");
        } else if (!(isTyped(scored) && isTyped(reference)) && common.contains(EventKinds.HFO)) {
            return List.of(EventKinds.HFO);
        }
        // A detector marks an artefact to be rid of it, and does not look for them.
        return common.stream()
                .filter(family -> common.size() == 1 || !family.equals(EventKinds.ARTEFACT))
                .toList();
    }

    private Scores scores() {
        List<String> families = scoredFamilies();
        List<Score> scores = new ArrayList<>();
        for (String family : families) {
            scores.add(score(family));
            EventKinds.BANDS.stream()
                    .filter(band -> family.equals(EventKinds.HFO)
                            && scored.types().contains(band)
                            && reference.types().contains(band))
                    .map(this::score)
                    .forEach(scores::add);
        }
        List<Mistaken> mistaken = new ArrayList<>();
        if (!families.contains(EventKinds.ANY)) {
            for (EventList list : List.of(scored, reference)) {
                List<String> others = families(list).stream()
                        .filter(family -> isTyped(list) && !families.contains(family))
                        .toList();
                if (list.equals(reference) && families.size() == 1) {
                    others.forEach(other -> mistaken.add(mistaken(other, families.getFirst())));
                } else if (!others.isEmpty()) {
                    warnings.add("Not scored: the events of type " + Words.list(others) + " in " + list.file() + ".");
                }
            }
        }
        return new Scores(scores, mistaken, List.copyOf(warnings));
    }

    /** By channel. A result is neither blamed nor credited for a time or a channel that it did not analyse. */
    private Map<String, List<Event>> select(EventList list, String type, String watchedFor) {
        EventList other = list.equals(scored) ? reference : scored;
        boolean all = type.equals(EventKinds.ANY) || !isTyped(list);
        Map<Boolean, List<Event>> split = list.events().stream()
                .filter(event -> all
                        || event.type().equals(type)
                        || EventKinds.family(event.type()).equals(type))
                .filter(event ->
                        chosen.contains(event.channel()) && rules.time.contains((event.onset() + event.end()) / 2))
                .collect(Collectors.partitioningBy(event -> other.watched(watchedFor)
                        .map(times -> isWithin(event, times))
                        .orElse(true)));
        if (!split.getOrDefault(false, List.of()).isEmpty()) {
            warnings.add("Events of " + list.file() + " on channels or at times that " + other.file()
                    + " did not analyse are left out.");
        }
        return split.getOrDefault(true, List.of()).stream()
                .collect(Collectors.groupingBy(
                        event -> anyChannel ? EventList.NO_CHANNEL : event.channel(),
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                events -> type.equals(EventKinds.HFO) ? Overlaps.joined(events) : events)));
    }

    private boolean isWithin(Event event, Map<String, NavigableMap<Double, Span>> times) {
        return (anyChannel ? times.values().stream() : Stream.ofNullable(times.get(event.channel())))
                .map(spans -> spans.floorEntry(event.end()))
                .anyMatch(last -> last != null && last.getValue().end() >= event.onset());
    }

    private Score score(String type) {
        Map<String, List<Event>> found = select(scored, type, type);
        Map<String, List<Event>> known = select(reference, type, type);
        int events = found.values().stream().mapToInt(List::size).sum();
        int wanted = known.values().stream().mapToInt(List::size).sum();
        int matched = found.entrySet().stream()
                .mapToInt(channel -> Overlaps.pairs(
                        channel.getValue(), known.getOrDefault(channel.getKey(), List.of()), rules.tolerance))
                .sum();
        List<String> channels = chosen.stream()
                .filter(name -> !anyChannel && !name.equals(EventList.NO_CHANNEL) && seconds(type, name) > 0)
                .toList();
        Function<Map<String, List<Event>>, double[]> rates = byChannel -> channels.stream()
                .mapToDouble(name -> byChannel.getOrDefault(name, List.of()).size() / seconds(type, name))
                .toArray();
        return new Score(
                type,
                events,
                wanted,
                matched,
                known((double) matched / wanted),
                known((double) matched / events),
                known(2.0 * matched / (events + wanted)),
                channels.size(),
                known(Correlation.of(rates.apply(found), rates.apply(known)).spearman()));
    }

    /** The time that a channel was analysed, to the millisecond; 1 for all where no result says it. */
    private double seconds(String type, String channel) {
        return Stream.of(scored, reference)
                .flatMap(list -> list.watched(type).stream())
                .mapToDouble(times -> times.getOrDefault(channel, Collections.emptyNavigableMap()).values().stream()
                        .flatMap(span -> span.overlap(rules.time).stream())
                        .mapToDouble(Span::duration)
                        .sum())
                .map(sum -> Math.rint(1000 * sum) / 1000)
                .min()
                .orElse(1);
    }

    private Mistaken mistaken(String other, String family) {
        Map<String, List<Event>> found = select(scored, family, family);
        Map<String, List<Event>> known = select(reference, family, family);
        int plain = 0;
        int hit = 0;
        for (Map.Entry<String, List<Event>> channel :
                select(reference, other, family).entrySet()) {
            List<Event> alone = channel.getValue().stream()
                    .filter(Overlaps.any(known.getOrDefault(channel.getKey(), List.of()))
                            .negate())
                    .toList();
            plain += alone.size();
            hit += (int) alone.stream()
                    .filter(Overlaps.any(found.getOrDefault(channel.getKey(), List.of())))
                    .count();
        }
        return new Mistaken(other, plain, hit);
    }

    private static @Nullable Double known(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
