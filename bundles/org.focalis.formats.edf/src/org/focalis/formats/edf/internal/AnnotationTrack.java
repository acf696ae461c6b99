package org.focalis.formats.edf.internal;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.focalis.core.io.SampleType;
import org.focalis.core.recording.Annotation;
import org.focalis.formats.edf.EdfText;

/** The annotation signal of a file that is being written. Annotations fill the records in turn, wherever their time lies. */
final class AnnotationTrack {
    /** Room for the longest time-keeping list. */
    private static final int STAMP_BYTES = 24;

    private final Deque<byte[]> lists = new ArrayDeque<>();
    private final double origin;
    private final int samples;
    private final SampleType type;

    /** @param origin seconds from the header's whole second to the recording's second 0 */
    AnnotationTrack(List<Annotation> annotations, long records, double origin, SampleType type) {
        this.origin = origin;
        this.type = type;
        annotations.forEach(mark -> lists.add(EdfText.list(origin + mark.onset(), mark.duration(), mark.text())));
        IntSummaryStatistics sizes =
                lists.stream().mapToInt(list -> list.length).summaryStatistics();
        this.samples = (int) Math.ceilDiv(
                STAMP_BYTES
                        + Math.max(0, sizes.getMax())
                        + (lists.size() <= records ? 0 : Math.ceilDiv(sizes.getSum(), records)),
                type.bytes());
    }

    int samples() {
        return samples;
    }

    /** The next record's bytes. */
    byte[] next(double onset) {
        ByteBuffer bytes = ByteBuffer.allocate(samples * type.bytes()).put(EdfText.list(origin + onset, 0, ""));
        while (!lists.isEmpty() && lists.getFirst().length <= bytes.remaining()) {
            bytes.put(lists.removeFirst());
        }
        return bytes.array();
    }
}
