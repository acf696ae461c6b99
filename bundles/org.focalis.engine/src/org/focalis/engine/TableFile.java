package org.focalis.engine;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;

/** A table as UTF-8 TSV with a header row. A cell with a tab, a quote or a line break is quoted, as BIDS asks. */
public final class TableFile implements Closeable {
    private final CsvWriter out;

    public TableFile(Path file, Schema schema) throws IOException {
        out = CsvWriter.builder()
                .fieldSeparator('\t')
                .lineDelimiter(LineDelimiter.LF)
                .build(file);
        out.writeRecord(schema.columns().stream().map(Column::name).toList());
    }

    /** The rows of a file that this class wrote. Close the stream. */
    static Stream<Row> rows(Path file, Schema schema) throws IOException {
        return CsvReader.builder().fieldSeparator('\t').skipEmptyLines(false).ofCsvRecord(file).stream()
                .skip(1)
                .map(line -> new Row(schema, line.getFields()));
    }

    public void add(Row row) throws IOException {
        try {
            out.writeRecord(row.cells());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
