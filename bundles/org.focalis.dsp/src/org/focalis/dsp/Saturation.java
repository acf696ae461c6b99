package org.focalis.dsp;

import java.util.List;
import java.util.stream.DoubleStream;

/** Finds where an amplifier has not followed its signal. */
public final class Saturation {
    private static final double FLAT_SECONDS = 1;
    private static final double CLIPPED_SECONDS = 0.01;
    private static final int LEAST_RUN = 3;

    private Saturation() {}

    private static List<Range> repeats(double[] values) {
        return Range.where(1, values.length, i -> values[i] == values[i - 1]).stream()
                .map(run -> new Range(run.start() - 1, run.stop()))
                .filter(run -> run.length() >= LEAST_RUN)
                .toList();
    }

    /** One value for a second or more, or throughout. */
    public static List<Range> flat(double[] values, double rate) {
        return repeats(values).stream()
                .filter(run -> run.length() >= Math.min(values.length, FLAT_SECONDS * rate))
                .toList();
    }

    /** Runs of the highest or the lowest value, if one lasts 10 ms or there are three. A natural peak is reached once. */
    public static List<Range> clipped(double[] values, double rate) {
        Range all = new Range(0, values.length);
        List<Range> repeats = repeats(values);
        return repeats.isEmpty()
                ? List.of()
                : DoubleStream.of(values[Samples.argMin(values, all)], values[Samples.argMax(values, all)])
                        .mapToObj(rail -> repeats.stream()
                                .filter(run -> values[run.start()] == rail)
                                .toList())
                        .filter(runs -> runs.size() >= LEAST_RUN
                                || runs.stream()
                                        .anyMatch(run -> run.length() > Math.max(LEAST_RUN, CLIPPED_SECONDS * rate)))
                        .flatMap(List::stream)
                        .toList();
    }
}
