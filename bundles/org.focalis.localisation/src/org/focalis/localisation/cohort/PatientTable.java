package org.focalis.localisation.cohort;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.focalis.core.InputException;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Location;
import org.focalis.engine.SavedResult;
import org.focalis.engine.StoredResult;

/** Reads the user's table: a row for each result, and one or several rows for each patient. */
final class PatientTable {
    private static final int MOST_ROWS = 10_000;
    private static final List<String> RESULT = List.of("result", "results", "result_folder", "folder", "result_dir");
    private static final List<String> NAME = List.of("patient", "participant_id", "patient_id", "subject", "id");
    private static final List<String> IMPLANTATION = List.of("implantation", "implantation_table", "implantation_file");

    /** These are counted over nights or seizures, so a patient may have several. */
    private static final Set<String> REPEATABLE =
            Set.of(SideCounts.ANALYSIS, SeizureContrasts.ANALYSIS, "quality.artefacts");

    private static final Pattern ILAE = Pattern.compile("(?:class ?)?(1a?|[2-6])(?:[.,]0+)?");
    private static final Pattern ENGEL = Pattern.compile("(?:class ?)?(iv|i{1,3}|[1-4])(?:[.,]0+|[ -]?([a-d]))?");

    private final Sheet sheet;
    private final Consumer<String> warn;

    private PatientTable(Sheet sheet, Consumer<String> warn) {
        this.sheet = sheet;
        this.warn = warn;
    }

    static List<Patient> read(Path file, Consumer<String> warn) {
        Sheet sheet = Sheet.read(file, RESULT);
        if (sheet.lines().isEmpty() || sheet.lines().size() > MOST_ROWS) {
            throw new InputException(
                    file,
                    "it has " + Words.count(sheet.lines().size(), "row"),
                    "Give 1 to " + MOST_ROWS + ", one for each result");
        }
        PatientTable table = new PatientTable(sheet, warn);
        table.refuseMissingFolders();
        Map<String, List<Sheet.Line>> byName = new LinkedHashMap<>();
        boolean named = NAME.stream().anyMatch(sheet.headings()::contains);
        for (Sheet.Line line : sheet.lines()) {
            String name = named
                    ? sheet.text(line, NAME)
                            .orElseThrow(() -> sheet.refusal(line, "the patient is empty", "Give an id on every row"))
                    : String.valueOf(byName.size() + 1);
            byName.computeIfAbsent(
                            byName.keySet().stream()
                                    .filter(name::equalsIgnoreCase)
                                    .findFirst()
                                    .orElse(name),
                            _ -> new ArrayList<>())
                    .add(line);
        }
        return byName.entrySet().stream()
                .map(entry -> table.patient(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** From the table's own folder. One that was typed on Windows is understood elsewhere too. */
    private Optional<Path> path(Sheet.Line line, List<String> column) {
        return sheet.text(line, column).map(text -> {
            try {
                Path typed = sheet.file().resolveSibling(text);
                return Files.exists(typed) ? typed : sheet.file().resolveSibling(text.replace('\\', '/'));
            } catch (InvalidPathException e) {
                throw sheet.refusal(line, Words.quoted(text) + " is no path", "Correct it");
            }
        });
    }

    private Path folder(Sheet.Line line) {
        return path(line, RESULT)
                .orElseThrow(() -> sheet.refusal(line, "the result is empty", "Name its folder, or remove the row"));
    }

    private void refuseMissingFolders() {
        List<String> missing = new ArrayList<>();
        for (Sheet.Line line : sheet.lines()) {
            Path folder = folder(line);
            if (!SavedResult.isResult(folder)) {
                missing.add(Words.printable(folder.toString())
                        + (Files.isDirectory(folder) ? " holds no finished result" : " is no folder") + " (line "
                        + line.number() + ")");
            }
            path(line, IMPLANTATION)
                    .filter(file -> !Files.isRegularFile(file))
                    .ifPresent(file ->
                            missing.add(Words.printable(file.toString()) + " is no file (line " + line.number() + ")"));
        }
        if (!missing.isEmpty()) {
            throw new InputException(
                    sheet.file(),
                    Words.list(missing),
                    "Give paths from the table's own folder, and localise each patient first");
        }
        Set<Path> seen = new HashSet<>();
        for (Sheet.Line line : sheet.lines()) {
            if (!seen.add(folder(line).toAbsolutePath().normalize())) {
                throw sheet.refusal(line, "the result is that of an earlier row", "List each result once");
            }
        }
    }

    /** What a patient's rows agree on. */
    private <T> Optional<T> single(List<Sheet.Line> lines, String what, Function<Sheet.Line, Optional<T>> cell) {
        List<T> values = lines.stream()
                .flatMap(line -> cell.apply(line).stream())
                .distinct()
                .toList();
        if (values.size() > 1) {
            throw sheet.refusal(
                    lines.getLast(), "the patient's rows differ in the " + what, "Give one for each patient");
        }
        return values.stream().findFirst();
    }

    private Patient patient(String name, List<Sheet.Line> lines) {
        List<List<StoredResult>> stored =
                lines.stream().map(line -> StoredResult.in(folder(line))).toList();
        List<StoredResult> tops = stored.stream().map(List::getFirst).toList();
        List<StoredResult> results = stored.stream().flatMap(List::stream).toList();
        Set<String> seen = new HashSet<>();
        for (StoredResult result : results) {
            String analysis = result.provenance().analysis();
            if (!seen.add(analysis) && !REPEATABLE.contains(analysis)) {
                throw sheet.refusal(
                        lines.getLast(),
                        "the patient has a second result of " + analysis,
                        "Analyse the patient's files together, in one run");
            }
        }
        Patient patient = new Patient(
                name,
                single(lines, "group", line -> sheet.text(line, List.of("group", "epilepsy", "lobe"))),
                single(lines, "outcome", line -> free(line, name)),
                single(
                        lines,
                        "side",
                        line -> sheet.value(
                                line, List.of("side", "hemisphere"), PatientTable::side, "L or R, or leave it empty")),
                single(lines, "implantation", line -> path(line, IMPLANTATION))
                        .or(() -> tops.stream()
                                .flatMap(top -> top.implantation().stream())
                                .findFirst()),
                tops,
                results);
        List<Channel> channels =
                tops.stream().flatMap(top -> patient.channels(top).stream()).toList();
        if (channels.stream()
                .noneMatch(channel -> channel.has(Contact.Mark.RESECTED) || channel.has(Contact.Mark.SEIZURE_ONSET))) {
            warn.accept(
                    "Patient " + name
                            + " has no channel that an implantation table marks as soz or resected, and is in no figure that needs one.");
        }
        patient.implantation()
                .map(file -> StoredResult.unseen(file, channels))
                .filter(unseen -> !unseen.isEmpty())
                .ifPresent(unseen -> warn.accept("Patient " + name
                        + " has marked contacts that are in no analysed channel: " + Words.list(unseen) + "."));
        return patient;
    }

    private static Optional<Location.Hemisphere> side(String word) {
        return Optional.of(word)
                .filter(text -> text.matches("l|left|r|right"))
                .map(text -> text.startsWith("l") ? Location.Hemisphere.LEFT : Location.Hemisphere.RIGHT);
    }

    private Optional<Boolean> free(Sheet.Line line, String name) {
        Function<String, Optional<Boolean>> ilae =
                text -> Optional.of(ILAE.matcher(text.replaceFirst("^ilae[ :-]*", "")))
                        .filter(Matcher::matches)
                        .map(found -> found.group(1).startsWith("1"));
        Function<String, Optional<Boolean>> engel = text -> Optional.of(
                        ENGEL.matcher(text.replaceFirst("^engel[ :-]*", "")))
                .filter(Matcher::matches)
                .map(found -> {
                    boolean first = found.group(1).matches("[i1]");
                    boolean wholly = found.group(2) == null || found.group(2).equals("a");
                    if (first && !wholly) {
                        warn.accept("Patient " + name
                                + " is in Engel's class I but not IA, and so not counted as free of seizures.");
                    }
                    return first && wholly;
                });
        return sheet.value(line, List.of("ilae", "ilae_outcome", "ilae_class"), ilae, "a class from 1 to 6")
                .or(() -> sheet.value(
                        line,
                        List.of("engel", "engel_outcome", "engel_class"),
                        engel,
                        "a class from I to IV, such as IA"))
                .or(() -> sheet.value(
                        line,
                        List.of("outcome"),
                        text -> ilae.apply(text).or(() -> engel.apply(text)),
                        "a class such as ILAE 1 or Engel IIB"));
    }
}
