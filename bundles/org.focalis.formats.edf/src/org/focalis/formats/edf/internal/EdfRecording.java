package org.focalis.formats.edf.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Scale;
import org.focalis.core.io.Units;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** An open EDF or BDF file. */
final class EdfRecording implements Recording {
    private static final int BLOCK_BYTES = 1 << 18;
    /** Reading past this many unwanted bytes costs more than a read of its own. */
    private static final int SKIPPED_BYTES = 1 << 13;

    private final BinaryFile file;
    private final EdfHeader layout;
    private final List<EdfSignal> signals;
    private final List<Scale> scales = new ArrayList<>();
    private final Header header;

    EdfRecording(BinaryFile file, ReadOptions options) {
        this.file = file;
        this.layout = EdfHeader.read(file);
        this.signals = layout.signals().stream()
                .filter(signal -> !signal.holdsAnnotations() && signal.samples() > 0)
                .toList();
        List<String> warnings = new ArrayList<>();
        Limits.channels(file.path(), signals.size());
        long records = wholeRecords(warnings);
        Limits.duration(file.path(), signals.isEmpty() ? 0 : records * layout.recordSeconds());
        RecordTimes times = RecordTimes.scan(file, layout, records);
        Limits.gaps(
                file.path(),
                (times.batches().size() - 1)
                        * signals.stream().map(EdfSignal::samples).distinct().count());
        List<Channel> channels = channels(times, new Units(options), warnings);
        this.header = Header.of(layout.variant(), channels)
                .withStart(layout.start().map(start -> start.plus(Math.round(times.origin() * 1e6), ChronoUnit.MICROS)))
                .withAnnotations(times.annotations())
                .withFiles(List.of(file.path()))
                .withSimulated(layout.simulated())
                .warning(warnings)
                .warning(times.warnings());
    }

    private long wholeRecords(List<String> warnings) {
        long bytes = file.size() - layout.dataOffset();
        long records = bytes / layout.recordBytes();
        if (records == 0) {
            throw new InputException(
                    file.path(),
                    "it is cut off before the end of its first data record",
                    "Copy or export the recording again");
        }
        String held = Words.count(records, "whole data record") + " ("
                + Numbers.duration(records * layout.recordSeconds()) + ")";
        if (records < layout.statedRecords()) {
            warnings.add("The file is cut off: it holds " + held + " of the " + layout.statedRecords()
                    + " that its header announces. The whole ones are used.");
        } else if (bytes % layout.recordBytes() != 0) {
            warnings.add("The file is cut off within its last data record. The " + held + " before it are used.");
        } else if (records > layout.statedRecords() && layout.statedRecords() >= 0) {
            warnings.add("The file holds " + held + " though its header announces " + layout.statedRecords()
                    + ". All are used.");
        }
        return records;
    }

    private List<Channel> channels(RecordTimes times, Units units, List<String> warnings) {
        Map<Integer, Timeline> timelines = new HashMap<>();
        List<Channel> channels = new ArrayList<>();
        List<String> unscaled = new ArrayList<>();
        for (EdfSignal signal : signals) {
            Timeline timeline = timelines.computeIfAbsent(
                    signal.samples(), samples -> times.timeline(samples, layout.recordSeconds()));
            Units.Resolved unit = units.resolve(signal.label(), signal.unit());
            Optional<Scale> scale = signal.scale(unit.factor());
            scales.add(scale.orElse(new Scale(Double.NaN, 0)));
            Channel channel = new Channel(signal.label(), unit.unit(), timeline);
            channels.add(scale.isPresent() ? channel : channel.withFault("no calibration"));
            if (scale.isEmpty()) {
                unscaled.add(signal.label());
            }
        }
        if (!unscaled.isEmpty()) {
            warnings.add("The header's limits give no scale for " + Words.list(unscaled)
                    + ", so those values are not used.");
        }
        warnings.addAll(units.warnings());
        return channels;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        header.checkRead(channels, first, count);
        double[][] values = new double[channels.length][count];
        if (channels.length == 0 || count == 0) {
            return values;
        }
        int width = layout.type().bytes();
        int perRecord = signals.get(channels[0]).samples();
        int[] offsets = Arrays.stream(channels)
                .map(channel -> signals.get(channel).offset())
                .toArray();
        int from = Arrays.stream(offsets).min().orElseThrow();
        int wanted = Arrays.stream(offsets).max().orElseThrow() + perRecord * width - from;
        if (wanted > BLOCK_BYTES * 16) {
            readLongRecords(offsets, perRecord, first, values);
        } else {
            long end = (first + count - 1) / perRecord + 1;
            int together =
                    layout.recordBytes() - wanted > SKIPPED_BYTES ? 1 : Math.max(1, BLOCK_BYTES / layout.recordBytes());
            ByteBuffer block = ByteBuffer.allocate((together - 1) * layout.recordBytes() + wanted)
                    .order(ByteOrder.LITTLE_ENDIAN);
            for (long record = first / perRecord; record < end; record += together) {
                int records = (int) Math.min(together, end - record);
                file.read(position(record) + from, (records - 1) * layout.recordBytes() + wanted, block);
                for (int r = 0; r < records; r++) {
                    long recordFirst = (record + r) * perRecord;
                    int skipped = (int) Math.max(0, first - recordFirst);
                    int taken = (int) Math.min(perRecord, first + count - recordFirst) - skipped;
                    int base = r * layout.recordBytes() - from + skipped * width;
                    for (int c = 0; c < channels.length; c++) {
                        layout.type()
                                .decode(
                                        block,
                                        base + offsets[c],
                                        width,
                                        values[c],
                                        (int) (recordFirst + skipped - first),
                                        taken);
                    }
                }
            }
        }
        for (int c = 0; c < channels.length; c++) {
            scales.get(channels[c]).apply(values[c]);
        }
        return values;
    }

    /** Some writers put a whole recording in one record, so only the samples asked for are fetched. */
    private void readLongRecords(int[] offsets, int perRecord, long first, double[][] values) {
        int width = layout.type().bytes();
        for (int done = 0; done < values[0].length; ) {
            int skipped = (int) ((first + done) % perRecord);
            int taken = Math.min(perRecord - skipped, values[0].length - done);
            for (int c = 0; c < offsets.length; c++) {
                long position = position((first + done) / perRecord) + offsets[c] + (long) skipped * width;
                layout.type().decode(file.read(position, taken * width), 0, width, values[c], done, taken);
            }
            done += taken;
        }
    }

    private long position(long record) {
        return layout.dataOffset() + record * layout.recordBytes();
    }

    @Override
    public void close() {
        file.close();
    }
}
