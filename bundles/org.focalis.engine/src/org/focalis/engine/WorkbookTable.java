package org.focalis.engine;

import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.focalis.core.io.Words;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;

/** One table in a workbook, over as many sheets as its rows need. Text is stored as text, so a label such as =A1 is never a formula. */
final class WorkbookTable {
    private static final int ROWS_IN_A_SHEET = 1_048_576;
    private static final int ROWS_IN_MEMORY = 5000;

    private final Workbook book;
    private final String name;
    private final List<Column<?>> columns;
    private Worksheet sheet;
    private int row = 1;

    WorkbookTable(Workbook book, String name, Schema schema) {
        this.book = book;
        this.name = name;
        this.columns = schema.columns();
        this.sheet = open(book, name, columns);
    }

    private static Worksheet open(Workbook book, String name, List<Column<?>> columns) {
        Worksheet sheet = book.newWorksheet(name);
        for (int c = 0; c < columns.size(); c++) {
            sheet.value(0, c, columns.get(c).name());
            sheet.width(c, Math.max(14, columns.get(c).name().length() + 3));
            sheet.style(0, c).bold().set();
        }
        sheet.freezePane(0, 1);
        return sheet;
    }

    void add(Row cells) throws IOException {
        if (row == ROWS_IN_A_SHEET) {
            finish();
            sheet = open(book, name, columns);
            row = 1;
        }
        for (int c = 0; c < columns.size(); c++) {
            switch (cells.find(columns.get(c)).orElse(null)) {
                case Number number -> sheet.value(row, c, number);
                case Boolean flag -> sheet.value(row, c, flag);
                case String text -> sheet.value(row, c, Words.printable(text));
                case null, default -> {}
            }
        }
        if (++row % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }

    void finish() throws IOException {
        sheet.finish();
    }
}
