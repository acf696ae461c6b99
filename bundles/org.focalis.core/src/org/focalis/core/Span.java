package org.focalis.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A stretch of time that holds its start and not its end.
 *
 * @param onset seconds from the recording's start
 * @param end seconds from the recording's start, not before the onset
 */
public record Span(double onset, double end) {
    public Span {
        if (!(Double.isFinite(onset) && Double.isFinite(end) && end >= onset)) {
            throw new IllegalArgumentException("A span needs finite onset <= end; got " + onset + " to " + end + " s");
        }
    }

    public double duration() {
        return end - onset;
    }

    public boolean contains(double time) {
        return time >= onset && time < end;
    }

    /** The time that both hold, if there is any. */
    public Optional<Span> overlap(Span other) {
        double from = Math.max(onset, other.onset);
        double to = Math.min(end, other.end);
        return to > from ? Optional.of(new Span(from, to)) : Optional.empty();
    }

    public Span widened(double seconds) {
        return new Span(onset - seconds, end + seconds);
    }

    /**
     * What is left of the spans.
     *
     * @param cuts in order of onset
     */
    public static List<Span> without(List<Span> spans, List<Span> cuts) {
        List<Span> left = new ArrayList<>();
        for (Span span : spans) {
            double from = span.onset();
            for (Span cut : cuts) {
                if (cut.end() > from && cut.onset() < span.end()) {
                    if (cut.onset() > from) {
                        left.add(new Span(from, cut.onset()));
                    }
                    from = cut.end();
                }
            }
            if (from < span.end()) {
                left.add(new Span(from, span.end()));
            }
        }
        return left;
    }
}
