package org.focalis.engine;

import java.util.function.Function;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** What tells an event from the others of its table, in the table's own spelling. */
public record EventKey(String onset, String duration, String channel, String type) {
    public static EventKey of(Row event) {
        Function<Column<?>, String> cell =
                column -> event.cells().get(event.schema().columns().indexOf(column));
        return new EventKey(
                cell.apply(Standard.ONSET),
                cell.apply(Standard.DURATION),
                cell.apply(Standard.CHANNEL),
                cell.apply(Standard.TRIAL_TYPE));
    }

    /** Whether the tables hold events that can be told apart. */
    public static boolean fits(Tables tables) {
        return tables.schema(Standard.EVENTS.name())
                .filter(schema -> schema.columns().containsAll(Standard.EVENTS.columns()))
                .isPresent();
    }
}
