package org.focalis.core.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/** A recording whose samples are one matrix of numbers in a file. */
public record MatrixRecording(Header header, BinaryFile file, Layout layout, List<Scale> scales) implements Recording {
    private static final int BLOCK_BYTES = 1 << 18;

    /**
     * @param offset bytes before the first sample
     * @param channelStride samples' widths from one channel's sample to the next channel's
     * @param timeStride samples' widths from a sample to the same channel's next
     */
    public record Layout(SampleType type, ByteOrder order, long offset, long channelStride, int timeStride) {
        /** One sample of every channel, then the next. */
        public static Layout frames(SampleType type, ByteOrder order, long offset, int channels) {
            return new Layout(type, order, offset, 1, channels);
        }

        /** All samples of a channel, then the next channel. */
        public static Layout vectors(SampleType type, ByteOrder order, long offset, long samples) {
            return new Layout(type, order, offset, samples, 1);
        }
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        header.checkRead(channels, first, count);
        double[][] values = new double[channels.length][count];
        int width = layout.type().bytes();
        int step = layout.timeStride() * width;
        int perBlock = Math.max(1, Math.min(count, BLOCK_BYTES / step));
        ByteBuffer block = ByteBuffer.allocate(perBlock * step).order(layout.order());
        for (int done = 0; done < count; done += perBlock) {
            int length = Math.min(perBlock, count - done);
            long position = layout.offset() + (first + done) * step;
            boolean inFrames = layout.timeStride() > 1;
            if (inFrames) {
                file.read(position, length * step, block);
            }
            for (int c = 0; c < channels.length; c++) {
                long shift = channels[c] * layout.channelStride() * width;
                if (!inFrames) {
                    file.read(position + shift, length * step, block);
                }
                layout.type().decode(block, inFrames ? (int) shift : 0, step, values[c], done, length);
            }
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
