package org.focalis.core.analysis;

import java.util.List;
import java.util.Optional;
import org.focalis.core.result.Column;

/**
 * A column of an analysis's channels table in which a higher value makes a channel more suspect.
 *
 * @param kind lines of one kind, such as {@code hfo}, share one vote in a consensus
 * @param title a few words for a column's head
 * @param count independent occurrences behind the value, if it is a rate; a consensus tests them against chance
 * @param needs what this line needs beyond the analysis's own needs
 */
public record Evidence(
        String kind, String title, Column<Double> value, Optional<Column<Long>> count, List<Need> needs) {
    public Evidence {
        needs = List.copyOf(needs);
    }

    public Evidence(String kind, String title, Column<Double> value) {
        this(kind, title, value, Optional.empty(), List.of());
    }

    public Evidence counting(Column<Long> events) {
        return new Evidence(kind, title, value, Optional.of(events), needs);
    }

    public Evidence needing(Need... more) {
        return new Evidence(kind, title, value, count, List.of(more));
    }
}
