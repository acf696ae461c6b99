package org.focalis.formats.edf.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;

/**
 * When the data records were taken, and the annotations that they hold.
 *
 * @param origin seconds from the header's start time to the first record; everything here counts from that record
 */
record RecordTimes(double origin, List<Batch> batches, List<Annotation> annotations, List<String> warnings) {
    /** Time stamps are often rounded to this, in seconds. */
    private static final double STAMP_ROUNDING = 1.5e-4;

    /** So many annotations are taken before those of the whole file are counted. */
    private static final int UNCOUNTED = 20_000;

    /** Records that follow each other without a gap. */
    record Batch(double onset, long firstRecord, long records) {}

    static RecordTimes scan(BinaryFile file, EdfHeader header, long records) {
        List<EdfSignal> holders =
                header.signals().stream().filter(EdfSignal::holdsAnnotations).toList();
        if (holders.isEmpty() && header.discontinuous()) {
            throw new InputException(
                    file.path(),
                    "it is marked as having gaps, but lacks the annotation signal that places them",
                    "Export the recording again");
        }
        AnnotationLists lists = new AnnotationLists();
        Clock clock = new Clock(file.path(), header);
        Reader reader = new Reader(file, header, holders);
        if (header.discontinuous()) {
            // Days of records take a while, so the ends are looked at first.
            Limits.duration(
                    file.path(),
                    reader.stamp(records - 1).orElse(0) - reader.stamp(0).orElse(0));
        }
        boolean counted = false;
        for (long record = 0; record < records && !holders.isEmpty(); record++) {
            for (int i = 0; i < holders.size(); i++) {
                byte[] bytes = reader.bytes(record, i);
                if (!counted && lists.annotations().size() + bytes.length / 2 > UNCOUNTED) {
                    reader.refuseIfTooMany(records);
                    counted = true;
                }
                OptionalDouble onset = lists.read(bytes);
                if (i == 0) {
                    clock.place(record, onset);
                }
            }
        }
        List<String> warnings = new ArrayList<>(clock.warnings());
        if (lists.unreadable() > 0) {
            warnings.add(Words.count(lists.unreadable(), "annotation") + " could not be read.");
        }
        List<Annotation> annotations = lists.annotations().stream()
                .map(mark -> new Annotation(mark.onset() - clock.origin, mark.duration(), mark.text()))
                .toList();
        return new RecordTimes(clock.origin, clock.batches(records), annotations, warnings);
    }

    Timeline timeline(int samplesPerRecord, double recordSeconds) {
        List<Stretch> stretches = batches.stream()
                .map(batch -> new Stretch(
                        batch.onset, batch.firstRecord * samplesPerRecord, batch.records * samplesPerRecord))
                .toList();
        return new Timeline(samplesPerRecord / recordSeconds, stretches);
    }

    /** Fetches the bytes of the annotation signals. */
    private record Reader(BinaryFile file, EdfHeader header, List<EdfSignal> holders) {
        private static final int STAMP_BYTES = 256;

        Reader {
            for (EdfSignal holder : holders) {
                Limits.count(
                        file.path(),
                        (long) holder.samples() * header.type().bytes(),
                        Limits.MESSAGE_MEGABYTES * 1_000_000L,
                        "bytes of annotations in a record",
                        "Export it with shorter records");
            }
        }

        byte[] bytes(long record, int holder) {
            return bytes(record, holder, Integer.MAX_VALUE);
        }

        private byte[] bytes(long record, int holder, int most) {
            EdfSignal signal = holders.get(holder);
            return file.read(
                            header.dataOffset() + record * header.recordBytes() + signal.offset(),
                            Math.min(most, signal.samples() * header.type().bytes()))
                    .array();
        }

        OptionalDouble stamp(long record) {
            return new AnnotationLists().read(bytes(record, 0, STAMP_BYTES));
        }

        void refuseIfTooMany(long records) {
            long count = 0;
            for (long record = 0; record < records; record++) {
                for (int i = 0; i < holders.size(); i++) {
                    count += AnnotationLists.count(bytes(record, i));
                }
                Limits.events(file.path(), count);
            }
        }
    }

    /** Follows the records' time stamps and notes where they jump. */
    private static final class Clock {
        private final Path file;
        private final EdfHeader header;
        private final double tolerance;
        private final List<Batch> finished = new ArrayList<>();
        private double origin;
        private double batchOnset;
        private long batchFirst;
        private double due;
        private boolean disordered;

        Clock(Path file, EdfHeader header) {
            this.file = file;
            this.header = header;
            int fastest = header.signals().stream()
                    .filter(signal -> !signal.holdsAnnotations())
                    .mapToInt(EdfSignal::samples)
                    .max()
                    .orElse(0);
            this.tolerance = fastest == 0
                    ? Double.POSITIVE_INFINITY
                    : Math.max(STAMP_ROUNDING, 0.5 * header.recordSeconds() / fastest);
        }

        void place(long record, OptionalDouble stamp) {
            origin = record == 0 ? stamp.orElse(0) : origin;
            double onset = stamp.orElse(origin + due) - origin;
            // A file that calls itself continuous may round its stamps coarsely, so only a whole record is a jump
            // there.
            double jump = header.discontinuous()
                    ? tolerance
                    : Math.max(tolerance, Math.max(1, header.recordSeconds()) - STAMP_ROUNDING);
            if (header.discontinuous() && (stamp.isEmpty() || onset < due - jump)) {
                throw new InputException(
                        file,
                        "data record " + (record + 1)
                                + (stamp.isEmpty() ? " has no time stamp" : " starts before the one before it ends")
                                + ", so the gaps cannot be placed",
                        "Export the recording again");
            }
            disordered |= onset < due - jump;
            if (onset > due + jump) {
                Limits.gaps(file, finished.size() + 1L);
                finished.add(new Batch(batchOnset, batchFirst, record - batchFirst));
                batchOnset = Math.max(onset, batchOnset + (record - batchFirst) * header.recordSeconds());
                batchFirst = record;
            }
            due = onset + header.recordSeconds();
        }

        List<Batch> batches(long records) {
            if (disordered) {
                return List.of(new Batch(0, 0, records));
            }
            return Stream.concat(finished.stream(), Stream.of(new Batch(batchOnset, batchFirst, records - batchFirst)))
                    .toList();
        }

        List<String> warnings() {
            if (disordered) {
                return List.of(
                        "The records' time stamps are out of order. The file is read as continuous, as its header says.");
            }
            return header.discontinuous() || finished.isEmpty()
                    ? List.of()
                    : List.of("The file calls itself continuous, but its time stamps show "
                            + Words.count(finished.size(), "gap") + ". The time stamps are used.");
        }
    }
}
