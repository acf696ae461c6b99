package org.focalis.formats.edf.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Annotation;

/** The annotation signal of a file that is being written in records of one second. */
final class AnnotationTrack {
    /** Room for the longest time-keeping list. */
    private static final int STAMP_BYTES = 24;

    private final Map<Integer, String> lists = new HashMap<>();
    private final double origin;
    private final int bytesPerRecord;

    /** @param origin seconds from the header's whole second to the first sample */
    AnnotationTrack(List<Annotation> annotations, int records, double origin) {
        this.origin = origin;
        for (Annotation mark : annotations) {
            String duration =
                    mark.duration() > 0 ? AnnotationLists.DURATION_MARK + Numbers.rounded(mark.duration(), 6) : "";
            lists.merge(
                    Math.clamp((long) mark.onset(), 0, records - 1),
                    list(mark.onset(), duration, Words.printable(mark.text())),
                    String::concat);
        }
        int longest = lists.values().stream()
                .mapToInt(text -> text.getBytes(StandardCharsets.UTF_8).length)
                .max()
                .orElse(0);
        this.bytesPerRecord = STAMP_BYTES + longest + longest % 2;
    }

    int bytesPerRecord() {
        return bytesPerRecord;
    }

    byte[] bytes(int record) {
        return Arrays.copyOf(
                (list(record, "", "") + lists.getOrDefault(record, "")).getBytes(StandardCharsets.UTF_8),
                bytesPerRecord);
    }

    private String list(double onset, String duration, String text) {
        String stamp = Numbers.rounded(origin + onset, 6);
        return (stamp.startsWith("-") ? "" : "+")
                + stamp
                + duration
                + AnnotationLists.TEXT_END
                + text
                + AnnotationLists.TEXT_END
                + '\0';
    }
}
