package org.focalis.ui.internal.state;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.io.Numbers;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.engine.EventKey;

/** The events of one analysis as it found them, in order of onset, for drawing and stepping. */
public final class EventIndex {
    private static final int SAMPLED = 10;

    public final Result result;
    public final PackedRows rows;

    private final double[] onsets;
    private final double[] ends;
    /** The onset of every tenth event that is not held. */
    private final double[] later;

    private final String[] channels;
    private final String[] types;
    private final List<Map.Entry<String, Long>> byChannel;
    private final List<Map.Entry<String, Long>> byType;
    private final double longest;

    /** @param most as many as are held; the others are only counted */
    EventIndex(Result result, int most) {
        this.result = result;
        this.rows =
                new PackedRows(result.tables().schema(Standard.EVENTS.name()).orElseThrow());
        DoubleStream.Builder sample = DoubleStream.builder();
        Map<String, Long> ofChannel = new TreeMap<>();
        Map<String, Long> ofType = new TreeMap<>();
        result.tables()
                .forEach(
                        Standard.EVENTS.name(),
                        row -> row.find(Standard.ONSET).ifPresent(onset -> {
                            ofChannel.merge(row.get(Standard.CHANNEL), 1L, Long::sum);
                            ofType.merge(row.get(Standard.TRIAL_TYPE), 1L, Long::sum);
                            if (rows.size() < most) {
                                rows.add(row);
                            } else {
                                if ((rows.total() - most) % SAMPLED == 0) {
                                    sample.add(onset);
                                }
                                rows.skip();
                            }
                        }));
        later = sample.build().toArray();
        onsets = new double[rows.size()];
        ends = new double[rows.size()];
        channels = new String[rows.size()];
        types = new String[rows.size()];
        Map<String, String> shared = new HashMap<>();
        for (int i = 0; i < onsets.length; i++) {
            Row row = rows.get(i);
            onsets[i] = row.get(Standard.ONSET);
            ends[i] = onsets[i] + Math.max(0, row.find(Standard.DURATION).orElse(0.0));
            channels[i] = shared.computeIfAbsent(row.get(Standard.CHANNEL), text -> text);
            types[i] = shared.computeIfAbsent(row.get(Standard.TRIAL_TYPE), text -> text);
        }
        longest = IntStream.range(0, onsets.length)
                .mapToDouble(i -> ends[i] - onsets[i])
                .max()
                .orElse(0);
        byChannel = commonestFirst(ofChannel);
        byType = commonestFirst(ofType);
    }

    private static List<Map.Entry<String, Long>> commonestFirst(Map<String, Long> counts) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .toList();
    }

    public String analysis() {
        return result.provenance().analysis();
    }

    public int size() {
        return onsets.length;
    }

    public Span span(int index) {
        return new Span(onsets[index], ends[index]);
    }

    public String channel(int index) {
        return channels[index];
    }

    public String type(int index) {
        return types[index];
    }

    public EventKey key(int index) {
        return EventKey.of(rows.get(index));
    }

    /** How many events each has, the most first. */
    public List<Map.Entry<String, Long>> byChannel() {
        return byChannel;
    }

    public List<Map.Entry<String, Long>> byType() {
        return byType;
    }

    /** Seconds from which events are not held, if there are too many. */
    public Optional<Double> limit() {
        return Arrays.stream(later).boxed().findFirst();
    }

    /** Says so, if not all events are held. */
    public Optional<String> shortfall() {
        return limit().map(time -> "Only the first " + size() + " of the " + rows.total() + " events of " + analysis()
                + " are drawn on the traces and can be reviewed: those before " + Numbers.rounded(time, 0)
                + " s. Rates, tables and exports have all. Analyse a later time to review the others.");
    }

    /** How many of all events start before the time; beyond the limit, to within ten. */
    public long countBefore(double time) {
        return Math.min(rows.total(), before(time) + (long) SAMPLED * before(later, time));
    }

    private int before(double time) {
        return before(onsets, time);
    }

    private static int before(double[] onsets, double time) {
        int low = 0;
        for (int high = onsets.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (onsets[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Those that touch the span. */
    public IntStream within(Span span) {
        return IntStream.range(before(span.onset() - longest), before(Math.nextUp(span.end())))
                .filter(i -> ends[i] >= span.onset());
    }

    /** The event that a row of this or the reviewed table stands for. */
    public Optional<Integer> indexOf(Row row) {
        EventKey key = EventKey.of(row);
        return row.find(Standard.ONSET).stream()
                .flatMap(onset -> within(new Span(onset, onset)).boxed())
                .filter(i -> key(i).equals(new EventKey(key.onset(), key.duration(), key.channel(), types[i])))
                .min(Comparator.comparing(i -> !types[i].equals(key.type())));
    }
}
