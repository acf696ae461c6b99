package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.stats.Order;

/** Sets of time. Each result is in order and without overlap. */
final class Spans {
    private Spans() {}

    static double seconds(List<Span> spans) {
        return spans.stream().mapToDouble(Span::duration).sum();
    }

    static List<Span> widened(List<Span> spans, double seconds) {
        return union(spans.stream().map(span -> span.widened(seconds)).toList());
    }

    static List<Span> union(List<Span> spans) {
        List<Span> merged = new ArrayList<>();
        for (Span span :
                spans.stream().sorted(Comparator.comparingDouble(Span::onset)).toList()) {
            if (!merged.isEmpty() && span.onset() <= merged.getLast().end()) {
                Span last = merged.removeLast();
                merged.add(new Span(last.onset(), Math.max(last.end(), span.end())));
            } else {
                merged.add(span);
            }
        }
        return merged;
    }

    /** The parts of ordered spans that lie within another. */
    static List<Span> within(List<Span> ordered, Span limits) {
        int found = Collections.binarySearch(ordered, limits, Comparator.comparingDouble(Span::onset));
        List<Span> parts = new ArrayList<>();
        for (int i = found >= 0 ? found : Math.max(0, -found - 2);
                i < ordered.size() && ordered.get(i).onset() < limits.end();
                i++) {
            ordered.get(i).overlap(limits).ifPresent(parts::add);
        }
        return parts;
    }

    /** Spans of the first that abut stay apart, since a break may lie between them. */
    static List<Span> both(List<Span> ordered, List<Span> others) {
        return union(others).stream()
                .flatMap(other -> within(ordered, other).stream())
                .toList();
    }

    static List<Span> without(List<Span> ordered, List<Span> cuts) {
        List<Span> merged = union(cuts);
        List<Span> left = new ArrayList<>();
        for (Span span : ordered) {
            double from = span.onset();
            for (Span cut : within(merged, span)) {
                if (cut.onset() > from) {
                    left.add(new Span(from, cut.onset()));
                }
                from = cut.end();
            }
            if (from < span.end()) {
                left.add(new Span(from, span.end()));
            }
        }
        return left;
    }

    /** As many pieces of one length as fit, with a gap between them, in the middle of the span. */
    static List<Span> tiles(Span span, double length, double gap) {
        int count = (int) ((span.duration() + gap) / (length + gap) + 1e-6);
        double first = span.onset() + (span.duration() + gap - count * (length + gap)) / 2;
        return IntStream.range(0, count)
                .mapToObj(i -> new Span(first + i * (length + gap), first + i * (length + gap) + length))
                .toList();
    }

    /** At most so many seconds around its midpoint. */
    static Span middle(Span span, double seconds) {
        return span.duration() > seconds ? span.widened((seconds - span.duration()) / 2) : span;
    }

    static double medianSeconds(List<Span> spans) {
        return Order.quantile(spans.stream().mapToDouble(Span::duration).toArray(), 0.5);
    }

    /** The selected time that holds signal. */
    static List<Span> recorded(Context context) {
        return both(context.header().segments(), context.times());
    }
}
