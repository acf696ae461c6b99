package org.focalis.formats.blackrock.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Limits;
import org.focalis.core.io.MatrixRecording;
import org.focalis.core.io.SampleType;
import org.focalis.core.recording.Timeline;

/**
 * Where an NSx file's samples lie, and when they were taken.
 *
 * @param delay seconds from the header's time origin to the first sample
 */
record Packets(Timeline timeline, MatrixRecording.Layout layout, double delay) {
    private static final int NANOSECOND_TICKS = 1_000_000_000;
    private static final int BLOCK_BYTES = 1 << 20;

    /** @param wide whether time stamps have 64 bits */
    static Packets scan(
            BinaryFile file, long offset, boolean wide, int channels, double rate, int ticks, List<String> warnings) {
        int headBytes = wide ? 13 : 9;
        int frameBytes = 2 * channels;
        if (wide
                && ticks == NANOSECOND_TICKS
                && file.part(offset, headBytes, "first packet").getInt(9) == 1) {
            return frameByFrame(file, offset, headBytes, frameBytes, rate, warnings);
        }
        Timeline.Builder timeline = new Timeline.Builder(rate);
        NavigableMap<Long, Long> pieces = new TreeMap<>();
        double origin = Double.NaN;
        double delay = 0;
        double onset = 0;
        long samples = 0;
        long gaps = 0;
        long at = offset;
        while (at + headBytes + frameBytes <= file.size()) {
            ByteBuffer head = file.read(at, headBytes);
            if (head.get(0) != 1) {
                throw file.damaged("a data packet does not start where the last one ends");
            }
            double stamp = (wide ? Math.abs((double) head.getLong(1)) : (double) Integer.toUnsignedLong(head.getInt(1)))
                    / ticks;
            long announced = Integer.toUnsignedLong(head.getInt(headBytes - 4));
            // A recorder that was not closed leaves the last packet's count at zero.
            boolean unclosed = announced == 0 && file.read(at + headBytes, 1).get() != 1;
            long frames = Math.min(
                    unclosed ? Long.MAX_VALUE : announced,
                    MatrixRecording.wholeFrames(
                            file, at + headBytes, frameBytes, unclosed ? 0 : Math.max(1, announced), warnings));
            if (frames > 0) {
                delay = Double.isNaN(origin) && ticks != NANOSECOND_TICKS ? Math.min(stamp, 1e8) : delay;
                origin = Double.isNaN(origin) ? stamp : origin;
                double due = onset + (samples - timeline.samples()) / rate;
                if (Math.abs(stamp - origin - due) > 1.5 / rate) {
                    Limits.gaps(file.path(), ++gaps);
                    timeline.add(onset, samples - timeline.samples());
                    if (stamp - origin < due || stamp - origin > 1e8) {
                        warnings.add(
                                "The clock restarts within the file. That pause takes up no time, so later clock times are early.");
                        origin = stamp - due;
                    }
                    onset = stamp - origin;
                }
                pieces.put(samples, at + headBytes);
                samples += frames;
            }
            at = frames < announced || unclosed ? file.size() : at + headBytes + frames * frameBytes;
        }
        if (samples == 0) {
            throw file.damaged("it is cut off before its first whole sample");
        } else if (at < file.size()) {
            warnings.add("The data are cut off at the start of a packet.");
        }
        return new Packets(
                timeline.add(onset, samples - timeline.samples()).build(),
                MatrixRecording.Layout.frames(SampleType.INT16, pieces, frameBytes),
                delay);
    }

    /** With the precision time protocol each frame is a packet. A step of over two periods is a gap. */
    private static Packets frameByFrame(
            BinaryFile file, long offset, int headBytes, int frameBytes, double rate, List<String> warnings) {
        int packetBytes = headBytes + frameBytes;
        long frames = MatrixRecording.wholeFrames(file, offset, packetBytes, 0, warnings);
        int together = Math.max(1, BLOCK_BYTES / packetBytes);
        ByteBuffer block = ByteBuffer.allocate(together * packetBytes).order(ByteOrder.LITTLE_ENDIAN);
        Timeline.Builder timeline = new Timeline.Builder(rate);
        long origin = file.read(offset + 1, 8).getLong();
        Limits.duration(file.path(), frames / rate);
        long gaps = 0;
        long previous = origin;
        double onset = 0;
        for (long frame = 0; frame < frames; frame++) {
            int place = (int) (frame % together);
            if (place == 0) {
                file.read(offset + frame * packetBytes, (int) Math.min(together, frames - frame) * packetBytes, block);
            }
            long stamp = block.getLong(place * packetBytes + 1);
            if (block.get(place * packetBytes) != 1 || block.getInt(place * packetBytes + 9) != 1) {
                throw file.damaged("packet " + (frame + 1) + " does not hold one frame as the others do");
            } else if (Math.abs((double) (stamp - previous)) > 2.0 * NANOSECOND_TICKS / rate) {
                Limits.gaps(file.path(), ++gaps);
                timeline.add(onset, frame - timeline.samples());
                onset = (stamp - origin) / 1e9;
            }
            previous = stamp;
        }
        return new Packets(
                timeline.add(onset, frames - timeline.samples()).build(),
                MatrixRecording.Layout.frames(
                        SampleType.INT16, new TreeMap<>(Map.of(0L, offset + headBytes)), packetBytes),
                0);
    }
}
