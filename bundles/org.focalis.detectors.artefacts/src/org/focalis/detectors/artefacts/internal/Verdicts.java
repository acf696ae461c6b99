package org.focalis.detectors.artefacts.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** Turns each channel's suspects into artefacts, by what the other channels show at that time. */
final class Verdicts {
    static final Column<Double> FREQUENCY = Column.real("frequency", "Frequency", "Hz", 2);
    static final Schema EVENTS = Standard.EVENTS.plus(FREQUENCY);
    static final Schema SUSPECTS = new Schema("suspects", EVENTS.columns());

    private static final double SAME_INSTANT_SECONDS = 0.004;
    private static final int LEAST_CHANNELS = 4;

    /** Marks that lie nearer than this become one, since no analysis can use the time between them. */
    private static final double JOIN_SECONDS = 5;

    /** The longest block. Against a seizure's suppression, the rest of its block looks like muscle; and onsets are often marked late. */
    private static final double NEAR_SEIZURE_SECONDS = 45;

    private final Context context;
    private final List<Channel> channels;
    private final Map<String, List<Suspect>> marks = new LinkedHashMap<>();
    private final Map<String, Optional<String>> electrodes = new HashMap<>();

    Verdicts(Context context, List<Channel> channels, Tables tables) {
        this.context = context;
        this.channels = channels;
        channels.forEach(channel -> {
            marks.put(channel.name(), new ArrayList<>());
            electrodes.put(channel.name(), channel.electrode());
        });
        double instant = Math.max(
                SAME_INSTANT_SECONDS,
                1.5 / channels.stream().mapToDouble(Channel::rate).min().orElse(1));
        Map<Double, Double> mains = new TreeMap<>();
        Map<Double, Integer> beating = new HashMap<>();
        tables.forEach(SUSPECTS.name(), row -> {
            switch (row.get(Standard.TRIAL_TYPE)) {
                case Suspect.MAINS -> mains.merge(row.get(FREQUENCY), row.get(Standard.DURATION), Double::sum);
                case Suspect.PULSE -> beating.merge(Math.rint(row.get(Standard.ONSET)), 1, Integer::sum);
                default -> {}
            }
        });
        Optional<Double> grid =
                mains.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
        Deque<Row> corners = new ArrayDeque<>();
        tables.forEach(SUSPECTS.name(), row -> {
            Span span = new Span(row.get(Standard.ONSET), row.get(Standard.ONSET) + row.get(Standard.DURATION));
            Suspect suspect = new Suspect(
                    row.get(Standard.TRIAL_TYPE), span, row.find(FREQUENCY).orElse(Double.NaN));
            String channel = row.get(Standard.CHANNEL);
            switch (suspect.type()) {
                case Suspect.TRANSIENT -> {
                    corners.removeIf(old -> old.get(Standard.ONSET) < span.onset() - instant);
                    corners.add(row);
                    if (isEverywhere(corners)) {
                        channels.forEach(each -> markUnlessIctal(each.name(), suspect, 0.25, 0.5));
                        corners.clear();
                    }
                }
                case Suspect.MAINS ->
                    grid.filter(hertz -> hertz == suspect.hertz())
                            .ifPresent(_ -> markUnlessIctal(channel, suspect, 0.5, 0.5));
                // A rhythm that many channels share is the brain's. Two pairs share each contact.
                case Suspect.PULSE ->
                    Optional.ofNullable(beating.get(Math.rint(span.onset())))
                            .filter(count -> count <= Math.max(2, channels.size() / 10))
                            .ifPresent(_ -> markUnlessIctal(channel, suspect, 0, 0));
                case Suspect.STEP -> markUnlessIctal(channel, suspect, 0.25, 1);
                case Suspect.MUSCLE -> {
                    if (!isIctal(span.widened(NEAR_SEIZURE_SECONDS))) {
                        mark(channel, suspect, 0.25, 0.25);
                    }
                }
                default -> mark(channel, suspect, 0.25, 0.25);
            }
        });
    }

    /** A spike may reach most contacts of one electrode, but not of two at the very same instant. */
    private boolean isEverywhere(Deque<Row> corners) {
        return corners.size() >= LEAST_CHANNELS
                && 2 * corners.size() > channels.size()
                && corners.stream()
                                .map(row -> electrodes
                                        .getOrDefault(row.get(Standard.CHANNEL), Optional.empty())
                                        .orElse(row.get(Standard.CHANNEL)))
                                .distinct()
                                .count()
                        > 1;
    }

    private boolean isIctal(Span span) {
        return context.seizures().stream()
                .anyMatch(seizure -> seizure.overlap(span).isPresent());
    }

    private void markUnlessIctal(String channel, Suspect suspect, double before, double after) {
        if (!isIctal(suspect.span())) {
            mark(channel, suspect, before, after);
        }
    }

    /** With margins in seconds, for what filters make of it. */
    private void mark(String channel, Suspect suspect, double before, double after) {
        List<Suspect> own = Objects.requireNonNull(marks.get(channel));
        Span span = new Span(
                Math.max(0, suspect.span().onset() - before),
                Math.min(context.header().duration(), suspect.span().end() + after));
        if (!own.isEmpty() && span.onset() - own.getLast().span().end() < JOIN_SECONDS) {
            Suspect last = own.removeLast();
            Suspect longer = last.span().duration() >= span.duration() ? last : suspect;
            own.add(new Suspect(
                    longer.type(),
                    new Span(
                            Math.min(last.span().onset(), span.onset()),
                            Math.max(last.span().end(), span.end())),
                    longer.hertz()));
        } else {
            own.add(new Suspect(suspect.type(), span, suspect.hertz()));
        }
    }

    static Row row(Schema schema, String channel, Suspect suspect) {
        return schema.row()
                .with(Standard.ONSET, suspect.span().onset())
                .with(Standard.DURATION, suspect.span().duration())
                .with(Standard.TRIAL_TYPE, suspect.type())
                .with(Standard.CHANNEL, channel)
                .with(FREQUENCY, suspect.hertz());
    }

    void write(RowSink out) {
        marks.forEach((channel, own) -> own.forEach(mark -> out.add(row(EVENTS, channel, mark))));
    }
}
