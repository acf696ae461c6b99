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
 * @param error the standard error of the value, if it is a mean; a consensus tests that against chance
 * @param specific whether a consensus may name a focus from it alone
 * @param needs what this line needs beyond the analysis's own needs
 */
public record Evidence(
        String kind,
        String title,
        Column<Double> value,
        Optional<Column<Long>> count,
        Optional<Column<Double>> error,
        boolean specific,
        List<Need> needs) {
    public Evidence {
        needs = List.copyOf(needs);
    }

    public Evidence(String kind, String title, Column<Double> value) {
        this(kind, title, value, Optional.empty(), Optional.empty(), true, List.of());
    }

    public Evidence counting(Column<Long> events) {
        return new Evidence(kind, title, value, Optional.of(events), error, specific, needs);
    }

    public Evidence within(Column<Double> standardError) {
        return new Evidence(kind, title, value, count, Optional.of(standardError), specific, needs);
    }

    /** For a value that tissue outside the focus raises too, by its spikes for instance. */
    public Evidence supporting() {
        return new Evidence(kind, title, value, count, error, false, needs);
    }

    public Evidence needing(Need... more) {
        return new Evidence(kind, title, value, count, error, specific, List.of(more));
    }
}
