package org.focalis.sleep.internal;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Numbers;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.core.sleep.SleepStage;

/** Collects scored stretches, and makes a hypnogram of them. */
final class Night {
    static final double USUAL_EPOCH = 30;

    /** Clock times are often rounded to the second. */
    private static final double ROUNDING_SECONDS = 1;

    /** @param duration NaN if the file gives none */
    private record Score(double onset, double duration, SleepStage stage) {}

    private final List<Score> scores = new ArrayList<>();

    void add(double onset, double duration, SleepStage stage) {
        if (!(Math.abs(onset) < Limits.SECONDS) || onset + duration > Limits.SECONDS + ROUNDING_SECONDS) {
            throw new InputException(
                    "a stage lies more than " + Limits.DAYS + " days from the start, the limit",
                    "Give its times in seconds, and one stay in a file");
        }
        scores.add(new Score(onset, duration > 0 ? duration : Double.NaN, stage));
    }

    boolean isScored() {
        return scores.stream().anyMatch(score -> score.stage != SleepStage.UNSCORED);
    }

    /** Without durations, a list that never repeats a stage marks changes, and a stage lasts until the next. */
    Hypnogram finish(Optional<LocalDateTime> start, Optional<LocalTime> timeOfDay, Optional<Double> statedEpoch) {
        if (!isScored()) {
            throw new InputException(
                    "it holds no sleep stages", "Give a hypnogram with W, N1, N2, N3 and R, or their number codes");
        }
        scores.sort(Comparator.comparingDouble(Score::onset));
        double epoch = statedEpoch.orElseGet(this::epoch);
        boolean changesOnly =
                IntStream.range(1, scores.size()).noneMatch(i -> scores.get(i).stage == scores.get(i - 1).stage);
        List<Hypnogram.Bout> bouts = new ArrayList<>();
        for (int i = 0; i < scores.size(); i++) {
            Score score = scores.get(i);
            double next = i + 1 < scores.size() ? scores.get(i + 1).onset : Double.POSITIVE_INFINITY;
            double end = !Double.isNaN(score.duration)
                    ? score.onset + score.duration
                    : changesOnly && i + 1 < scores.size() ? next : score.onset + epoch;
            if (end > next + ROUNDING_SECONDS && scores.get(i + 1).stage != score.stage) {
                throw new InputException(
                        "two stages are scored at " + Numbers.rounded(next, 0) + " s",
                        "Keep one scoring in the file, and check that its durations are seconds");
            }
            end = end > next - ROUNDING_SECONDS / 2 ? next : end;
            boolean continues = !bouts.isEmpty()
                    && bouts.getLast().stage() == score.stage
                    && bouts.getLast().span().end() == score.onset;
            bouts.add(new Hypnogram.Bout(
                    new Span(continues ? bouts.removeLast().span().onset() : score.onset, end), score.stage));
        }
        return new Hypnogram(start, start.map(LocalDateTime::toLocalTime).or(() -> timeOfDay), epoch, bouts);
    }

    /** The usual 30 s, unless most stretches are of another length that is no multiple of it. */
    private double epoch() {
        double commonest = IntStream.range(0, scores.size())
                .mapToDouble(i -> Double.isNaN(scores.get(i).duration) && i + 1 < scores.size()
                        ? scores.get(i + 1).onset - scores.get(i).onset
                        : scores.get(i).duration)
                .filter(length -> length > 0)
                .mapToObj(length -> Math.rint(length * 10) / 10)
                .collect(Collectors.groupingBy(length -> length, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(USUAL_EPOCH);
        return commonest % USUAL_EPOCH == 0 || commonest > 2 * USUAL_EPOCH ? USUAL_EPOCH : commonest;
    }
}
