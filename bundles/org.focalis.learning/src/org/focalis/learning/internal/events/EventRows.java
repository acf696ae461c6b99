package org.focalis.learning.internal.events;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.Words;
import org.focalis.core.result.Row;

/** Reads a row of any table of events. */
final class EventRows {
    static final List<String> ONSET = List.of("onset", "onset_seconds", "start", "start_time");

    private static final List<String> END = List.of("end", "end_time", "stop", "offset");
    private static final List<String> CHANNEL = List.of("channel", "channel_name", "channels");
    private static final List<String> TYPE = List.of("trial_type", "type", "event_type");

    private EventRows() {}

    /** @param strict whether a label that is neither yes nor no is refused; other programs' tables hold names under that heading */
    static Event event(Sheet sheet, Sheet.Line line, String detector, boolean strict) {
        double onset = sheet.value(line, ONSET, Numbers::parse, "seconds from the recording's start")
                .orElseThrow(() -> sheet.refusal(line, "the onset is empty", "Give it, or remove the row"));
        double duration = sheet.value(line, List.of("duration"), Numbers::parse, "seconds")
                .or(() -> sheet.value(line, END, Numbers::parse, "seconds from the recording's start")
                        .map(end -> Math.rint((end - onset) * 1e9) / 1e9))
                .orElseThrow(() -> sheet.refusal(
                        line, "the event has no length", "Give a column 'duration' or 'end', in seconds"));
        if (duration < 0 || !Double.isFinite(onset + duration)) {
            throw sheet.refusal(line, "the event ends before it starts, or never", "Correct its end or its duration");
        } else if (CHANNEL.stream().noneMatch(sheet.headings()::contains)) {
            throw new InputException(
                    sheet.file(), "no column is headed 'channel'", "Add one with each event's channel");
        }
        Map<Fact, Boolean> facts = new EnumMap<>(Fact.class);
        for (Fact fact : Fact.values()) {
            List<String> name = List.of(fact.column().name());
            (strict || fact != Fact.LABEL
                            ? sheet.value(line, name, Words::yesOrNo, "yes or no")
                            : sheet.text(line, name).flatMap(Words::yesOrNo))
                    .ifPresent(said -> facts.put(fact, said));
        }
        sheet.value(line, List.of("decision"), EventRows::accepted, "accepted or rejected")
                .ifPresent(said -> facts.put(Fact.ACCEPTED, said));
        return new Event(
                onset,
                duration,
                sheet.text(line, TYPE)
                        .orElse("hfo")
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '_')
                        .intern(),
                sheet.text(line, CHANNEL).orElse(Row.MISSING).intern(),
                sheet.text(line, List.of(FeatureTable.DETECTOR.name()))
                        .orElse(detector)
                        .toLowerCase(Locale.ROOT)
                        .intern(),
                facts);
    }

    /** An event that was given another type is still a real one. */
    static Optional<Boolean> accepted(String decision) {
        return switch (decision) {
            case "accept", "accepted", "reclassified" -> Optional.of(true);
            case "reject", "rejected" -> Optional.of(false);
            default -> Optional.empty();
        };
    }
}
