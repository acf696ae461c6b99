package org.focalis.core.recording;

import java.util.ArrayList;
import java.util.List;
import org.focalis.core.Span;

/** A file, a montage of one, several files in a row, or a simulation. Several threads may read it at once. */
public interface Recording extends AutoCloseable {
    Header header();

    /**
     * Reads stored samples, which are numbered from 0 with gaps left out; a channel's {@link Timeline} says when each
     * was taken. A sample that the source marks as missing is NaN.
     *
     * @param channels indices into the header's channels, in any order, all with equal timelines
     * @return a new array of {@code count} values for each channel asked for, in that channel's unit
     * @throws IndexOutOfBoundsException if the range is not stored; see {@link Header#checkRead}
     */
    double[][] read(int[] channels, long first, int count);

    /** The signal of one channel within a span: a piece for each unbroken stretch. */
    default List<Signal> read(int channel, Span span) {
        Channel described = header().channels().get(channel);
        List<Signal> pieces = new ArrayList<>();
        for (Stretch stretch : described.timeline().within(span)) {
            double[] values = read(new int[] {channel}, stretch.first(), Math.toIntExact(stretch.count()))[0];
            pieces.add(new Signal(described, stretch.onset(), values));
        }
        return pieces;
    }

    @Override
    void close();
}
