package org.focalis.acquisition.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.focalis.core.Span;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;

/** The newest seconds of a stream. A reader takes a snapshot, so it never holds up the writer. */
public final class Ring {
    private static final double KEPT_SECONDS = 40;
    private static final long MOST_SAMPLES = 80_000_000;

    /** @param follows whether no gap lies before it */
    private record Block(double onset, boolean follows, float[][] values) {
        int length() {
            return values[0].length;
        }
    }

    private final Header header;
    private final double rate;
    private final Deque<Block> blocks = new ArrayDeque<>();
    private final Deque<Annotation> marks = new ArrayDeque<>();
    private long frames;

    public Ring(Header header) {
        this.header = header;
        this.rate = header.channels().getFirst().rate();
    }

    public void add(double onset, boolean follows, double[][] values) {
        float[][] kept = new float[values.length][values[0].length];
        for (int c = 0; c < kept.length; c++) {
            for (int i = 0; i < kept[c].length; i++) {
                kept[c][i] = (float) values[c][i];
            }
        }
        synchronized (this) {
            blocks.add(new Block(onset, follows, kept));
            frames += kept[0].length;
            while (blocks.size() > 1
                    && (frames - blocks.getFirst().length() > KEPT_SECONDS * rate
                            || frames * kept.length > MOST_SAMPLES)) {
                frames -= blocks.remove().length();
            }
            marks.removeIf(mark -> mark.onset() < onset - KEPT_SECONDS);
        }
    }

    public synchronized void mark(Annotation mark) {
        marks.add(mark);
    }

    /** The blocks that touch the span, at their times from the stream's start; empty if there is none. */
    public synchronized Optional<Recording> snapshot(Span span) {
        NavigableMap<Long, Block> taken = new TreeMap<>();
        List<Stretch> stretches = new ArrayList<>();
        long count = 0;
        for (Block block : blocks) {
            if (block.onset < span.end() && block.onset + block.length() / rate > span.onset()) {
                Stretch open = block.follows && count > 0 ? stretches.removeLast() : new Stretch(block.onset, count, 0);
                stretches.add(new Stretch(open.onset(), open.first(), open.count() + block.length()));
                taken.put(count, block);
                count += block.length();
            }
        }
        Timeline timeline = new Timeline(rate, stretches);
        return Optional.<Recording>of(new Snapshot(
                        header.withChannels(header.channels().stream()
                                        .map(channel -> channel.withTimeline(timeline))
                                        .toList())
                                .withAnnotations(List.copyOf(marks)),
                        taken))
                .filter(_ -> !taken.isEmpty());
    }

    private record Snapshot(Header header, NavigableMap<Long, Block> blocks) implements Recording {
        @Override
        public double[][] read(int[] channels, long first, int count) {
            header.checkRead(channels, first, count);
            double[][] values = new double[channels.length][count];
            blocks.subMap(Objects.requireNonNull(blocks.floorKey(first)), first + count)
                    .forEach((start, block) -> {
                        int shift = (int) (start - first);
                        for (int c = 0; c < channels.length; c++) {
                            float[] kept = block.values[channels[c]];
                            for (int i = Math.max(0, -shift); i < Math.min(kept.length, count - shift); i++) {
                                values[c][shift + i] = kept[i];
                            }
                        }
                    });
            return values;
        }

        @Override
        public void close() {
            // Nothing is held but memory.
        }
    }
}
