package org.focalis.movement.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Plan;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.testkit.MemoryRecording;
import org.focalis.testkit.MemoryRun;

/** Noise with marks, and just enough of an engine to run an analysis on it. */
final class Session extends MemoryRun {
    static final int RATE = 128;

    final double[][] values;
    final List<Annotation> marks = new ArrayList<>();
    final List<Span> seizures = new ArrayList<>();

    Optional<Hypnogram> hypnogram = Optional.empty();
    ChannelKind kind = ChannelKind.SCALP;

    private final Timeline timeline;
    private final long seed;

    /** The channels are C1, C2 and so on, so the odd ones lie on the left. */
    Session(int channels, int runs, int secondsEach, long seed) {
        Timeline.Builder builder = new Timeline.Builder(RATE);
        IntStream.range(0, runs).forEach(run -> builder.add((double) run * secondsEach, (long) secondsEach * RATE));
        timeline = builder.build();
        this.seed = seed;
        SplittableRandom random = new SplittableRandom(seed);
        values = new double[channels][(int) timeline.samples()];
        Arrays.stream(values).forEach(channel -> Arrays.setAll(channel, _ -> random.nextGaussian()));
    }

    /** The names take turns. */
    Session marked(double first, double every, int count, double duration, String... names) {
        IntStream.range(0, count)
                .forEach(i -> marks.add(new Annotation(first + i * every, duration, names[i % names.length])));
        return this;
    }

    /** Multiplies a channel within the marks of a name. */
    Session scaled(int channel, String name, double factor) {
        marks.stream()
                .filter(mark -> mark.text().equals(name))
                .forEach(mark -> IntStream.range(
                                (int) (mark.onset() * RATE), (int) ((mark.onset() + mark.duration()) * RATE))
                        .forEach(i -> values[channel][i] *= factor));
        return this;
    }

    Session configured(Analysis analysis, String... typed) {
        said.clear();
        configure(
                analysis,
                Arrays.stream(typed)
                        .map(text -> text.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
        return this;
    }

    /** Draws the figures too, since they must stand whatever the result. */
    Session run(Analysis analysis, String... typed) {
        Recording recording = new MemoryRecording(header(), values);
        Plan plan = compute(analysis.plan(configured(analysis, typed)), recording);
        assertFalse(plan.figures(this, recording).isEmpty());
        plan.channelFigure(0, this, recording);
        return this;
    }

    void refuses(String cause, Analysis analysis, String... typed) {
        String message =
                assertThrows(InputException.class, () -> run(analysis, typed)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    Session says(String part) {
        assertSaid(part);
        return this;
    }

    /** The rows that hold all these cells. */
    List<Row> having(String table, String... cells) {
        return rows(table).stream()
                .filter(row -> row.cells().containsAll(List.of(cells)))
                .toList();
    }

    double number(String table, String column, String... cells) {
        Row row = having(table, cells).getFirst();
        return Double.parseDouble(row.cells()
                .get(row.schema().columns().stream().map(Column::name).toList().indexOf(column)));
    }

    @Override
    public Header header() {
        return Header.of(
                        "Noise",
                        IntStream.rangeClosed(1, values.length)
                                .mapToObj(c -> new Channel("C" + c, Channel.MICROVOLT, timeline).withKind(kind))
                                .toList())
                .withAnnotations(marks);
    }

    @Override
    public List<Span> spans(int channel) {
        return timeline.stretches().stream().map(timeline::span).toList();
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public List<Span> seizures() {
        return seizures;
    }

    @Override
    public Optional<Hypnogram> hypnogram() {
        return hypnogram;
    }
}
