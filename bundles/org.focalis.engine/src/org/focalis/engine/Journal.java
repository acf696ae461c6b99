package org.focalis.engine;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.focalis.core.analysis.Stage;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;

/** A stage's finished units, a line each in their order. A line that a kill, a full disk or a power cut has spoilt ends it. */
final class Journal implements Closeable {
    private static final int CHECK_DIGITS = 8;

    /** What one unit gave. */
    record Finished(List<Row> rows, List<String> warnings) {
        Finished declaredBy(Stage stage) {
            for (Row row : rows) {
                if (!stage.tables().contains(row.schema())) {
                    throw new IllegalStateException(
                            "The stage '" + stage.title() + "' did not declare the table " + row.schema());
                }
            }
            return this;
        }

        Line line(List<Schema> tables) {
            return new Line(
                    rows.stream().map(row -> tables.indexOf(row.schema())).toList(),
                    rows.stream().map(Row::cells).toList(),
                    warnings);
        }
    }

    /** @param tables for each row, its table's place in the stage */
    record Line(List<Integer> tables, List<List<String>> rows, List<String> warnings) {
        Finished finished(List<Schema> schemas) {
            return new Finished(
                    IntStream.range(0, rows.size())
                            .mapToObj(i -> new Row(schemas.get(tables.get(i)), rows.get(i)))
                            .toList(),
                    warnings);
        }
    }

    private final Path file;
    private final List<Schema> tables;
    private final RandomAccessFile out;

    Journal(Path file, List<Schema> tables) throws IOException {
        this.file = file;
        this.tables = tables;
        this.out = new RandomAccessFile(file.toFile(), "rw");
    }

    private static String check(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /** Gives how many there were. What is added next follows them. */
    int replay(Consumer<Finished> action) throws IOException {
        int units = 0;
        long sound = 0;
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            for (String text = in.readLine(); text != null; text = in.readLine(), units++) {
                long end = sound + text.getBytes(StandardCharsets.UTF_8).length + 1;
                if (end > out.length()
                        || text.length() < CHECK_DIGITS
                        || !text.startsWith(check(text.substring(CHECK_DIGITS)))) {
                    break;
                }
                Line line = Json.parse(text.substring(CHECK_DIGITS), file, Line.class, 0);
                action.accept(line.finished(tables));
                sound = end;
            }
        }
        out.setLength(sound);
        out.seek(sound);
        return units;
    }

    void add(Finished unit) throws IOException {
        String text = Json.line(unit.line(tables));
        out.write((check(text) + text + "\n").getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
