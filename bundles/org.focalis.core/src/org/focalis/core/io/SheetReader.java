package org.focalis.core.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;

/** A table whose header has been found, and whose rows come one by one, so that a text may have millions. */
public final class SheetReader {
    private static final int MOST_TITLE_ROWS = 50;

    private final Sheet head;
    private final int above;
    private final List<Sheet.Line> loaded;
    private final Optional<DelimitedText> text;

    /** @param loaded all rows of a workbook's sheet, or the first of a text */
    private SheetReader(Path file, List<Sheet.Line> loaded, int header, Optional<DelimitedText> text) {
        this.head = Sheet.headedBy(file, loaded.get(header).cells(), List.of());
        this.above = header + 1;
        this.loaded = loaded;
        this.text = text;
    }

    /** @param keyHeadings the names of a column that must exist; the first row that holds one is the header, and the widest reading wins */
    public static SheetReader open(Path file, List<String> keyHeadings) {
        Stream<SheetReader> readings = Sheet.isWorkbook(BinaryFile.head(file, 4))
                ? Workbooks.sheets(file).stream().flatMap(lines -> headed(file, lines, keyHeadings, Optional.empty()))
                : DelimitedText.readings(file).stream()
                        .flatMap(text -> headed(file, text.first(MOST_TITLE_ROWS), keyHeadings, Optional.of(text)));
        return readings.reduce((best, next) ->
                        next.head.headings().size() > best.head.headings().size() ? next : best)
                .orElseThrow(() -> new InputException(
                        file, "no column is headed '" + keyHeadings.get(0) + "'", "Add a header row with that name"));
    }

    private static Stream<SheetReader> headed(
            Path file, List<Sheet.Line> lines, List<String> keyHeadings, Optional<DelimitedText> text) {
        return IntStream.range(0, Math.min(lines.size(), MOST_TITLE_ROWS))
                .filter(i ->
                        lines.get(i).cells().stream().map(Sheet::plainHeading).anyMatch(keyHeadings::contains))
                .limit(1)
                .mapToObj(i -> new SheetReader(file, lines, i, text));
    }

    /** Without rows. */
    public Sheet head() {
        return head;
    }

    /** A quick count of the rows, which is above {@code most} just if there are more. */
    public long rows(long most) {
        return (text.isEmpty() ? loaded.size() : Census.lines(head.file(), most + above, c -> true)) - above;
    }

    /** For a table of events, which is refused at once if it takes those that there are already past the limit. */
    public void forEachEvent(long already, Consumer<Sheet.Line> action) {
        Limits.events(head.file(), already + rows(Limits.EVENTS - already));
        forEach(action);
    }

    public void forEach(Consumer<Sheet.Line> action) {
        if (text.isEmpty()) {
            loaded.subList(above, loaded.size()).forEach(action);
            return;
        }
        long header = loaded.get(above - 1).number();
        Optional<InputException> fault = text.get().scan(line -> {
            if (line.number() > header) {
                action.accept(line);
            }
            return true;
        });
        if (fault.isPresent()) {
            throw fault.get();
        }
    }
}
