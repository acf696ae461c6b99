package org.focalis.core.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.focalis.core.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an XLSX file as the text that a person sees in them. */
final class Workbooks {

    private static final int MOST_COLUMNS = 256;

    private Workbooks() {}

    static boolean isWorkbook(byte[] head) {
        return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
    }

    static List<List<Sheet.Line>> sheets(Path file) {
        try {
            WorkbookCensus.check(file);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
                List<List<Sheet.Line>> sheets = new ArrayList<>();
                for (org.dhatim.fastexcel.reader.Sheet sheet :
                        workbook.getSheets().toList()) {
                    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                        sheets.add(rows.map(Workbooks::line)
                                .filter(line -> !line.isBlank())
                                .toList());
                    }
                }
                return sheets;
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    file, "it is no XLSX workbook, or a damaged one", "Save the sheet again as XLSX or CSV");
        }
    }

    /** Up to its last text, since a sheet may be formatted far beyond its table. */
    private static Sheet.Line line(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells =
                row.stream().limit(MOST_COLUMNS).map(Workbooks::text).toList();
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return new Sheet.Line(row.getRowNum(), List.copyOf(cells.subList(0, end)));
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        Optional<Double> number =
                cell.getValue() instanceof BigDecimal value ? Optional.of(value.doubleValue()) : Optional.empty();
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.toString(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\[[^]hms]*]|\\[[^]]{3,}]|\\\\.", "")
                .toLowerCase(Locale.ROOT);
        boolean dated = (id >= 14 && id <= 22) || (id >= 45 && id <= 47) || format.matches(".*[hdys].*");
        if (number.isEmpty() || !dated) {
            return number.map(Numbers::exact)
                    .orElse(cell.getText())
                    .replace('\u00a0', ' ')
                    .strip();
        }
        // A spreadsheet counts days, so a clock time is a fraction of one.
        LocalTime time = LocalTime.MIDNIGHT.plus(Math.round(number.get() % 1 * 86_400_000), ChronoUnit.MILLIS);
        LocalDateTime exact = number.get() < 2
                ? LocalDateTime.MIN
                : LocalDateTime.of(1899, 12, 30, 0, 0).plus(Math.round(number.get() * 86_400_000), ChronoUnit.MILLIS);
        boolean from1904 = number.get() >= 2
                && cell.getType() == CellType.NUMBER
                && ChronoUnit.YEARS.between(exact, cell.asDate()) >= 3;
        return number.get() < 2
                ? DateTimeFormatter.ISO_LOCAL_TIME.format(time)
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(exact.plusDays(from1904 ? 1462 : 0));
    }
}
