package site.others;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.focalis.core.InputException;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** A recording format: the word NUMBERS1, the rate as a 32-bit integer, then one channel of µV as doubles. */
public final class NumbersFormat implements RecordingFormat {
    private static final String SIGNATURE = "NUMBERS1";
    private static final int HEAD_BYTES = 12;

    @Override
    public String title() {
        return "A site's numbers";
    }

    @Override
    public List<String> extensions() {
        return List.of("numbers");
    }

    @Override
    public Confidence recognise(Path file, byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith(SIGNATURE) ? Confidence.CERTAIN : Confidence.NO;
    }

    @Override
    public Recording open(Path file, ReadOptions options) {
        int rate = bytes(file, SIGNATURE.length(), Integer.BYTES).getInt();
        long samples = (file.toFile().length() - HEAD_BYTES) / Double.BYTES;
        if (rate < 1 || samples < 1) {
            throw new InputException(file, "it has no rate or no samples", "Export it again");
        }
        return new Open(
                file,
                Header.of(title(), List.of(new Channel("A1", Channel.MICROVOLT, Timeline.continuous(rate, samples))))
                        .withFiles(List.of(file)));
    }

    private static ByteBuffer bytes(Path file, long position, int count) {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[count];
            in.seek(position);
            in.readFully(bytes);
            return ByteBuffer.wrap(bytes);
        } catch (IOException e) {
            throw new InputException(file, "it is cut off or cannot be read", "Copy it again");
        }
    }

    /** It reads only what is asked for, since a recording may be days long. */
    private record Open(Path file, Header header) implements Recording {
        @Override
        public double[][] read(int[] channels, long first, int count) {
            header.checkRead(channels, first, count);
            double[][] values = new double[channels.length][count];
            for (double[] channel : values) {
                bytes(file, HEAD_BYTES + first * Double.BYTES, count * Double.BYTES)
                        .asDoubleBuffer()
                        .get(channel);
            }
            return values;
        }

        @Override
        public void close() {
            // Each read opens the file for itself.
        }
    }
}
