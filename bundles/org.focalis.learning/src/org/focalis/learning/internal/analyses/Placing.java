package org.focalis.learning.internal.analyses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.learning.internal.events.Event;
import org.focalis.learning.internal.events.EventSource;
import org.focalis.learning.internal.events.Extractor;
import org.focalis.learning.internal.events.Origin;

/** Finds events in the recording and the selection, and says which cannot be measured. */
final class Placing {
    /** The detectors drop anything of a second or more. */
    private static final double LONGEST_SECONDS = 2;

    private final Context context;
    private final Extractor extractor;
    private final List<Channel> channels;
    private final Map<String, Optional<Integer>> indices = new HashMap<>();
    private final Map<Integer, List<Span>> selected = new HashMap<>();

    /** An event on a channel of the recording, and the signal to read for it. */
    record Placed(Event event, int channel, Span window) {}

    Placing(Context context, Extractor extractor) {
        this.context = context;
        this.extractor = extractor;
        this.channels = context.header().channels();
    }

    List<Placed> placed(EventSource source, Predicate<Event> wanted) {
        Map<String, Integer> lost = new LinkedHashMap<>();
        Set<String> strangers = new LinkedHashSet<>();
        List<Placed> placed = new ArrayList<>();
        List<Event> hfos = source.events().stream()
                .filter(event -> !event.isNoHfo())
                .filter(wanted)
                .toList();
        source.events().stream()
                .filter(Event::isNoHfo)
                .forEach(event -> lost.merge("of the type " + event.type(), 1, Integer::sum));
        for (Event event : hfos) {
            Optional<Integer> index = index(event.channel());
            if (index.isEmpty()) {
                strangers.add(event.channel());
                lost.merge("on channels that are not selected or not in this montage", 1, Integer::sum);
            } else {
                int c = index.get();
                loss(event, c)
                        .ifPresentOrElse(
                                cause -> lost.merge(cause, 1, Integer::sum),
                                () -> placed.add(new Placed(
                                        event.on(channels.get(c).name()),
                                        c,
                                        Extractor.window(channels.get(c), event.span())
                                                .orElseThrow())));
            }
        }
        String losses = Words.list(lost.entrySet().stream()
                        .map(loss -> Words.count(loss.getValue(), "event") + " " + loss.getKey())
                        .toList())
                + (strangers.isEmpty() ? "" : " (the channels are " + Words.list(strangers) + ")");
        if (placed.isEmpty() && !hfos.isEmpty()) {
            InputException refusal = new InputException(
                    "none of the events can be measured: " + losses,
                    "Give times in seconds, and the recording and --montage that the events were found in");
            throw context.settings().find(EventChoice.TABLE).map(refusal::about).orElse(refusal);
        } else if (!lost.isEmpty()) {
            context.warn("Left out: " + losses + ".");
        }
        placed.stream()
                .map(event -> channels.get(event.channel).rate())
                .distinct()
                .filter(rate -> extractor.upperEdge(rate) < extractor.band().highHz())
                .forEach(rate -> context.warn(
                        "At a sampling rate of " + Numbers.rounded(rate, 3) + " Hz the band's upper edge is cut from "
                                + Numbers.exact(extractor.band().highHz()) + " to "
                                + Numbers.rounded(extractor.upperEdge(rate), 1) + " Hz."));
        return placed;
    }

    private Optional<String> loss(Event event, int channel) {
        if (event.duration() > LONGEST_SECONDS) {
            return Optional.of("longer than 2 s");
        } else if (!extractor.fits(channels.get(channel))) {
            return Optional.of("on channels that are bad, no voltage or too slow for the band");
        } else if (Extractor.window(channels.get(channel), event.span()).isEmpty()) {
            return Optional.of("outside the recording or across a gap");
        }
        return Optional.of("outside the selected time")
                .filter(_ -> spans(channel).stream()
                        .noneMatch(span -> span.contains(event.onset())
                                || span.overlap(event.span()).isPresent()));
    }

    /** The selected times at which each type was looked for. A table that does not say is taken to cover the selection. */
    List<Event> searched(EventSource source, Predicate<Event> wanted, List<Placed> placed) {
        List<String> types = placed.isEmpty()
                ? List.of("hfo")
                : placed.stream().map(one -> one.event.type()).distinct().toList();
        List<Event> epochs = source.searched()
                .map(known -> known.stream().filter(wanted).toList())
                .orElseGet(() -> channels.stream()
                        .flatMap(channel -> types.stream()
                                .map(type -> new Event(
                                        0, channel.timeline().end(), type, channel.name(), Origin.UNKNOWN, Map.of())))
                        .toList());
        return epochs.stream()
                .flatMap(epoch -> index(epoch.channel()).filter(c -> extractor.fits(channels.get(c))).stream()
                        .flatMap(c -> spans(c).stream()
                                .flatMap(span -> span.overlap(epoch.span()).stream())
                                .map(span -> new Event(
                                        span.onset(),
                                        span.duration(),
                                        epoch.type(),
                                        channels.get(c).name(),
                                        epoch.detector(),
                                        Map.of()))))
                .toList();
    }

    private List<Span> spans(int channel) {
        return selected.computeIfAbsent(channel, context::spans);
    }

    /** By its name, or else by the only one that differs in letter case and blanks alone. */
    private Optional<Integer> index(String typed) {
        return indices.computeIfAbsent(typed, name -> {
            List<String> names = channels.stream().map(Channel::name).toList();
            List<String> alike = names.contains(name)
                    ? List.of(name)
                    : names.stream()
                            .filter(other -> other.replace(" ", "").equalsIgnoreCase(name.replace(" ", "")))
                            .toList();
            return alike.size() == 1 ? Optional.of(names.indexOf(alike.getFirst())) : Optional.empty();
        });
    }
}
