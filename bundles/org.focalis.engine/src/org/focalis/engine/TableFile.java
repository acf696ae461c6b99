package org.focalis.engine;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;

/** A table as UTF-8 TSV with a header row. A cell with a tab, a quote or a line break is quoted, as BIDS asks. */
public final class TableFile implements Closeable {
    private final CsvWriter out;

    public TableFile(Path file, Schema schema) throws IOException {
        out = open(new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8), schema);
    }

    private static CsvWriter open(Writer target, Schema schema) {
        return CsvWriter.builder()
                .fieldSeparator('\t')
                .lineDelimiter(LineDelimiter.LF)
                .build(target)
                .writeRecord(schema.columns().stream().map(Column::name).toList());
    }

    /** A small table's whole file. */
    public static String text(Schema schema, Stream<Row> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = open(text, schema)) {
            rows.forEachOrdered(row -> writer.writeRecord(row.cells()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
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
