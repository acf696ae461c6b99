package org.focalis.learning.internal.training;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.focalis.core.InputException;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.Words;
import org.focalis.learning.internal.events.FeatureTable;

/** Reads each patient's surgical outcome class, in whatever scale the user has. */
final class Outcomes {
    private static final List<String> OUTCOME = List.of("outcome", "outcome_class", "ilae", "engel");

    private Outcomes() {}

    static List<Optional<String>> read(Path file, List<String> patients, Consumer<String> warn) {
        Sheet sheet = Sheet.read(file, FeatureTable.PATIENT);
        if (OUTCOME.stream().noneMatch(sheet.headings()::contains)) {
            throw new InputException(file, "no column is headed 'outcome'", "Add one with each patient's class");
        }
        Map<String, String> known = new TreeMap<>(Gathering.ALIKE);
        Map<String, String> spellings = new TreeMap<>(Gathering.ALIKE);
        for (Sheet.Line line : sheet.lines()) {
            sheet.text(line, FeatureTable.PATIENT)
                    .ifPresent(patient -> sheet.text(line, OUTCOME).ifPresent(outcome -> {
                        if (!known.computeIfAbsent(patient, _ -> spellings.computeIfAbsent(outcome, first -> first))
                                .equalsIgnoreCase(outcome)) {
                            throw sheet.refusal(
                                    line,
                                    Words.quoted(patient) + " has a second outcome",
                                    "Keep one row for each patient");
                        }
                    }));
        }
        List<String> lacking =
                patients.stream().filter(patient -> !known.containsKey(patient)).toList();
        if (lacking.size() == patients.size()) {
            throw new InputException(
                    file,
                    "it has no outcome for any of " + Words.list(patients),
                    "Use those names in it, or name the inputs as NAME=FOLDER");
        } else if (!lacking.isEmpty()) {
            warn.accept("There is no outcome for " + Words.list(lacking) + ".");
        }
        return patients.stream()
                .map(patient -> Optional.ofNullable(known.get(patient)))
                .toList();
    }
}
