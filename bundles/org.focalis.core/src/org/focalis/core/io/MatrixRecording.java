package org.focalis.core.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/** A recording whose samples are a matrix of numbers in a file, in one piece or several. */
public record MatrixRecording(Header header, BinaryFile file, Layout layout, List<Scale> scales) implements Recording {
    private static final int BLOCK_BYTES = 1 << 18;

    /**
     * @param pieces the byte offset of each piece, by the number of its first sample
     * @param channelBytes from one channel's sample to the next channel's
     * @param timeBytes from a sample to the same channel's next
     */
    public record Layout(
            SampleType type, ByteOrder order, NavigableMap<Long, Long> pieces, long channelBytes, int timeBytes) {
        /** One sample of every channel, then the next. */
        public static Layout frames(SampleType type, ByteOrder order, long offset, int channels) {
            return new Layout(type, order, new TreeMap<>(Map.of(0L, offset)), type.bytes(), channels * type.bytes());
        }

        /** Little-endian frames that may carry more bytes than the channels' samples. */
        public static Layout frames(SampleType type, NavigableMap<Long, Long> pieces, int frameBytes) {
            return new Layout(type, ByteOrder.LITTLE_ENDIAN, pieces, type.bytes(), frameBytes);
        }

        /** All samples of a channel, then the next channel. */
        public static Layout vectors(SampleType type, ByteOrder order, long offset, long samples) {
            return new Layout(type, order, new TreeMap<>(Map.of(0L, offset)), samples * type.bytes(), type.bytes());
        }
    }

    /**
     * How many whole frames lie between an offset and the file's end, with a warning if some are missing.
     *
     * @param announced what the header says; 0 if it does not say
     */
    public static long wholeFrames(
            BinaryFile file, long offset, long frameBytes, long announced, List<String> warnings) {
        long frames = (file.size() - offset) / frameBytes;
        if (frames <= 0) {
            throw file.damaged("it is cut off before its first whole sample");
        } else if (frames < announced || (announced == 0 && (file.size() - offset) % frameBytes != 0)) {
            warnings.add("The data are cut off. The " + Words.count(frames, "whole sample")
                    + (announced > 0 ? " of the " + announced + " announced" : "") + " are used.");
        }
        return frames;
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        header.checkRead(channels, first, count);
        double[][] values = new double[channels.length][count];
        int step = layout.timeBytes();
        boolean inFrames = layout.channelBytes() < step;
        int perBlock = Math.max(1, Math.min(count, BLOCK_BYTES / step));
        // The last frame of a file may lack the bytes that follow its samples.
        int lastBytes = layout.type().bytes()
                + (inFrames
                        ? (int) layout.channelBytes()
                                * Arrays.stream(channels).max().orElse(0)
                        : 0);
        ByteBuffer block = ByteBuffer.allocate(perBlock * step).order(layout.order());
        for (int done = 0; done < count; ) {
            long sample = first + done;
            Map.Entry<Long, Long> piece = Objects.requireNonNull(layout.pieces().floorEntry(sample));
            long pieceEnd = Objects.requireNonNullElse(layout.pieces().higherKey(sample), Long.MAX_VALUE);
            int length = (int) Math.min(pieceEnd - sample, Math.min(perBlock, count - done));
            long position = piece.getValue() + (sample - piece.getKey()) * step;
            for (int c = 0; c < channels.length; c++) {
                long shift = channels[c] * layout.channelBytes();
                if (c == 0 || !inFrames) {
                    file.read(position + (inFrames ? 0 : shift), (length - 1) * step + lastBytes, block);
                }
                layout.type().decode(block, inFrames ? (int) shift : 0, step, values[c], done, length);
            }
            done += length;
        }
        for (int c = 0; c < channels.length; c++) {
            scales.get(channels[c]).apply(values[c]);
        }
        return values;
    }

    @Override
    public void close() {
        file.close();
    }
}
