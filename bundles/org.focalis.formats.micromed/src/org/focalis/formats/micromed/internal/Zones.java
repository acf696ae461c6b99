package org.focalis.formats.micromed.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Limits;
import org.focalis.core.io.TextFile;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Timeline;

/** The named parts of a TRC header, and the segments and marks in them. */
record Zones(BinaryFile file, ByteBuffer head) {
    private static final int TABLE = 176;
    private static final int COUNT = 15;
    private static final int DESCRIPTION_BYTES = 64;

    /** @param delay seconds from the header's start to the first sample */
    record Segments(Timeline timeline, double delay) {}

    /** Empty if the file has no zone of this name. */
    ByteBuffer get(String name) {
        return IntStream.range(0, COUNT)
                .map(i -> TABLE + 16 * i)
                .filter(at -> TextFile.field(head, at, 8).equals(name))
                .mapToObj(at -> file.part(unsigned(head, at + 8), unsigned(head, at + 12), name + " zone"))
                .findFirst()
                .orElse(ByteBuffer.allocate(0));
    }

    private static long unsigned(ByteBuffer buffer, int at) {
        return Integer.toUnsignedLong(buffer.getInt(at));
    }

    Segments segments(double rate, long frames) {
        ByteBuffer zone = get("TRONCA");
        // Time in samples since the header's start, by stored frame. A first entry of zeros does not end the list.
        NavigableMap<Long, Long> starts = new TreeMap<>(Map.of(0L, 0L));
        for (int at = 0; at + 8 <= zone.limit() && (at == 0 || zone.getLong(at) != 0); at += 8) {
            Limits.gaps(file.path(), at / 8);
            starts.put(unsigned(zone, at + 4), unsigned(zone, at));
        }
        long delay = starts.firstEntry().getValue();
        Timeline.Builder timeline = new Timeline.Builder(rate);
        starts.headMap(frames)
                .forEach((frame, time) -> timeline.add(
                        (time - delay) / rate,
                        Math.min(frames, Objects.requireNonNullElse(starts.higherKey(frame), frames)) - frame));
        return new Segments(timeline.build(), delay / rate);
    }

    /** Marks count stored frames. Unused slots, and marks past the data, are dropped. */
    List<Annotation> annotations(Timeline timeline) {
        List<Annotation> marks = new ArrayList<>();
        ByteBuffer notes = get("NOTE");
        for (int at = 0; at + 44 <= notes.limit() && notes.getInt(at) != 0; at += 44) {
            add(marks, timeline, unsigned(notes, at), 0, TextFile.field(notes, at + 4, 40));
        }
        ByteBuffer triggers = get("TRIGGER");
        Limits.events(file.path(), triggers.limit() / 6);
        for (int at = 0;
                at + 6 <= triggers.limit() && (triggers.getInt(at) != 0 || triggers.getChar(at + 4) != 0);
                at += 6) {
            add(marks, timeline, unsigned(triggers, at), 0, "Trigger/" + (int) triggers.getChar(at + 4));
        }
        for (String name : List.of("EVENT A", "EVENT B")) {
            ByteBuffer zone = get(name);
            // Real files open the zone with a description, and pairs of frames follow. Other readers expect triples of
            // code and frames.
            boolean described =
                    zone.limit() > DESCRIPTION_BYTES && IntStream.range(0, 4).allMatch(i -> zone.get(i) >= ' ');
            for (int at = described ? DESCRIPTION_BYTES : 4; at + 8 <= zone.limit(); at += described ? 8 : 12) {
                if (unsigned(zone, at + 4) > unsigned(zone, at)) {
                    add(
                            marks,
                            timeline,
                            unsigned(zone, at),
                            unsigned(zone, at + 4),
                            name + "/"
                                    + (described
                                            ? TextFile.field(zone, 0, DESCRIPTION_BYTES)
                                            : String.valueOf(unsigned(zone, at - 4))));
                }
            }
        }
        return marks;
    }

    private static void add(List<Annotation> marks, Timeline timeline, long first, long end, String text) {
        if (first < timeline.samples()) {
            double onset = timeline.timeOf((double) first);
            marks.add(new Annotation(
                    onset,
                    timeline.timeOf((double) Math.clamp(end, first, timeline.samples())) - onset,
                    text.intern()));
        }
    }
}
