package org.focalis.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.focalis.core.InputException;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.Words;
import org.focalis.engine.Inputs;

/** The patients of a batch. Paths count from the table's own folder. */
final class BatchTable {
    private static final List<String> RECORDING = List.of("recording", "recordings", "file", "files", "path");
    private static final List<String> PATIENT = List.of("patient", "participant_id", "subject", "id");

    /** @param inputs adds the row's own files to those that the command gives for all */
    record Entry(String patient, List<Path> files, UnaryOperator<Inputs> inputs) {}

    private BatchTable() {}

    static List<Entry> read(Path table) {
        Sheet sheet = Sheet.read(table, RECORDING);
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Sheet.Line line : sheet.lines()) {
            Function<String, Path> path = text -> {
                try {
                    return table.resolveSibling(text.strip().replace('\\', '/'));
                } catch (InvalidPathException e) {
                    throw sheet.refusal(line, Words.quoted(text) + " is no path", "Correct it");
                }
            };
            Function<String, Optional<Path>> file =
                    heading -> sheet.text(line, List.of(heading)).map(path);
            List<Path> files = Arrays.stream(sheet.text(line, RECORDING)
                            .orElseThrow(
                                    () -> sheet.refusal(line, "the recording is empty", "Give it, or remove the row"))
                            .split("\\|", 0))
                    .map(path)
                    .toList();
            String patient = sheet.text(line, PATIENT).orElse(String.valueOf(entries.size() + 1));
            if (!patient.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_ -]{0,63}")) {
                throw sheet.refusal(
                        line,
                        "the patient " + Words.quoted(patient) + " cannot name a folder",
                        "Use up to 64 letters, digits, spaces, hyphens and underscores");
            }
            Entry entry = new Entry(
                    patient,
                    files,
                    common -> new Inputs(
                            files,
                            common.options(),
                            file.apply("implantation").or(common::implantation),
                            file.apply("events").map(List::of).orElse(common.events()),
                            common.ignoreAnnotations(),
                            new Inputs.Scoring(
                                    file.apply("hypnogram").or(common.scoring()::file),
                                    common.scoring().offset(),
                                    common.scoring().settings())));
            if (entries.put(patient.toLowerCase(Locale.ROOT), entry) != null) {
                throw sheet.refusal(
                        line,
                        "the patient " + Words.quoted(patient) + " comes twice",
                        "Give each row its own id, or join a stay's files with |");
            }
        }
        if (entries.isEmpty()) {
            throw new InputException(table, "it names no recording", "Add a row for each patient");
        }
        return List.copyOf(entries.values());
    }
}
