package org.focalis.acquisition.internal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.temporal.ChronoField;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.formats.edf.EdfText;

/** EDF+ or BDF+ in short records. Its range is fixed beforehand, and its count of records is −1 until it is closed. */
final class EdfSink implements Sink {
    private static final int ANNOTATION_BYTES = 360;
    private static final int LONGEST_TEXT = 70;

    private final EdfText head;
    private final RandomAccessFile file;
    private final Consumer<String> warn;
    private final String family;
    private final int width;
    private final int largest;
    /** µV a step. */
    private final double step;

    private final double rate;
    /** Of the first sample, within the header's whole second. */
    private final double fraction;

    private final double[][] record;
    private final Deque<byte[]> waiting = new ArrayDeque<>();
    private int filled;
    /** Bytes left for annotations in the last record. */
    private int room;

    private double recordOnset;
    private long records;
    private long clipped;
    private boolean broken;

    EdfSink(Path target, Header header, Consumer<String> warn) throws IOException {
        this.warn = warn;
        family = Companions.extension(target).toUpperCase(Locale.ROOT);
        width = family.equals("EDF") ? 2 : 3;
        largest = width == 2 ? 32_760 : 8_000_000;
        step = width == 2 ? 0.1 : 1.0 / 32;
        rate = header.channels().getFirst().rate();
        if (Math.abs(rate - Math.rint(rate)) > 1e-9) {
            throw new InputException(
                    target, "its records cannot hold a rate of " + Numbers.rounded(rate, 6) + " Hz", "Record to .vhdr");
        }
        int parts = IntStream.of(10, 8, 5, 4, 2, 1)
                .filter(part -> Math.round(rate) % part == 0)
                .findFirst()
                .orElseThrow();
        record = new double[header.channels().size()][(int) Math.round(rate) / parts];
        fraction = header.start().orElseThrow().get(ChronoField.NANO_OF_SECOND) / 1e9;
        String limit = Numbers.rounded(largest * step, 0);
        head = new EdfText(
                width == 2 ? SampleType.INT16 : SampleType.INT24,
                header.start().orElseThrow(),
                header.simulated(),
                Numbers.exact(1.0 / parts),
                header.channels().stream()
                        .map(channel -> new EdfText.Column(
                                channel.name(),
                                channel.unit(),
                                "-" + limit,
                                limit,
                                -largest,
                                largest,
                                record[0].length))
                        .toList(),
                ANNOTATION_BYTES / width);
        head.checkLabels(warn);
        file = new RandomAccessFile(target.toFile(), "rw");
        file.setLength(0);
        file.write(head.bytes(-1, true));
    }

    /** A record cannot hold a gap. Its rest is filled with the last value, and marked. */
    @Override
    public void resume(double onset) throws IOException {
        pad(Math.round((onset - recordOnset) * rate));
        if (filled == 0) {
            broken |= records > 0;
            recordOnset = onset;
        }
    }

    private void pad(long upTo) throws IOException {
        int count = (int) Math.min(record[0].length, upTo) - filled;
        if (filled > 0 && count > 0) {
            waiting.addFirst(list(new Annotation(recordOnset + filled / rate, count / rate, "BAD_padding")));
            warn.accept(
                    "EDF's records cannot end early, so the last value is held to a record's end and marked BAD_padding. BrainVision needs no padding.");
            write(Arrays.stream(record)
                    .map(values -> DoubleStream.generate(() -> values[filled - 1])
                            .limit(count)
                            .toArray())
                    .toArray(double[][]::new));
        }
    }

    @Override
    public void write(double[][] block) throws IOException {
        for (int done = 0; done < block[0].length; ) {
            int count = Math.min(block[0].length - done, record[0].length - filled);
            for (int c = 0; c < block.length; c++) {
                System.arraycopy(block[c], done, record[c], filled, count);
            }
            done += count;
            filled += count;

            if (filled == record[0].length) {
                flush();
            }
        }
    }

    private void flush() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(width * record.length * filled + ANNOTATION_BYTES);
        for (double[] values : record) {
            for (double value : values) {
                int stored = Math.clamp(Math.round(value / step), -largest, largest);
                clipped += Math.abs(value / step) <= largest ? 0 : 1;
                for (int shift = 0; shift < 8 * width; shift += 8) {
                    bytes.put((byte) (stored >> shift));
                }
            }
        }
        if (clipped > 0) {
            warn.accept("Values that are missing or beyond ±" + Numbers.rounded(largest * step, 0)
                    + " µV do not fit the " + family + " file and are changed. BrainVision keeps them.");
        }
        bytes.put(EdfText.list(fraction + recordOnset, 0, ""));
        while (!waiting.isEmpty() && waiting.peek().length <= bytes.remaining()) {
            bytes.put(waiting.remove());
        }
        file.write(bytes.array());
        room = bytes.remaining();
        recordOnset += filled / rate;
        filled = 0;
        records++;
    }

    private byte[] list(Annotation mark) {
        String text = mark.text()
                .codePoints()
                .limit(LONGEST_TEXT)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        return EdfText.list(fraction + mark.onset(), mark.duration(), text);
    }

    /** It goes into the last record at once, if that has room. */
    @Override
    public void mark(Annotation mark, long sample) throws IOException {
        byte[] list = list(mark);
        if (list.length <= room) {
            file.seek(file.length() - room);
            file.write(list);
            file.seek(file.length());
            room -= list.length;
        } else {
            waiting.add(list);
        }
    }

    @Override
    public void sync() throws IOException {
        file.getFD().sync();
    }

    @Override
    public void close() throws IOException {
        try (file) {
            pad(Long.MAX_VALUE);
            file.seek(0);
            file.write(head.bytes(records, broken));
            sync();
        }
        if (!waiting.isEmpty()) {
            warn.accept("The " + family + " file had no room for the last " + Words.count(waiting.size(), "marker")
                    + ". BrainVision keeps them all.");
        }
    }
}
