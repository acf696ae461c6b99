package org.focalis.engine;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.focalis.core.InputException;
import org.focalis.core.io.FileProblems;
import org.focalis.core.result.Column;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;

/**
 * A table of a finished result's folder.
 *
 * @param part whether it belongs to a result that the folder's own was made from
 * @param unchecked the checksum that it was written with, until the file has been found to have it; else empty
 */
record StoredTable(String analysis, boolean part, Path file, Schema schema, AtomicReference<String> unchecked) {
    /** The folder's own tables, then those of its parts. */
    static List<StoredTable> in(Path folder, boolean part) {
        try {
            JsonNode provenance = Json.read(folder.resolve(ResultFolder.PROVENANCE));
            if (provenance.path("format_version").asInt() > Provenance.FORMAT_VERSION) {
                throw new InputException(folder, "it holds a result of a newer Focalis", "Export it with that version");
            }
            List<StoredTable> tables = new ArrayList<>();
            for (JsonNode table : Json.read(folder.resolve(Conclusions.FILE)).path("tables")) {
                Schema schema = new Schema(
                        table.path("file").asText().replaceFirst("\\.tsv$", ""),
                        table.path("columns")
                                .valueStream()
                                .<Column<?>>map(StoredTable::column)
                                .toList());
                tables.add(new StoredTable(
                        provenance.path("analysis").asText(),
                        part,
                        folder.resolve(TableStore.fileName(schema)),
                        schema,
                        new AtomicReference<>(table.path("checksum").asText())));
            }
            for (Path inner : part ? List.<Path>of() : Folders.list(folder)) {
                tables.addAll(
                        Files.exists(inner.resolve(ResultFolder.PROVENANCE)) && !inner.endsWith("unfinished")
                                ? in(inner, true)
                                : List.of());
            }
            return tables;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(folder);
        }
    }

    private static Column<?> column(JsonNode entry) {
        String name = entry.path("name").asText();
        String title = entry.path("title").asText();
        return switch (entry.path("type").asText()) {
            case "real" -> Column.real(name, title, entry.path("unit").asText());
            case "whole" -> Column.whole(name, title);
            case "flag" -> Column.flag(name, title);
            default -> Column.text(name, title);
        };
    }

    @FunctionalInterface
    interface RowWriter {
        void write(Row row) throws IOException;
    }

    /** CRC-32C of the columns' names and types, and then of the file. */
    static String checksum(Path file, Schema schema) {
        CRC32C sum = new CRC32C();
        schema.columns()
                .forEach(column -> sum.update((column.name() + " "
                                + Conclusions.ColumnEntry.of(column).type() + "\n")
                        .getBytes(StandardCharsets.UTF_8)));
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    void copyTo(RowWriter writer) throws IOException {
        // A table that has lost rows still reads well, and would give lower rates without a sign.
        String written = Objects.requireNonNull(unchecked.get());
        if (!written.isEmpty() && !written.equals(checksum(file, schema))) {
            throw new InputException(
                    file,
                    file.getFileName() + " of " + analysis + " has changed since it was written",
                    "Restore it from a backup, or run the analysis again; edit only copies");
        }
        unchecked.set("");
        try (Stream<Row> rows = TableFile.rows(file, schema)) {
            for (Iterator<Row> source = rows.iterator(); source.hasNext(); ) {
                writer.write(source.next());
            }
        } catch (NoSuchFileException | CsvParseException | IllegalArgumentException e) {
            throw damaged(file);
        }
    }

    private static InputException damaged(Path path) {
        return new InputException(path, "this result is damaged, or was edited", "Run the analysis again");
    }
}
