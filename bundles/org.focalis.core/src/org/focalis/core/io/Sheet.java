package org.focalis.core.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.focalis.core.InputException;

/** A small table that a person typed or a spreadsheet saved. Title rows, blank rows and letter case do not matter. */
public record Sheet(Path file, List<String> headings, List<String> units, List<Line> lines) {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[](.*)[)\\]]");
    private static final int LONGEST_HEADING = 500;
    private static final Set<String> EMPTY = Set.of("", "n/a", "na", "nan", "-", "#n/a", "null");

    public Sheet(Path file, List<String> headings, List<Line> lines) {
        this(file, headings, Collections.nCopies(headings.size(), ""), lines);
    }

    /** A row, with its line in the file from 1. */
    public record Line(long number, List<String> cells) {
        boolean isBlank() {
            for (String cell : cells) {
                if (!cell.isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    /**
     * @param keyHeadings the names of a column that must exist; the first row that holds one is the header
     */
    public static Sheet read(Path file, List<String> keyHeadings) {
        if (!isWorkbook(BinaryFile.head(file, 4))) {
            Census.text(file);
        }
        SheetReader reader = SheetReader.open(file, keyHeadings);
        List<Line> lines = new ArrayList<>();
        reader.forEach(lines::add);
        return new Sheet(file, reader.head().headings, reader.head().units, Collections.unmodifiableList(lines));
    }

    /** Whether the first bytes are those of a table that {@link #readings} can try. */
    public static boolean isWorkbook(byte[] head) {
        return Workbooks.isWorkbook(head);
    }

    /** The rows that are not blank: of each sheet of a workbook, or of a text as each separator splits it. */
    public static List<List<Line>> readings(Path file) {
        if (isWorkbook(BinaryFile.head(file, 4))) {
            return Workbooks.sheets(file);
        }
        Census.text(file);
        List<List<Line>> readings = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        for (DelimitedText text : DelimitedText.readings(file)) {
            List<Line> lines = new ArrayList<>();
            text.scan(lines::add).ifPresentOrElse(faults::add, () -> readings.add(lines));
        }
        if (readings.isEmpty()) {
            throw faults.get(0);
        }
        return readings;
    }

    /** @param header the header row's cells as they were written */
    static Sheet headedBy(Path file, List<String> header, List<Line> lines) {
        return new Sheet(
                file,
                header.stream().map(Sheet::plainHeading).toList(),
                header.stream()
                        .map(heading -> BRACKETED.matcher(shortened(heading)))
                        .map(unit -> unit.find() ? unit.group(1).strip().toLowerCase(Locale.ROOT) : "")
                        .toList(),
                lines);
    }

    /** For a column of times, by the unit in its heading's brackets; without one it holds seconds. */
    public double secondsPerUnit(List<String> names) {
        int column = column(names);
        String unit = column < 0 ? "" : units.get(column);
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
        return shortened(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[(\\[].*[)\\]]", "")
                .strip()
                .replaceAll("[\\s-]+", "_");
    }

    /** The line's text under the first of these headings that exists, unless it is blank or {@code n/a}. */
    public Optional<String> text(Line line, List<String> names) {
        int column = column(names);
        String cell = column < 0 || column >= line.cells.size() ? "" : line.cells.get(column);
        return EMPTY.contains(cell.toLowerCase(Locale.ROOT)) ? Optional.empty() : Optional.of(cell);
    }

    private int column(List<String> names) {
        for (String name : names) {
            int column = headings.indexOf(name);
            if (column >= 0) {
                return column;
            }
        }
        return -1;
    }

    /** The patterns take the square of a text's length. */
    private static String shortened(String heading) {
        return heading.substring(0, Math.min(heading.length(), LONGEST_HEADING));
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
