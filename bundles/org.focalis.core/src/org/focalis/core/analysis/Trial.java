package org.focalis.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.focalis.core.Span;
import org.focalis.core.figure.Figure;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.core.sleep.Hypnogram;

/**
 * An analysis run in memory, on one thread, over all of a short recording: for a test, or for the newest seconds of an
 * amplifier. It supplies no seizures, hypnogram or other results.
 */
public final class Trial {
    private final Recording recording;
    private final Map<Schema, List<Row>> rows = new LinkedHashMap<>();
    private final List<String> findings = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Tables tables = new Stored();
    private final Plan plan;

    /** @param typed texts by parameter name */
    public Trial(Analysis analysis, Recording recording, Map<String, String> typed) {
        this.recording = recording;
        this.plan = analysis.plan(new Whole(Settings.of(analysis.declaration().parameters(), typed)));
        plan.stages().forEach(this::run);
        plan.revision(tables)
                .ifPresent(revision ->
                        rows.replaceAll((schema, old) -> schema.name().equals(Standard.EVENTS.name())
                                ? old.stream()
                                        .flatMap(revision.andThen(Optional::stream))
                                        .toList()
                                : old));
        Batch conclusions = new Batch();
        plan.summarise(tables, conclusions);
        conclusions.finish();
    }

    public Tables tables() {
        return tables;
    }

    public List<String> findings() {
        return List.copyOf(findings);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<Figure> figures() {
        return plan.figures(tables, recording);
    }

    private void run(Stage stage) {
        Stage.Work work = stage.prepare().apply(tables);
        Batch batch = new Batch();
        stage.tables().forEach(batch::declare);
        for (int index = 0; index < work.units().size(); index++) {
            work.kernel().compute(new Input(index, work.units().get(index)), batch);
        }
        if (!stage.tables().containsAll(batch.added.keySet())) {
            throw new IllegalStateException("The stage '" + stage.title() + "' fills a table that it did not declare");
        }
        batch.finish();
    }

    private final class Batch implements Summary {
        private final Map<Schema, List<Row>> added = new LinkedHashMap<>();

        @Override
        public void declare(Schema schema) {
            added.computeIfAbsent(schema, key -> new ArrayList<>());
        }

        @Override
        public void add(Row row) {
            added.computeIfAbsent(row.schema(), key -> new ArrayList<>()).add(row);
        }

        @Override
        public void say(String sentence) {
            findings.add(sentence);
        }

        @Override
        public void focus(List<String> channels) {
            findings.add("Focus: " + String.join(", ", channels));
        }

        void finish() {
            added.forEach((schema, table) -> {
                if (tables.schema(schema.name()).isPresent()) {
                    throw new IllegalStateException("The table " + schema.name() + " is written twice");
                } else if (schema.has(Standard.ONSET)) {
                    table.sort(Comparator.comparingDouble(
                            row -> row.find(Standard.ONSET).orElse(Double.NaN)));
                }
                rows.put(schema, table);
            });
        }
    }

    private final class Stored implements Tables {
        @Override
        public List<Schema> schemas() {
            return List.copyOf(rows.keySet());
        }

        @Override
        public void forEach(String table, Consumer<Row> action) {
            Objects.requireNonNull(rows.get(schema(table)
                            .orElseThrow(() -> new IllegalArgumentException("There is no table " + table))))
                    .forEach(action);
        }
    }

    private final class Whole implements Context {
        private final Settings settings;

        Whole(Settings settings) {
            this.settings = settings;
        }

        @Override
        public Header header() {
            return recording.header();
        }

        @Override
        public List<Span> spans(int channel) {
            Channel own = header().channels().get(channel);
            return own.fault().isPresent()
                    ? List.of()
                    : own.timeline().stretches().stream()
                            .map(own.timeline()::span)
                            .toList();
        }

        @Override
        public List<Span> times() {
            return header().segments();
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
            return List.of();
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
            warnings.add(sentence);
        }
    }

    private final class Input implements UnitInput {
        private final int index;
        private final Unit unit;

        Input(int index, Unit unit) {
            this.index = index;
            this.unit = unit;
        }

        @Override
        public int index() {
            return index;
        }

        @Override
        public Unit unit() {
            return unit;
        }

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
                        if (pieces.size() != 1 || !unit.channels().contains(channel)) {
                            throw new IllegalStateException(
                                    unit.spans().get(span) + " is not one stretch of signal on a channel of the unit");
                        }
                        return pieces.get(0);
                    })
                    .toList();
        }

        @Override
        public void warn(String sentence) {
            warnings.add(sentence);
        }

        @Override
        public void checkCancelled() {
            // A trial is over before anyone could cancel it.
        }
    }
}
