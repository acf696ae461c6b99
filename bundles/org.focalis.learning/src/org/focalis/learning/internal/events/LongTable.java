package org.focalis.learning.internal.events;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Sheet;
import org.focalis.core.io.SheetReader;

/** Streams a user's table, or several that were pasted together. */
final class LongTable {
    private static final int MOST_ROWS = 2_000_000;

    private LongTable() {}

    /** @param keys the names of a column that must exist */
    static void forEach(Path file, List<String> keys, BiConsumer<Sheet, Sheet.Line> action) {
        SheetReader table = SheetReader.open(file, keys);
        Limits.count(file, table.rows(MOST_ROWS), MOST_ROWS, "rows", "Give a part of it");
        table.forEach(line -> pass(table.head(), line, action));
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
}
