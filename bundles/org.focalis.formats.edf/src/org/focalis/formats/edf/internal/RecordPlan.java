package org.focalis.formats.edf.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;

/**
 * How a recording is cut into data records, which all have one length and hold whole samples of every channel.
 *
 * @param duration the header's text for a record's seconds
 * @param records for each stretch; its last record is padded if the stretch does not fill it
 */
record RecordPlan(String duration, double[] onsets, long[] records) {
    private static final double LONGEST_SECONDS = 10;
    /** Records shorter than this are worth it only to avoid padding a small file. */
    private static final double SHORTEST_USUAL_SECONDS = 0.05;

    private static final long MOST_SHORT_RECORDS = 200_000;
    private static final long MOST_RECORDS = 99_999_999;

    static RecordPlan of(List<Timeline> timelines) {
        Timeline fastest = timelines.stream()
                .max(Comparator.comparingDouble(Timeline::rate))
                .orElseThrow();
        double[] onsets =
                fastest.stretches().stream().mapToDouble(Stretch::onset).toArray();
        for (Timeline timeline : timelines) {
            if (timeline.stretches().size() != onsets.length
                    || IntStream.range(0, onsets.length)
                            .anyMatch(s -> Math.abs(timeline.stretches().get(s).onset() - onsets[s])
                                    > 1.001 / timeline.rate())) {
                throw new InputException(
                        "EDF cannot hold channels that start or pause at different times",
                        "Choose channels with the same gaps with --channels");
            }
        }
        // A rate such as 999.412 Hz has no exact record of eight characters, so one that is a millionth off will do.
        for (double tolerance : new double[] {1e-10, 1e-6}) {
            List<RecordPlan> plans = IntStream.rangeClosed(1, (int) Math.ceil(LONGEST_SECONDS * fastest.rate()))
                    .mapToDouble(samples -> samples / fastest.rate())
                    .mapToObj(seconds -> Numbers.rounded(
                            seconds,
                            7 - Math.max(1, String.valueOf((long) seconds).length())))
                    .filter(text -> timelines.stream()
                            .map(timeline -> timeline.rate() * Double.parseDouble(text))
                            .allMatch(samples ->
                                    samples > 0.5 && Math.abs(samples / Math.rint(samples) - 1) <= tolerance))
                    .distinct()
                    .map(text -> plan(text, onsets, timelines))
                    .filter(RecordPlan::fits)
                    .sorted(Comparator.comparingDouble(
                            plan -> plan.seconds() <= 1 ? 1 - plan.seconds() : plan.seconds()))
                    .toList();
            Optional<RecordPlan> best = plans.stream()
                    .filter(plan -> timelines.stream().allMatch(plan::isFilledBy))
                    .findFirst()
                    .or(() -> plans.stream().min(Comparator.comparingDouble(plan -> Math.abs(plan.seconds() - 0.1))));
            if (best.isPresent()) {
                return best.get();
            }
        }
        throw new InputException(
                "EDF's records cannot hold these rates and gaps",
                "Export as BrainVision, or choose channels of one rate with --channels");
    }

    private static RecordPlan plan(String duration, double[] onsets, List<Timeline> timelines) {
        RecordPlan plan = new RecordPlan(duration, onsets, new long[onsets.length]);
        Arrays.setAll(
                plan.records,
                s -> timelines.stream()
                        .mapToLong(timeline ->
                                Math.ceilDiv(timeline.stretches().get(s).count(), plan.samples(timeline)))
                        .max()
                        .orElseThrow());
        return plan;
    }

    double seconds() {
        return Double.parseDouble(duration);
    }

    int samples(Timeline timeline) {
        return (int) Math.round(timeline.rate() * seconds());
    }

    long total() {
        return Arrays.stream(records).sum();
    }

    boolean isFilledBy(Timeline timeline) {
        return timeline.samples() == total() * samples(timeline);
    }

    /** Padding must not run into the next stretch. */
    private boolean fits() {
        return total() <= (seconds() >= SHORTEST_USUAL_SECONDS ? MOST_RECORDS : MOST_SHORT_RECORDS)
                && IntStream.range(1, onsets.length)
                        .allMatch(s -> onsets[s - 1] + records[s - 1] * seconds() <= onsets[s] + 1e-6);
    }
}
