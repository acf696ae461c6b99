package org.focalis.core.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Splits delimited text. */
public final class Cells {
    /** Stands for any run of blanks. */
    public static final char BLANKS = ' ';

    private static final Pattern RUN_OF_BLANKS = Pattern.compile("\\s+");

    private Cells() {}

    /** The cells of one line, unquoted and stripped. */
    public static List<String> split(String line, char separator) {
        if (line.indexOf('"') >= 0) {
            try {
                List<String> cells =
                        stripped(reader(separator).ofSingleCsvRecord(line).getFields());
                return separator == BLANKS
                        ? cells.stream().filter(cell -> !cell.isEmpty()).toList()
                        : cells;
            } catch (CsvParseException e) {
                return List.of(line);
            }
        }
        // Recordings have millions of lines and no quotes.
        if (separator == BLANKS) {
            return List.of(RUN_OF_BLANKS.split(line.strip()));
        }
        List<String> cells = new ArrayList<>();
        int from = 0;
        for (int to = line.indexOf(separator); to >= 0; to = line.indexOf(separator, from)) {
            cells.add(strip(line.substring(from, to)));
            from = to + 1;
        }
        cells.add(strip(line.substring(from)));
        return cells;
    }

    static CsvReader.CsvReaderBuilder reader(char separator) {
        // The parser offers only one of the last two at a time, and tabs and blanks are white space to it.
        boolean spaced = separator == ',' || separator == ';';
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!spaced)
                .trimWhitespacesAroundQuotes(spaced);
    }

    static List<String> stripped(List<String> cells) {
        String[] plain = new String[cells.size()];
        Arrays.setAll(plain, i -> strip(cells.get(i)));
        return List.of(plain);
    }

    private static String strip(String cell) {
        return cell.replace('\u00a0', ' ').strip();
    }
}
