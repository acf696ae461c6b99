package org.focalis.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.SheetReader;
import org.focalis.core.result.Standard;

/**
 * The events of a table that any program or person wrote, or of a result.
 *
 * @param analysed of a result: for each type and channel, the times that it looked at
 */
record EventList(Path file, List<Event> events, Map<String, Map<String, NavigableMap<Double, Span>>> analysed) {
    static final String NO_CHANNEL = "";
    private static final List<String> ONSET =
            List.of("onset", EventTable.SECONDS, "start", "start_time", "starts", "begin", "time");
    private static final List<String> DURATION = List.of("duration");
    private static final List<String> END = List.of("end", "end_time", "ends", "stop", "stop_time", "offset");
    private static final List<String> TYPE =
            List.of("trial_type", "type", "event_type", "label", "event", "description");
    private static final List<String> CHANNEL =
            List.of("channel", "channels", "channel_name", "channel_names", "ch_name", "chan", "electrode");

    record Event(double onset, double end, String type, String channel) {}

    static EventList read(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve(TableStore.fileName(Standard.EVENTS)) : path;
        if (Files.isDirectory(path) && !(SavedResult.isResult(path) && Files.exists(file))) {
            throw new InputException(
                    path,
                    "it is no finished result with events of its own",
                    "Give a table, a detector's result, or a detector's folder within a localisation");
        }
        List<Event> events = new ArrayList<>();
        Spellings spellings = new Spellings();
        forEachLine(file, (sheet, line) -> {
            if (!sheet.text(line, List.of("decision")).orElse("").equalsIgnoreCase(Decision.Verdict.REJECTED.id())) {
                events.add(spellings.event(sheet, line));
            }
        });
        Map<String, Map<String, NavigableMap<Double, Span>>> analysed = new TreeMap<>();
        Path epochs = file.resolveSibling(TableStore.fileName(Standard.EPOCHS));
        if (file.endsWith(TableStore.fileName(Standard.EVENTS))
                && SavedResult.isResult(file.resolveSibling(""))
                && Files.exists(epochs)) {
            forEachLine(epochs, (sheet, line) -> {
                Event epoch = spellings.event(sheet, line);
                if (sheet.text(line, List.of(Standard.STATUS.name())).orElse("").equals(Standard.GOOD)) {
                    analysed.computeIfAbsent(epoch.type, _ -> new TreeMap<>())
                            .computeIfAbsent(epoch.channel, _ -> new TreeMap<>())
                            .put(epoch.onset, new Span(epoch.onset, epoch.end));
                }
            });
        }
        return new EventList(path, events, analysed);
    }

    private static void forEachLine(Path file, BiConsumer<Sheet, Sheet.Line> action) {
        SheetReader table = SheetReader.open(file, ONSET);
        table.forEachEvent(0, line -> action.accept(table.head(), line));
    }

    /** Millions of rows share a few names. */
    private static final class Spellings {
        private final Map<String, String> types = new HashMap<>();
        private final Map<String, String> channels = new HashMap<>();

        Event event(Sheet sheet, Sheet.Line line) {
            double onset = seconds(sheet, line, ONSET)
                    .orElseThrow(() -> sheet.refusal(line, "the onset is empty", "Give it, or remove the row"));
            double end = seconds(sheet, line, DURATION)
                    .map(duration -> onset + duration)
                    .or(() -> seconds(sheet, line, END))
                    .orElse(onset);
            if (end < onset || !Double.isFinite(end)) {
                throw sheet.refusal(line, "the event ends before it starts", "Correct its end or its duration");
            }
            String type = sheet.text(line, List.of("new_type"))
                    .or(() -> sheet.text(line, TYPE))
                    .orElse(EventKinds.ANY);
            String channel = sheet.text(line, CHANNEL)
                    .or(() -> EventKinds.channelInType(type))
                    .orElse(NO_CHANNEL);
            return new Event(
                    onset,
                    end,
                    types.computeIfAbsent(type, EventKinds::type),
                    channels.computeIfAbsent(channel, EventKinds::channel));
        }

        private static Optional<Double> seconds(Sheet sheet, Sheet.Line line, List<String> headings) {
            return sheet.value(line, headings, Numbers::parse, "seconds from the recording's start")
                    .map(value -> value * sheet.secondsPerUnit(headings));
        }
    }

    /** Those that it holds, and those that it looked for. */
    Set<String> types() {
        return Stream.concat(events.stream().map(Event::type), analysed.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Set<String> channels() {
        return Stream.concat(
                        events.stream().map(Event::channel),
                        analysed.values().stream().flatMap(channels -> channels.keySet().stream()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The times on each channel at which it could have found this type; empty if a table does not say. */
    Optional<Map<String, NavigableMap<Double, Span>>> watched(String type) {
        return Stream.of(type, EventKinds.family(type), EventKinds.RIPPLE)
                .map(analysed::get)
                .filter(Objects::nonNull)
                .findFirst();
    }
}
