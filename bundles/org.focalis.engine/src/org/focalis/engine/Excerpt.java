package org.focalis.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.io.Blocks;
import org.focalis.core.io.ClockText;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;

/** Some times of a recording as a recording of their own, which starts at their first sample. */
final class Excerpt implements Recording {
    private final Recording source;
    private final Header header;
    /** For each of the source's timelines: the stretches kept, by their first sample in the excerpt. */
    private final Map<Timeline, NavigableMap<Long, Stretch>> kept = new HashMap<>();

    Excerpt(Recording source, List<Span> times) {
        this.source = source;
        Header whole = source.header();
        Map<Timeline, List<Stretch>> pieces = Blocks.groups(whole).keySet().stream()
                .collect(Collectors.toMap(
                        timeline -> timeline,
                        timeline -> times.stream()
                                .flatMap(span -> timeline.within(span).stream())
                                .toList()));
        if (pieces.values().stream().anyMatch(List::isEmpty)) {
            throw new InputException(
                    "a channel has no signal in the selected time", "Choose another time, or other --channels");
        }
        double origin = pieces.values().stream()
                .mapToDouble(stretches -> stretches.getFirst().onset())
                .min()
                .orElseThrow();
        Map<Timeline, Timeline> timelines = new HashMap<>();
        pieces.forEach((timeline, stretches) -> {
            Timeline.Builder builder = new Timeline.Builder(timeline.rate());
            for (Stretch stretch : stretches) {
                kept.computeIfAbsent(timeline, _ -> new TreeMap<>()).put(builder.samples(), stretch);
                builder.add(stretch.onset() - origin, stretch.count());
            }
            timelines.put(timeline, builder.build());
        });
        // A mark that began before the excerpt keeps the part within it. One in a gap of the selection stays, as it may
        // be a seizure.
        double from = times.getFirst().onset();
        double to = times.getLast().end();
        List<Annotation> marks = whole.annotations().stream()
                .filter(mark -> (mark.onset() < to || to >= whole.duration())
                        && (mark.onset() >= from || mark.onset() + mark.duration() > from || from == 0))
                .map(mark -> mark.onset() >= origin || from == 0
                        ? new Annotation(mark.onset() - origin, mark.duration(), mark.text())
                        : new Annotation(0, Math.max(0, mark.onset() + mark.duration() - origin), mark.text()))
                .toList();
        this.header = whole.withChannels(whole.channels().stream()
                        .map(channel -> channel.withTimeline(Objects.requireNonNull(timelines.get(channel.timeline()))))
                        .toList())
                .withStart(whole.start().map(start -> ClockText.after(start, origin)))
                .withAnnotations(marks)
                .withRuns(List.of());
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        header.checkRead(channels, first, count);
        double[][] values = new double[channels.length][count];
        // Channels that differ only outside the excerpt are equal here, but not in the source.
        IntStream.range(0, channels.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        c -> source.header().channels().get(channels[c]).timeline()))
                .forEach((timeline, places) -> {
                    for (int done = 0; done < count; ) {
                        Map.Entry<Long, Stretch> piece = Objects.requireNonNull(
                                Objects.requireNonNull(kept.get(timeline)).floorEntry(first + done));
                        long skipped = first + done - piece.getKey();
                        int length =
                                (int) Math.min(count - done, piece.getValue().count() - skipped);
                        double[][] block = source.read(
                                places.stream().mapToInt(c -> channels[c]).toArray(),
                                piece.getValue().first() + skipped,
                                length);
                        for (int i = 0; i < block.length; i++) {
                            System.arraycopy(block[i], 0, values[places.get(i)], done, length);
                        }
                        done += length;
                    }
                });
        return values;
    }

    @Override
    public void close() {
        source.close();
    }
}
