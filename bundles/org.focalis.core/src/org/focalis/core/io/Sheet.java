package org.focalis.core.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.focalis.core.InputException;

/** A small table that a person typed or a spreadsheet saved. Title rows, blank rows and letter case do not matter. */
public record Sheet(Path file, List<String> headings, List<String> units, List<Line> lines) {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[](.*)[)\\]]");
    private static final int MOST_MEGABYTES = 16;
    private static final int MOST_TITLE_ROWS = 50;
    private static final Set<String> EMPTY = Set.of("", "n/a", "na", "nan", "-", "#n/a", "null");

    public Sheet(Path file, List<String> headings, List<Line> lines) {
        this(file, headings, Collections.nCopies(headings.size(), ""), lines);
    }

    /** A row, with its line in the file from 1. */
    public record Line(long number, List<String> cells) {}

    /**
     * @param keyHeadings the names of a column that must exist; the first row that holds one is the header
     */
    public static Sheet read(Path file, List<String> keyHeadings) {
        return readings(file).stream()
                .flatMap(lines -> headed(file, lines, keyHeadings).stream())
                .reduce((best, next) -> next.headings.size() > best.headings.size() ? next : best)
                .orElseThrow(() -> new InputException(
                        file, "no column is headed '" + keyHeadings.get(0) + "'", "Add a header row with that name"));
    }

    /** Whether the first bytes are those of a table that {@link #readings} can try. */
    public static boolean isWorkbook(byte[] head) {
        return Workbooks.isWorkbook(head);
    }

    /** The rows that are not blank: of each sheet of a workbook, or of a text as each separator splits it. */
    public static List<List<Line>> readings(Path file) {
        byte[] head = BinaryFile.head(file, 4096);
        if (!isWorkbook(head) && !TextFile.looksLikeText(head)) {
            throw new InputException(
                    file, "it is empty or not a table", "Save the sheet as XLSX, CSV or tab-separated text");
        }
        String text = isWorkbook(head) ? "" : TextFile.read(file, MOST_MEGABYTES);
        if (TextFile.isInAnotherCodePage(BinaryFile.head(file, 1 << 20)) && !isWorkbook(head)) {
            throw new InputException(
                    file,
                    "its letters are neither UTF-8, UTF-16 nor Windows-1252, and would be misread",
                    "Save it as UTF-8 or XLSX");
        }
        Stream<List<Line>> readings = isWorkbook(head)
                ? Workbooks.sheets(file).stream()
                : Stream.of('\t', ';', ',', '|').map(separator -> split(text, separator));
        return readings.map(lines -> lines.stream()
                        .filter(line -> line.cells.stream().anyMatch(cell -> !cell.isEmpty()))
                        .toList())
                .toList();
    }

    private static List<Line> split(String text, char separator) {
        try {
            return Cells.reader(separator).ofCsvRecord(text).stream()
                    .map(row -> new Line(row.getStartingLineNumber(), Cells.stripped(row.getFields())))
                    .toList();
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    private static Optional<Sheet> headed(Path file, List<Line> lines, List<String> keyHeadings) {
        for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_ROWS); i++) {
            List<String> headings =
                    lines.get(i).cells.stream().map(Sheet::plainHeading).toList();
            if (keyHeadings.stream().anyMatch(headings::contains)) {
                return Optional.of(headedBy(file, lines.get(i).cells, lines.subList(i + 1, lines.size())));
            }
        }
        return Optional.empty();
    }

    /** @param header the header row's cells as they were written */
    public static Sheet headedBy(Path file, List<String> header, List<Line> lines) {
        return new Sheet(
                file,
                header.stream().map(Sheet::plainHeading).toList(),
                header.stream()
                        .map(BRACKETED::matcher)
                        .map(unit -> unit.find() ? unit.group(1).strip().toLowerCase(Locale.ROOT) : "")
                        .toList(),
                lines);
    }

    /** For a column of times, by the unit in its heading's brackets; without one it holds seconds. */
    public double secondsPerUnit(List<String> names) {
        String unit = names.stream()
                .map(headings::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .map(units::get)
                .orElse("");
        return switch (unit) {
            case "ms", "msec", "milliseconds" -> 1e-3;
            case "us", "µs", "μs", "microseconds" -> 1e-6;
            case "min", "minutes" -> 60;
            case "h", "hours" -> 3600;
            case "sample", "samples", "points", "pts" ->
                throw new InputException(
                        file, "its times are counts of samples", "Divide them by the sampling rate, to give seconds");
            default -> 1;
        };
    }

    /** In lower case, without a unit in brackets, and with underscores between its words. */
    public static String plainHeading(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[(\\[].*[)\\]]", "")
                .strip()
                .replaceAll("[\\s-]+", "_");
    }

    /** The line's text under the first of these headings that exists, unless it is blank or {@code n/a}. */
    public Optional<String> text(Line line, List<String> names) {
        return names.stream()
                .map(headings::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .filter(column -> column < line.cells.size())
                .map(line.cells::get)
                .filter(cell -> !EMPTY.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /**
     * A cell's value.
     *
     * @param allowed completes "Write ...", for a cell that {@code parser} does not understand
     */
    public <T> Optional<T> value(Line line, List<String> names, Function<String, Optional<T>> parser, String allowed) {
        return text(line, names)
                .map(cell -> parser.apply(cell.toLowerCase(Locale.ROOT))
                        .orElseThrow(
                                () -> refusal(line, names.get(0) + " is " + Words.quoted(cell), "Write " + allowed)));
    }

    public InputException refusal(Line line, String cause, String remedy) {
        return new InputException(file, "in line " + line.number + ", " + cause, remedy);
    }
}
