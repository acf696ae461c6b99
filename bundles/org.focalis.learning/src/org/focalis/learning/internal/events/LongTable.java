package org.focalis.learning.internal.events;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.focalis.core.InputException;
import org.focalis.core.io.BinaryFile;
import org.focalis.core.io.Cells;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.TextFile;

/** Reads a user's table as {@link Sheet} does, and streams a text that is too long for that. */
final class LongTable {
    private static final long LONGEST_AT_ONCE = 4_000_000;
    private static final int MOST_TITLE_ROWS = 50;
    private static final int MOST_ROWS = 2_000_000;

    private final Path file;
    private final List<String> keys;
    private final BiConsumer<Sheet, Sheet.Line> action;
    private Optional<Sheet> head = Optional.empty();
    private char separator;

    private LongTable(Path file, List<String> keys, BiConsumer<Sheet, Sheet.Line> action) {
        this.file = file;
        this.keys = keys;
        this.action = action;
    }

    /** @param keys the names of a column that must exist */
    static void forEach(Path file, List<String> keys, BiConsumer<Sheet, Sheet.Line> action) {
        if (isShort(file)) {
            Sheet sheet = Sheet.read(file, keys);
            sheet.lines().forEach(line -> pass(sheet, line, action));
            return;
        }
        LongTable table = new LongTable(file, keys, action);
        TextFile.forEachLine(file, table::take);
        if (table.head.isEmpty()) {
            throw new InputException(
                    file, "no column is headed '" + keys.getFirst() + "'", "Add a header row with that name");
        }
    }

    /** Whether {@link Sheet} is to read it. */
    static boolean isShort(Path file) {
        return file.toFile().length() <= LONGEST_AT_ONCE || Sheet.isWorkbook(BinaryFile.head(file, 4096));
    }

    private static void pass(Sheet sheet, Sheet.Line line, BiConsumer<Sheet, Sheet.Line> action) {
        if (line.cells().stream().skip(sheet.headings().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw sheet.refusal(
                    line, "there are more cells than headings", "Check for decimal commas in a comma-separated file");
        }
        // Tables that were pasted together repeat their header.
        String first = Sheet.plainHeading(line.cells().getFirst().replace("\uFEFF", ""));
        if (first.isEmpty()
                || !first.equals(sheet.headings().getFirst())
                || !line.cells().stream().skip(1).map(Sheet::plainHeading).allMatch(sheet.headings()::contains)) {
            action.accept(sheet, line);
        } else if (!line.cells().stream()
                .skip(1)
                .map(Sheet::plainHeading)
                .toList()
                .equals(sheet.headings().subList(1, sheet.headings().size()))) {
            throw sheet.refusal(
                    line, "a second header has other columns than the first", "Give each table as a file of its own");
        }
    }

    private boolean take(long number, String text) {
        if (number > MOST_ROWS) {
            throw new InputException(file, "it has more than 2 million rows, the limit", "Give a part of it");
        } else if (head.isPresent()) {
            List<String> cells = Cells.split(text, separator);
            if (!cells.stream().allMatch(String::isEmpty)) {
                pass(head.get(), new Sheet.Line(number, cells), action);
            }
            return true;
        }
        for (char candidate : "\t;,|".toCharArray()) {
            List<String> headings = Cells.split(text, candidate).stream()
                    .map(Sheet::plainHeading)
                    .toList();
            if (headings.size() > 1 && keys.stream().anyMatch(headings::contains)) {
                head = Optional.of(new Sheet(file, headings, List.of()));
                separator = candidate;
                break;
            }
        }
        return number < MOST_TITLE_ROWS || head.isPresent();
    }
}
