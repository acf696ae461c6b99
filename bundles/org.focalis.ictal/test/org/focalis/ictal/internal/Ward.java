package org.focalis.ictal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Plan;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Column;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.testkit.MemoryRecording;
import org.focalis.testkit.MemoryRun;
import org.junit.jupiter.api.Assertions;

/** Runs an analysis on signals in memory, as the engine would. */
final class Ward extends MemoryRun {

    final MemoryRecording recording;
    List<Span> artefacts = List.of();
    private final List<Span> seizures;

    /** The channels are A1, A2 and so on, and each seizure lasts 30 s. */
    Ward(Timeline timeline, List<double[]> signals, double... onsets) {
        this.recording = new MemoryRecording(
                Header.of(
                        "Memory",
                        IntStream.rangeClosed(1, signals.size())
                                .mapToObj(c -> new Channel("A" + c, Channel.MICROVOLT, timeline))
                                .toList()),
                signals.toArray(double[][]::new));
        this.seizures = Arrays.stream(onsets)
                .mapToObj(onset -> new Span(onset, onset + 30))
                .toList();
    }

    static Ward of(double rate, List<double[]> signals, double... onsets) {
        return new Ward(Timeline.continuous(rate, signals.getFirst().length), signals, onsets);
    }

    /** Red noise from Park and Miller's generator. For 15 s from {@code from} its slow part is suppressed, under sines at 60 and 95 Hz. */
    static double[] signal(int rate, int seconds, long seed, double from, double size) {
        double[] values = new double[rate * seconds];
        long state = seed;
        double slow = 0;
        for (int i = 0; i < values.length; i++) {
            state = state * 48271 % Integer.MAX_VALUE;
            double white = (double) state / Integer.MAX_VALUE - 0.5;
            slow = 0.95 * slow + white;
            double t = (double) i / rate;
            values[i] = t >= from && t < from + 15
                    ? 3 * slow
                            + white
                            + size * (4 * Math.sin(2 * Math.PI * 60 * t) + 2 * Math.sin(2 * Math.PI * 95 * t))
                    : 10 * slow + white;
        }
        return values;
    }

    Plan run(Analysis analysis, Map<String, String> typed) {
        return compute(plan(analysis, typed), recording);
    }

    <T> List<T> column(String table, Column<T> column) {
        return rows(table).stream().map(row -> row.find(column).orElse(null)).toList();
    }

    @Override
    public Header header() {
        return recording.header();
    }

    @Override
    public List<Span> spans(int channel) {
        return Span.without(header().segments(), artefacts);
    }

    @Override
    public long seed() {
        return 0;
    }

    @Override
    public List<Span> seizures() {
        return seizures;
    }

    @Override
    public Optional<Hypnogram> hypnogram() {
        return Optional.empty();
    }

    void assertRefuses(Analysis analysis, Map<String, String> typed, String words) {
        String message = Assertions.assertThrows(InputException.class, () -> plan(analysis, typed))
                .getMessage();
        Assertions.assertTrue(message.contains(words), message);
    }
}
