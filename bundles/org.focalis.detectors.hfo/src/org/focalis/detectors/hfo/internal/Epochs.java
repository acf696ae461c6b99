package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Unit;

/**
 * A detector's units: epochs of a few channels each.
 *
 * @param own for each unit, its epoch without the margins
 */
record Epochs(List<Unit> units, List<Span> own) {
    static final double MARGIN_SECONDS = 1;

    private static final int SAMPLES_IN_A_UNIT = 5_000_000;
    private static final int MOST_CHANNELS = 8;

    private record Layout(double rate, List<Span> spans) {}

    static Epochs of(Context context, List<Integer> channels, double epochSeconds) {
        Map<Layout, List<Integer>> groups = channels.stream()
                .collect(Collectors.groupingBy(
                        c -> new Layout(context.header().channels().get(c).rate(), context.spans(c)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Epochs epochs = new Epochs(new ArrayList<>(), new ArrayList<>());
        groups.forEach((layout, members) -> {
            int together = Math.clamp((long) (SAMPLES_IN_A_UNIT / (epochSeconds * layout.rate)), 1, MOST_CHANNELS);
            List<List<Integer>> batches = members.stream()
                    .gather(Gatherers.windowFixed(together))
                    .map(List::copyOf)
                    .toList();
            for (Span span : layout.spans) {
                for (Span epoch : split(span, epochSeconds)) {
                    List<Span> read =
                            List.of(epoch.widened(MARGIN_SECONDS).overlap(span).orElseThrow());
                    for (List<Integer> batch : batches) {
                        epochs.units.add(new Unit(batch, read));
                        epochs.own.add(epoch);
                    }
                }
            }
        });
        return epochs;
    }

    /** A rest of less than half an epoch joins the epoch before it, as it is too short for thresholds of its own. */
    static List<Span> split(Span span, double epochSeconds) {
        int count = (int) Math.max(1, Math.round(span.duration() / epochSeconds));
        return IntStream.range(0, count)
                .mapToObj(i -> new Span(
                        span.onset() + i * epochSeconds,
                        i == count - 1 ? span.end() : span.onset() + (i + 1) * epochSeconds))
                .toList();
    }
}
