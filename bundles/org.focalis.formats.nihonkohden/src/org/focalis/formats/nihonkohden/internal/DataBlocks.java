package org.focalis.formats.nihonkohden.internal;

import java.nio.ByteBuffer;
import java.time.LocalTime;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.MatrixRecording;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.TextFile;
import org.focalis.core.recording.Timeline;

/**
 * Where an .EEG file's samples lie. Each data block is a stretch, placed by its clock time.
 *
 * @param codes each channel's electrode
 * @param clock the time of day of the first block
 */
record DataBlocks(List<Integer> codes, Timeline timeline, MatrixRecording.Layout layout, Optional<LocalTime> clock) {
    private static final int DAY = 86_400;

    /** @param announced its frames; 0 for all up to the file's end */
    private record Block(Optional<LocalTime> clock, int rate, List<Integer> codes, long data, long announced) {}

    static DataBlocks read(BinaryFile file, boolean extended, List<String> warnings) {
        ByteBuffer start = file.part(0, 0x3F2, "header");
        if (start.get(0x91) != 1) {
            throw unsupported(file, (start.get(0x91) & 0xFF) + " control blocks");
        }
        long control = address(start, 0x92);
        int count = file.part(control + 17, 1, "control block").get() & 0xFF;
        ByteBuffer table = file.part(control + 18, 20L * count, "control block");
        if (count == 0 || (extended && count > 1)) {
            throw unsupported(file, count + " data blocks in this layout");
        }
        Block first = block(file, address(table, 0));
        first = extended ? extendedBlock(file, address(start, 0x3EE), first) : first;
        // A frame ends with an event word, which is no signal.
        int frameBytes = 2 * (first.codes.size() + 1);
        Timeline.Builder timeline = new Timeline.Builder(first.rate);
        NavigableMap<Long, Long> pieces = new TreeMap<>();
        Block previous = first;
        double onset = 0;
        for (int j = 0; j < count; j++) {
            if (j > 0 && address(table, 20 * j) + 39 + 10L * first.codes.size() + frameBytes > file.size()) {
                warnings.add("The data are cut off: " + (count - j) + " of the " + count + " blocks are missing.");
                break;
            }
            Block block = j == 0 ? first : block(file, address(table, 20 * j));
            if (block.rate != first.rate || !block.codes.equals(first.codes)) {
                throw unsupported(file, "data blocks that differ in rate or channels");
            }
            long frames = MatrixRecording.wholeFrames(file, block.data, frameBytes, block.announced, warnings);
            onset = j == 0 ? 0 : onset(previous, block, onset, timeline.end(), warnings);
            pieces.put(timeline.samples(), block.data);
            timeline.add(onset, extended ? frames : Math.min(frames, block.announced));
            previous = block;
        }
        if (timeline.samples() == 0) {
            throw file.damaged("it holds no samples");
        }
        return new DataBlocks(
                first.codes,
                timeline.build(),
                MatrixRecording.Layout.frames(SampleType.UINT16, pieces, frameBytes),
                first.clock);
    }

    /** The clock has whole seconds and no date, so a block starts at the first such time from the last one's end on. */
    private static double onset(Block previous, Block block, double previousOnset, double due, List<String> warnings) {
        if (previous.clock.isEmpty() || block.clock.isEmpty()) {
            warnings.add(
                    "A data block has no clock time, so the pause before it takes up no time and later clock times may be early.");
            return due;
        }
        double onset = previousOnset
                + block.clock.get().toSecondOfDay()
                - previous.clock.get().toSecondOfDay();
        return onset + DAY * Math.ceil((due - 2 - onset) / DAY);
    }

    private static Block block(BinaryFile file, long at) {
        ByteBuffer head = file.part(at, 39, "data block");
        int channels = head.get(38) & 0xFF;
        int rate = head.getChar(26) & 0x3FFF;
        if (channels == 0 || rate == 0) {
            throw file.damaged("a data block has no channels or no sampling rate");
        }
        ByteBuffer list = file.part(at + 39, 10L * channels, "channel list");
        List<Integer> codes = IntStream.range(0, channels)
                .mapToObj(k -> list.get(10 * k) & 0xFF)
                .toList();
        return new Block(
                Sidecars.clock(TextFile.field(head, 5, 6)),
                rate,
                codes,
                at + 39 + 10L * channels,
                address(head, 28) * rate / 10);
    }

    /** The old block gives the rate and the clock; its channels and length are dummies. */
    private static Block extendedBlock(BinaryFile file, long firstLink, Block dummy) {
        long secondLink = address(file.part(firstLink + 18, 4, "extended header"), 0);
        long at = address(file.part(secondLink + 20, 4, "extended header"), 0);
        int channels = file.part(at + 68, 2, "extended data block").getChar();
        if (firstLink == 0 || channels == 0) {
            throw file.damaged("its extended header lists no channels");
        }
        ByteBuffer list = file.part(at + 72, 10L * channels, "channel list");
        return new Block(
                dummy.clock,
                dummy.rate,
                IntStream.range(0, channels)
                        .mapToObj(k -> (int) list.getChar(10 * k))
                        .toList(),
                at + 72 + 10L * channels,
                0);
    }

    static long address(ByteBuffer buffer, int offset) {
        return Integer.toUnsignedLong(buffer.getInt(offset));
    }

    private static InputException unsupported(BinaryFile file, String what) {
        return new InputException(
                file.path(), "a Nihon Kohden file with " + what + " cannot be read", "Export the recording as EDF");
    }
}
