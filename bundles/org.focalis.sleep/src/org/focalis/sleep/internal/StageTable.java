package org.focalis.sleep.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Cells;
import org.focalis.core.io.ClockText;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.Words;
import org.focalis.core.sleep.SleepStage;

/**
 * The part of a file that lists stages.
 *
 * @param preamble the text above it
 * @param headings plain, one for each column; blank where there is none
 */
record StageTable(Path file, String preamble, List<String> headings, List<Sheet.Line> rows) {
    private static final Pattern STAGE_HEADING = Pattern.compile(".*(stag|stad|sleep|hypno|scor).*");
    private static final Pattern EVENT_HEADING =
            Pattern.compile("event|[eé]v[eé]nement|ereignis|trial_type|description|annotation|label|text|type");
    private static final Pattern AUTOMATIC = Pattern.compile(".*(^|_)(ai|auto|automatic|predicted|pred)(_|$).*");

    /** Of all the ways to split the file, the one that shows the most stages in the most columns. */
    static StageTable find(Path file) {
        List<List<Sheet.Line>> readings = Sheet.readings(file);
        StageTable best = readings.stream()
                .map(lines -> of(file, lines))
                .reduce((a, b) -> b.namedRows() > a.namedRows()
                                || (b.namedRows() == a.namedRows() && b.scoredRows() > a.scoredRows())
                        ? b
                        : a)
                .orElse(of(file, List.of()));
        // Blanks separate only where nothing else does, since they stand within dates and names too.
        return best.scoredRows() > 0 || readings.isEmpty()
                ? best
                : of(
                        file,
                        readings.getFirst().stream()
                                .map(line -> new Sheet.Line(
                                        line.number(), Cells.split(String.join(" ", line.cells()), Cells.BLANKS)))
                                .toList());
    }

    private static boolean isScore(String cell) {
        return StageNames.parse(cell).isPresent() || StageNames.code(cell).isPresent();
    }

    private static int width(Sheet.Line line) {
        int width = line.cells().size();
        while (width > 0 && line.cells().get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private static boolean holds(Sheet.Line line, Predicate<String> test) {
        for (String cell : line.cells()) {
            if (test.test(cell)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isNamed(String cell) {
        return StageNames.parse(cell).orElse(SleepStage.UNSCORED) != SleepStage.UNSCORED;
    }

    private static StageTable of(Path file, List<Sheet.Line> all) {
        List<Sheet.Line> lines = all.stream()
                .filter(line -> !line.cells().getFirst().startsWith("#"))
                .toList();
        if (lines.size() == 1 && lines.getFirst().cells().stream().allMatch(StageTable::isScore)) {
            lines = lines.getFirst().cells().stream()
                    .map(cell -> new Sheet.Line(all.getLast().number(), List.of(cell)))
                    .toList();
        }
        // A preamble may list the stages' names too, but not in rows as wide as the table's.
        int width = lines.stream()
                .filter(line -> holds(line, StageTable::isScore))
                .collect(Collectors.groupingBy(StageTable::width, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
        List<Sheet.Line> rows = lines.stream()
                .dropWhile(line -> width(line) != width
                        || !holds(
                                line,
                                cell -> isScore(cell) || ClockText.parse(cell).isPresent()))
                .toList();
        List<Sheet.Line> above = all.stream()
                .filter(line ->
                        rows.isEmpty() || line.number() < rows.getFirst().number())
                .toList();
        List<String> headings = above.reversed().stream()
                .limit(2)
                .filter(line -> width(line) >= width && !line.cells().getFirst().matches("[#\\[].*"))
                .map(line -> line.cells().stream().map(Sheet::plainHeading).toList())
                .findFirst()
                .orElse(List.of());
        List<String> padded = IntStream.range(0, Math.max(width, headings.size()))
                .mapToObj(i -> i < headings.size() ? headings.get(i) : "")
                .toList();
        return new StageTable(
                file,
                above.stream().map(line -> String.join(", ", line.cells())).collect(Collectors.joining("\n")),
                padded,
                rows);
    }

    private long namedRows() {
        return rows.stream().filter(row -> holds(row, StageTable::isNamed)).count();
    }

    /** Without names, a column that is headed as stages counts for more than a split that merely shows small numbers. */
    private long scoredRows() {
        long scored =
                rows.stream().filter(row -> holds(row, StageTable::isScore)).count();
        return scored * (headings.size() > 1 && headings.stream().anyMatch(STAGE_HEADING.asMatchPredicate()) ? 2 : 1);
    }

    static String cell(Sheet.Line row, int column) {
        return column < row.cells().size() ? row.cells().get(column) : "";
    }

    boolean listsEvents(int column) {
        return EVENT_HEADING.matcher(headings.get(column)).matches();
    }

    OptionalInt column(String heading) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).matches(heading))
                .findFirst();
    }

    /** An event column that names stages; else the one column of stages, where a person's scoring goes before a program's. */
    int stageColumn(Optional<String> wanted) {
        if (wanted.isPresent()) {
            return column(Pattern.quote(Sheet.plainHeading(wanted.get())))
                    .orElseThrow(() -> new InputException(
                            file,
                            "no column is headed " + Words.quoted(wanted.get()),
                            "Give --stage-column one of " + Words.list(headings)));
        }
        IntPredicate named = i -> rows.stream().anyMatch(row -> isNamed(cell(row, i)));
        IntPredicate coded = i -> !rows.isEmpty()
                && rows.stream().map(row -> cell(row, i)).allMatch(cell -> cell.isEmpty() || isScore(cell));
        List<Integer> candidates = Stream.<IntPredicate>of(
                        named.and(this::listsEvents),
                        named,
                        coded.and(i -> STAGE_HEADING.matcher(headings.get(i)).matches()),
                        coded.and(i -> i == headings.size() - 1 && headings.size() <= 3))
                .map(test ->
                        IntStream.range(0, headings.size()).filter(test).boxed().toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        "it has no column of sleep stages",
                        "Give a hypnogram with W, N1, N2, N3 and R, or their number codes"));
        List<Integer> byPeople = candidates.stream()
                .filter(i -> candidates.size() == 1
                        || !AUTOMATIC.matcher(headings.get(i)).matches())
                .toList();
        if (byPeople.size() != 1) {
            throw new InputException(
                    file,
                    "it has several columns of stages",
                    "Choose among "
                            + Words.list(candidates.stream().map(headings::get).toList()) + " with --stage-column");
        }
        return byPeople.getFirst();
    }
}
