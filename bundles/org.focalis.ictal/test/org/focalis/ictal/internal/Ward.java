package org.focalis.ictal.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Settings;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.analysis.Unit;
import org.focalis.core.analysis.UnitInput;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Column;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Tables;
import org.focalis.core.sleep.Hypnogram;
import org.focalis.testkit.MemoryRecording;
import org.junit.jupiter.api.Assertions;

/** Runs an analysis on signals in memory, as the engine would. */
final class Ward implements Context, Tables, Summary {
    final List<String> said = new ArrayList<>();
    final MemoryRecording recording;
    List<Span> artefacts = List.of();
    private final List<Span> seizures;
    private final Map<Schema, List<Row>> tables = new LinkedHashMap<>();
    private Settings settings = Settings.of(List.of(), Map.of());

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

    Plan plan(Analysis analysis, Map<String, String> typed) {
        settings = Settings.of(analysis.declaration().parameters(), typed);
        return analysis.plan(this);
    }

    Plan run(Analysis analysis, Map<String, String> typed) {
        tables.clear();
        Plan plan = plan(analysis, typed);
        for (Stage stage : plan.stages()) {
            stage.tables().forEach(this::declare);
            Stage.Work work = stage.prepare().apply(this);
            IntStream.range(0, work.units().size())
                    .forEach(i -> work.kernel()
                            .compute(new Input(recording, i, work.units().get(i)), this));
        }
        plan.summarise(this, this);
        return plan;
    }

    <T> List<T> column(String table, Column<T> column) {
        return rows(table).stream().map(row -> row.find(column).orElse(null)).toList();
    }

    private record Input(Recording recording, int index, Unit unit) implements UnitInput {
        @Override
        public List<Signal> read(int span) {
            return read(span, unit.channels());
        }

        @Override
        public List<Signal> read(int span, List<Integer> channels) {
            return channels.stream()
                    .map(c -> recording.read(c, unit.spans().get(span)))
                    .peek(pieces -> Assertions.assertEquals(1, pieces.size()))
                    .map(List::getFirst)
                    .toList();
        }

        @Override
        public void warn(String sentence) {}

        @Override
        public void checkCancelled() {}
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
    public List<Span> times() {
        return List.of(new Span(0, header().duration()));
    }

    @Override
    public Settings settings() {
        return settings;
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

    @Override
    public List<Result> results() {
        return List.of();
    }

    @Override
    public List<String> leftOut() {
        return List.of();
    }

    @Override
    public void warn(String sentence) {
        said.add(sentence);
    }

    @Override
    public void say(String sentence) {
        said.add(sentence);
    }

    @Override
    public void focus(List<String> channels) {}

    @Override
    public void declare(Schema schema) {
        tables.putIfAbsent(schema, new ArrayList<>());
    }

    @Override
    public void add(Row row) {
        declare(row.schema());
        tables.get(row.schema()).add(row);
    }

    @Override
    public List<Schema> schemas() {
        return List.copyOf(tables.keySet());
    }

    @Override
    public void forEach(String table, Consumer<Row> action) {
        tables.get(schema(table).orElseThrow()).forEach(action);
    }

    void assertSaid(String words) {
        Assertions.assertTrue(said.stream().anyMatch(sentence -> sentence.contains(words)), said::toString);
    }

    void assertRefuses(Analysis analysis, Map<String, String> typed, String words) {
        String message = Assertions.assertThrows(InputException.class, () -> plan(analysis, typed))
                .getMessage();
        Assertions.assertTrue(message.contains(words), message);
    }
}
