package org.focalis.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Settings;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.analysis.Unit;
import org.focalis.core.analysis.UnitInput;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Tables;

/** Just enough of an engine for an analysis's own tests, which choose its seizures, stages and spans. */
public abstract class MemoryRun implements Context, Tables, Summary {
    /** Findings and warnings. */
    public final List<String> said = new ArrayList<>();

    private final Map<Schema, List<Row>> tables = new LinkedHashMap<>();
    private Settings settings = Settings.of(List.of(), Map.of());

    protected void configure(Analysis analysis, Map<String, String> typed) {
        tables.clear();
        settings = Settings.of(analysis.declaration().parameters(), typed);
    }

    public Plan plan(Analysis analysis, Map<String, String> typed) {
        configure(analysis, typed);
        return analysis.plan(this);
    }

    protected Plan compute(Plan plan, Recording recording) {
        for (Stage stage : plan.stages()) {
            Stage.Work work = stage.prepare().apply(this);
            stage.tables().forEach(this::declare);
            for (int i = 0; i < work.units().size(); i++) {
                work.kernel().compute(new Input(recording, i, work.units().get(i), said), this);
            }
        }
        plan.summarise(this, this);
        return plan;
    }

    public void assertSaid(String words) {
        assertTrue(said.stream().anyMatch(sentence -> sentence.contains(words)), said::toString);
    }

    private record Input(Recording recording, int index, Unit unit, List<String> said) implements UnitInput {
        @Override
        public List<Signal> read(int span) {
            return read(span, unit.channels());
        }

        @Override
        public List<Signal> read(int span, List<Integer> channels) {
            return channels.stream()
                    .map(channel -> {
                        List<Signal> pieces =
                                recording.read(channel, unit.spans().get(span));
                        assertEquals(1, pieces.size());
                        return pieces.get(0);
                    })
                    .toList();
        }

        @Override
        public void warn(String sentence) {
            said.add(sentence);
        }

        @Override
        public void checkCancelled() {
            // Nobody cancels a test.
        }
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
    public void focus(List<String> channels) {
        fail("Only localise names a focus");
    }

    @Override
    public void declare(Schema schema) {
        tables.putIfAbsent(schema, new ArrayList<>());
    }

    @Override
    public void add(Row row) {
        tables.computeIfAbsent(row.schema(), schema -> new ArrayList<>()).add(row);
    }

    @Override
    public List<Schema> schemas() {
        return List.copyOf(tables.keySet());
    }

    @Override
    public void forEach(String table, Consumer<Row> action) {
        Objects.requireNonNull(tables.get(schema(table).orElseThrow())).forEach(action);
    }
}
