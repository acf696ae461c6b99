package org.focalis.localisation.cohort;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Location;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.engine.StoredResult;

/**
 * @param free of seizures after surgery, if that is known
 * @param side of the seizures, if the table gives it
 * @param tops the results that the table names
 * @param results these and their parts
 */
record Patient(
        String name,
        Optional<String> group,
        Optional<Boolean> free,
        Optional<Location.Hemisphere> side,
        Optional<Path> implantation,
        List<StoredResult> tops,
        List<StoredResult> results) {
    static final String CONSENSUS = "localise";

    List<StoredResult> all(String analysis) {
        return results.stream()
                .filter(result -> result.provenance().analysis().equals(analysis))
                .toList();
    }

    List<Channel> channels(StoredResult result) {
        return result.channels(implantation);
    }

    /** The names of a result's channels that have the first of these marks that any has. */
    Set<String> marked(StoredResult result, Contact.Mark... marks) {
        List<Channel> channels = channels(result);
        return Arrays.stream(marks)
                .map(mark -> channels.stream()
                        .filter(channel -> channel.has(mark))
                        .map(Channel::name)
                        .collect(Collectors.toSet()))
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse(Set.of());
    }

    /** None if the result lacks the table or one of the columns. */
    static List<Row> rows(StoredResult result, String table, Column<?>... needed) {
        return result.tables()
                .schema(table)
                .filter(schema -> Arrays.stream(needed).allMatch(schema::has))
                .map(_ -> result.tables().rows(table))
                .orElse(List.of());
    }
}
