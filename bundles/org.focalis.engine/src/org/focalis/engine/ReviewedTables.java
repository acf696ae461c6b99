package org.focalis.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.focalis.core.analysis.Plan;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** The tables of a reviewed result: the stages' from disk with the events as they stand now, and a new summary's in memory. */
final class ReviewedTables implements Tables, TableSink {
    private final Tables stored;
    private final List<Schema> fromStages;
    private final Function<Row, Optional<Row>> review;
    private final Optional<StageSplit> split;
    private final Map<Schema, List<Row>> summarised = new LinkedHashMap<>();

    /** @param review what stands in an event's place */
    ReviewedTables(Tables stored, Plan plan, Function<Row, Optional<Row>> review, Optional<StageSplit> split) {
        this.stored = stored;
        this.fromStages = plan.stages().stream()
                .flatMap(stage -> stage.tables().stream())
                .flatMap(schema -> stored.schema(schema.name()).stream())
                .toList();
        this.review = review;
        this.split = split;
    }

    @Override
    public List<Schema> schemas() {
        return Stream.concat(fromStages.stream(), summarised.keySet().stream()).toList();
    }

    @Override
    public void forEach(String table, Consumer<Row> action) {
        Schema schema = schema(table).orElseThrow(() -> new IllegalArgumentException("There is no table " + table));
        Consumer<Row> standing = table.equals(Standard.EVENTS.name())
                ? event -> review.apply(event).ifPresent(action)
                : action;
        if (summarised.containsKey(schema)) {
            summarised.get(schema).stream()
                    .sorted(Comparator.comparingDouble(row -> schema.has(Standard.ONSET)
                            ? row.find(Standard.ONSET).orElse(Double.POSITIVE_INFINITY)
                            : 0))
                    .forEachOrdered(standing);
        } else {
            stored.forEach(table, standing);
        }
    }

    @Override
    public void declare(Schema schema) {
        rowsOf(schema);
    }

    @Override
    public void add(Row row) {
        rowsOf(row.schema()).add(split.map(stages -> stages.withStage(row)).orElse(row));
    }

    private List<Row> rowsOf(Schema schema) {
        return summarised.computeIfAbsent(
                split.map(stages -> stages.widened(schema)).orElse(schema), _ -> new ArrayList<>());
    }
}
