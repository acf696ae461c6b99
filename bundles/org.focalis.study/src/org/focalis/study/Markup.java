package org.focalis.study;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;

/**
 * What a study adds to one recording.
 *
 * @param dismissed the recording's annotations that were deleted or replaced; its file is never changed
 * @param hypnogram the name of a table of the study; empty if there is none
 * @param hypnogramFrom the name of the file that it was read from
 */
public record Markup(List<Mark> marks, List<Annotation> dismissed, String hypnogram, String hypnogramFrom) {
    static final Markup NONE = new Markup(List.of(), List.of(), "", "");

    public Markup {
        marks = List.copyOf(marks);
        dismissed = List.copyOf(dismissed);
        if (!hypnogram.isEmpty()) {
            Study.checkName(hypnogram);
        }
    }

    /** The marks and the annotations that stand, by onset. */
    public List<Mark> all(Header recording) {
        Set<Annotation> gone = Set.copyOf(dismissed);
        return Stream.concat(
                        recording.annotations().stream()
                                .filter(annotation -> !gone.contains(annotation))
                                .map(Mark::of),
                        marks.stream())
                .sorted(Comparator.comparingDouble(Mark::onset))
                .toList();
    }

    /** The header as analyses get it. */
    public Header applied(Header recording) {
        return recording.withAnnotations(
                all(recording).stream().map(Mark::annotation).toList());
    }

    public Markup plus(List<Mark> more) {
        return new Markup(
                Stream.concat(marks.stream(), more.stream()).distinct().toList(), dismissed, hypnogram, hypnogramFrom);
    }

    public Markup minus(Mark mark) {
        return mark.isAnnotation()
                ? new Markup(
                        marks,
                        Stream.concat(dismissed.stream(), Stream.of(mark.annotation()))
                                .distinct()
                                .toList(),
                        hypnogram,
                        hypnogramFrom)
                : new Markup(
                        marks.stream().filter(kept -> !kept.equals(mark)).toList(),
                        dismissed,
                        hypnogram,
                        hypnogramFrom);
    }

    public Markup withHypnogram(String table, String from) {
        return new Markup(marks, dismissed, table, from);
    }
}
