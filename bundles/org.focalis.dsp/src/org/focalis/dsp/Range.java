package org.focalis.dsp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Array indices that include {@code start} and not {@code stop}. */
public record Range(int start, int stop) {
    public int length() {
        return stop - start;
    }

    public boolean contains(int index) {
        return index >= start && index < stop;
    }

    public boolean overlaps(Range other) {
        return start < other.stop && other.start < stop;
    }

    /** Each unbroken run of the indices from {@code from} up to {@code to} that pass the test. */
    public static List<Range> where(int from, int to, IntPredicate test) {
        List<Range> runs = new ArrayList<>();
        int start = from;
        for (int i = from; i <= to; i++) {
            if (i == to || !test.test(i)) {
                if (i > start) {
                    runs.add(new Range(start, i));
                }
                start = i + 1;
            }
        }
        return runs;
    }

    /** Joins ordered ranges that lie less than {@code gap} apart. */
    public static List<Range> merged(List<Range> ranges, double gap) {
        List<Range> merged = new ArrayList<>();
        for (Range range : ranges) {
            boolean near = !merged.isEmpty() && range.start - merged.getLast().stop < gap;
            merged.add(near ? new Range(merged.removeLast().start, range.stop) : range);
        }
        return merged;
    }
}
