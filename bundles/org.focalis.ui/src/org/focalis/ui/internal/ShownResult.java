package org.focalis.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.engine.Outcome;

/**
 * A finished run, with the tables that the window lists.
 *
 * @param parts the result itself, then those that it was made from
 */
record ShownResult(Outcome outcome, List<Part> parts) {
    private static final int MOST_EVENTS = 200_000;

    /**
     * @param events the first of them, by onset
     * @param allEvents how many the table holds
     */
    record Part(Result result, List<Row> channels, List<Row> events, long allEvents) {}

    static ShownResult load(Outcome outcome) {
        return new ShownResult(
                outcome,
                Stream.concat(Stream.of(outcome.result()), outcome.result().parts().stream())
                        .map(ShownResult::part)
                        .toList());
    }

    List<Part> withEvents() {
        return parts.stream()
                .filter(part ->
                        part.result.tables().schema(Standard.EVENTS.name()).isPresent())
                .toList();
    }

    private static Part part(Result result) {
        Tables tables = result.tables();
        List<Row> events = new ArrayList<>();
        AtomicLong all = new AtomicLong();
        if (tables.schema(Standard.EVENTS.name()).isPresent()) {
            tables.forEach(Standard.EVENTS.name(), row -> {
                if (all.incrementAndGet() <= MOST_EVENTS) {
                    events.add(row);
                }
            });
        }
        List<Row> channels = tables.schema(Standard.CHANNELS.name())
                .map(schema -> Standard.byRank(tables.rows(schema.name())))
                .orElse(List.of());
        return new Part(result, channels, events, all.get());
    }
}
