package org.focalis.formats.brainvision.internal;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Census;
import org.focalis.core.io.Limits;
import org.focalis.core.io.MatrixRecording;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Spool;
import org.focalis.core.io.TextFile;
import org.focalis.core.io.Words;

/**
 * A BrainVision data file, binary or text, as a matrix.
 *
 * @param count whole samples of each channel
 */
record SampleFile(BinaryFile file, MatrixRecording.Layout layout, long count) {
    private static final String BINARY = "Binary Infos";
    private static final String ASCII = "ASCII Infos";
    private static final Pattern CELL = Pattern.compile("\"[^\"]*+\"|\\S++");
    private static final String COPY_AGAIN = "Copy or export the recording again";

    static SampleFile open(VisionHeader header, Path path, List<String> warnings) {
        String orientation = header.word(VisionHeader.COMMON, "DataOrientation", "MULTIPLEXED");
        boolean vectorized = switch (orientation) {
            case "VECTORIZED" -> true;
            case "MULTIPLEXED" -> false;
            default -> throw header.unsupported("DataOrientation", orientation);
        };
        String format = header.word(VisionHeader.COMMON, "DataFormat", "BINARY");
        if (!Set.of("BINARY", "ASCII").contains(format)) {
            throw header.unsupported("DataFormat", format);
        }
        boolean text = format.equals("ASCII");
        SampleType type = text ? SampleType.FLOAT64 : binaryType(header);
        ByteOrder order =
                !text && header.word(BINARY, "UseBigEndianOrder", "NO").equals("YES")
                        ? ByteOrder.BIG_ENDIAN
                        : ByteOrder.LITTLE_ENDIAN;
        long offset = text ? 0 : header.count(BINARY, "DataOffset");
        long trailer = text ? 0 : header.count(BINARY, "TrailerSize");
        int channels = header.storedChannels();
        long stated = header.count(VisionHeader.COMMON, "DataPoints");
        BinaryFile data =
                text ? Spool.of(out -> parseText(header, path, vectorized, out, warnings)) : BinaryFile.open(path);
        return data.handTo(file -> {
            long bytes = file.size() - offset - trailer;
            long count = bytes / ((long) channels * type.bytes());
            boolean ragged = bytes % ((long) channels * type.bytes()) != 0;
            if (count <= 0) {
                throw new InputException(path, "it holds no whole sample", COPY_AGAIN);
            } else if (vectorized && (ragged || (stated > 0 && count != stated))) {
                throw new InputException(
                        path,
                        "its size does not fit its header, and it stores one channel after another, so they cannot be told apart",
                        COPY_AGAIN);
            } else if (ragged || count < stated) {
                warnings.add("The data file is cut off. Its " + Words.count(count, "whole sample")
                        + (count < stated ? " of the " + stated + " announced" : "") + " are used.");
            }
            return new SampleFile(
                    file,
                    vectorized
                            ? MatrixRecording.Layout.vectors(type, order, offset, count)
                            : MatrixRecording.Layout.frames(type, order, offset, channels),
                    count);
        });
    }

    private static SampleType binaryType(VisionHeader header) {
        if (header.count(BINARY, "SegmentHeaderSize") > 0 || header.count(BINARY, "ChannelOffset") > 0) {
            throw header.unsupported("The layout", "headers between the samples");
        }
        String format = header.word(BINARY, "BinaryFormat", "INT_16");
        return switch (format) {
            case "INT_16" -> SampleType.INT16;
            case "UINT_16" -> SampleType.UINT16;
            case "INT_32" -> SampleType.INT32;
            case "IEEE_FLOAT_32" -> SampleType.FLOAT32;
            default -> throw header.unsupported("BinaryFormat", format);
        };
    }

    /** A line is a frame, or with {@code vectorized} a channel. */
    private static void parseText(
            VisionHeader header, Path path, boolean vectorized, DoubleConsumer out, List<String> warnings) {
        long skippedLines = header.count(ASCII, "SkipLines");
        long skippedColumns = header.count(ASCII, "SkipColumns");
        AtomicInteger width = new AtomicInteger(vectorized ? 0 : header.storedChannels());
        AtomicLong shortLine = new AtomicLong();
        AtomicLong lines = new AtomicLong();
        if (!vectorized) {
            long most = (long) (Limits.SECONDS * header.rate()) + skippedLines;
            Limits.duration(path, (Census.lines(path, most, _ -> true) - skippedLines) / header.rate());
        }
        TextFile.forEachLine(path, vectorized ? Limits.CHANNEL_CHARACTERS : Limits.LINE_CHARACTERS, (number, line) -> {
            if (number <= skippedLines || line.isBlank()) {
                return true;
            }
            // A whole channel's cells would not fit the heap.
            Supplier<Stream<String>> cells =
                    () -> CELL.matcher(line).results().skip(skippedColumns).map(MatchResult::group);
            int held = (int) cells.get().count();
            width.compareAndSet(0, held);
            if (shortLine.get() > 0 || held > width.get() || (vectorized && held < width.get())) {
                throw new InputException(
                        path,
                        "line " + (shortLine.get() > 0 ? shortLine.get() : number) + " does not hold " + width
                                + " values",
                        COPY_AGAIN);
            } else if (held < width.get()) {
                shortLine.set(number);
                return true;
            }
            cells.get()
                    .forEach(cell -> out.accept(Numbers.parse(cell)
                            .orElseThrow(() -> new InputException(
                                    path,
                                    "line " + number + " holds " + Words.quoted(cell) + ", which is no number",
                                    COPY_AGAIN))));
            lines.incrementAndGet();
            return true;
        });
        if (vectorized && lines.get() != header.storedChannels()) {
            throw new InputException(
                    path,
                    "it holds " + lines + " of the header's " + header.storedChannels() + " channels",
                    COPY_AGAIN);
        } else if (shortLine.get() > 0) {
            warnings.add("The data file is cut off in its last line, which is left out.");
        }
    }
}
