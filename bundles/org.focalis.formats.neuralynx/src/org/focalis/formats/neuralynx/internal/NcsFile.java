package org.focalis.formats.neuralynx.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.focalis.core.InputException;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.SampleType;
import org.focalis.core.io.Scale;

/** One .ncs file. Every record's stamp and count is read when it opens, since a short record can lie anywhere. */
final class NcsFile {
    static final int RECORD_SAMPLES = 512;

    private static final int RECORD_BYTES = 1044;
    private static final int RECORD_HEAD = 20;
    private static final int RECORDS_AT_ONCE = 256;

    /**
     * Records without a gap between them.
     *
     * @param stamp µs, of its first sample
     * @param lastStamp µs, of its last record
     * @param beforeLast its samples before that record
     */
    record Burst(long stamp, long samples, long lastStamp, long beforeLast) {}

    final BinaryFile file;
    final TextHeader header;
    final double statedRate;
    private final String label;
    final List<Burst> bursts = new ArrayList<>();
    long samples;

    private final Scale scale;
    /** The record at which each run of full records starts, by its first sample. */
    private final NavigableMap<Long, Long> runs = new TreeMap<>();

    NcsFile(BinaryFile file, List<String> warnings) {
        this.file = file;
        this.header = new TextHeader(file);
        if (!header.get("FileType").orElse("NCS").matches("(?i)ncs|csc")) {
            throw new InputException(
                    file.path(),
                    "it is a Neuralynx file of spikes or video, not of a continuous signal",
                    "Give an .ncs file or its folder");
        }
        this.statedRate = Limits.rate(file.path(), number("SamplingFrequency", value -> value >= 1));
        this.label = header.label();
        this.scale = new Scale(
                1e6
                        * number("ADBitVolts", value -> value != 0)
                        * (header.get("InputInverted").orElse("").equalsIgnoreCase("true") ? -1 : 1),
                0);
        long records = (file.size() - TextHeader.BYTES) / RECORD_BYTES;
        if ((file.size() - TextHeader.BYTES) % RECORD_BYTES != 0) {
            warnings.add(file.path().getFileName() + " is cut off within its last record, which is left out.");
        }
        if (records > 0
                && file.read(position(records - 1) + 16, 4).getInt() > 0
                && file.read(position(0) + 16, 4).getInt() > 0) {
            // Days of records take a while, so the ends are looked at first.
            Limits.duration(
                    file.path(),
                    (file.read(position(records - 1), 8).getLong()
                                    - file.read(position(0), 8).getLong())
                            / 1e6);
        }
        scan(records);
    }

    private double number(String key, Predicate<Double> possible) {
        return header.get(key)
                .flatMap(Numbers::parse)
                .filter(possible)
                .orElseThrow(() -> file.damaged("its header has no usable " + key));
    }

    String label() {
        return label;
    }

    private void scan(long records) {
        ByteBuffer block = ByteBuffer.allocate((int) Math.min(RECORDS_AT_ONCE, records) * RECORD_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        int previous = 0;
        for (long record = 0; record < records; record++) {
            int at = (int) (record % RECORDS_AT_ONCE) * RECORD_BYTES;
            if (at == 0) {
                file.read(position(record), (int) Math.min(RECORDS_AT_ONCE, records - record) * RECORD_BYTES, block);
            }
            long stamp = block.getLong(at);
            int valid = block.getInt(at + 16);
            if (valid < 0 || valid > RECORD_SAMPLES || (valid > 0 && stamp < 0)) {
                throw file.damaged("record " + (record + 1) + " is damaged");
            } else if (valid > 0) {
                if (previous < RECORD_SAMPLES) {
                    runs.put(samples, record);
                }
                add(stamp, valid, previous < RECORD_SAMPLES);
                samples += valid;
            }
            previous = valid;
        }
    }

    /** Stamps jitter, so only a quarter of a record is a gap; but after a short record, lost samples are what is expected. */
    private void add(long stamp, int valid, boolean afterShort) {
        if (!bursts.isEmpty()) {
            Burst last = bursts.getLast();
            double excess = (stamp - last.lastStamp) * statedRate / 1e6 - (last.samples - last.beforeLast);
            if (Math.abs(excess) <= (afterShort ? 1.5 : RECORD_SAMPLES / 4.0)) {
                bursts.set(bursts.size() - 1, new Burst(last.stamp, last.samples + valid, stamp, last.samples));
                return;
            }
        }
        Limits.gaps(file.path(), bursts.size());
        bursts.add(new Burst(stamp, valid, stamp, 0));
    }

    private static long position(long record) {
        return TextHeader.BYTES + record * RECORD_BYTES;
    }

    /** In µV. */
    double[] read(long first, int count) {
        double[] values = new double[count];
        ByteBuffer block = ByteBuffer.allocate(Math.min(RECORDS_AT_ONCE, count / RECORD_SAMPLES + 2) * RECORD_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int done = 0; done < count; ) {
            Map.Entry<Long, Long> run = Objects.requireNonNull(runs.floorEntry(first + done));
            long within = first + done - run.getKey();
            int skipped = (int) (within % RECORD_SAMPLES);
            long left = Math.min(
                    count - done, Objects.requireNonNullElse(runs.higherKey(first + done), samples) - first - done);
            int records = (int) Math.min(block.capacity() / RECORD_BYTES, Math.ceilDiv(skipped + left, RECORD_SAMPLES));
            file.read(position(run.getValue() + within / RECORD_SAMPLES), records * RECORD_BYTES, block);
            for (int r = 0; r < records; r++) {
                int taken = (int) Math.min(left, RECORD_SAMPLES - skipped);
                SampleType.INT16.decode(block, r * RECORD_BYTES + RECORD_HEAD + 2 * skipped, 2, values, done, taken);
                done += taken;
                left -= taken;
                skipped = 0;
            }
        }
        scale.apply(values);
        return values;
    }
}
