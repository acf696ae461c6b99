package org.focalis.core.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.focalis.core.InputException;

/** A text as one separator splits it. */
record DelimitedText(Path file, char separator) {
    /** Read after the file as a row of its own, which only a quote that is never closed can swallow. */
    private static final String END = "\u0003";

    /** One for each usual separator. */
    static List<DelimitedText> readings(Path file) {
        byte[] head = BinaryFile.head(file, 1 << 20);
        if (!TextFile.looksLikeText(Arrays.copyOf(head, Math.min(head.length, 4096)))) {
            throw new InputException(
                    file, "it is empty or not a table", "Save the sheet as XLSX, CSV or tab-separated text");
        } else if (TextFile.isInAnotherCodePage(head)) {
            throw new InputException(
                    file,
                    "its letters are neither UTF-8, UTF-16 nor Windows-1252, and would be misread",
                    "Save it as UTF-8 or XLSX");
        }
        String text = TextFile.decode(head);
        return Stream.of('\t', ';', ',', '|')
                .filter(separator -> separator == '\t' || text.indexOf(separator) >= 0)
                .map(separator -> new DelimitedText(file, separator))
                .toList();
    }

    /** The first rows that are not blank, as far as this separator can split them. */
    List<Sheet.Line> first(int most) {
        List<Sheet.Line> lines = new ArrayList<>();
        scan(line -> lines.add(line) && lines.size() < most);
        return lines;
    }

    /** Streams the rows that are not blank while the visitor asks for more, and says what kept it from the end. */
    Optional<InputException> scan(Predicate<Sheet.Line> visitor) {
        long number = 0;
        try (Reader text = TextFile.reader(file, "\n" + END)) {
            for (Iterator<CsvRecord> rows =
                            Cells.reader(separator).ofCsvRecord(text).iterator();
                    rows.hasNext(); ) {
                CsvRecord row = rows.next();
                number = row.getStartingLineNumber();
                if (row.getField(row.getFieldCount() - 1).endsWith(END) && !rows.hasNext()) {
                    return row.getField(0).equals(END) && row.getFieldCount() == 1
                            ? Optional.empty()
                            : Optional.of(new InputException(
                                    file, "a quote in line " + number + " is never closed", "Close or remove it"));
                }
                Sheet.Line line = new Sheet.Line(number, Cells.stripped(row.getFields()));
                if (!line.isBlank() && !visitor.test(line)) {
                    break;
                }
            }
            return Optional.empty();
        } catch (CsvParseException e) {
            return Optional.of(new InputException(
                    file,
                    "the row after line " + number + " has a stray quote or is too long",
                    "Correct it, or save the sheet again"));
        } catch (UncheckedIOException e) {
            throw FileProblems.reading(file, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }
}
