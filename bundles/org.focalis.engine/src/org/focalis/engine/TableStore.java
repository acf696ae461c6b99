package org.focalis.engine;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.focalis.core.io.FileProblems;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** The tables of one result, as files. */
final class TableStore implements Tables {
    private final Supplier<Path> folder;
    private final Optional<StageSplit> split;
    private final List<Schema> finished = new CopyOnWriteArrayList<>();

    /** @param folder asked at each use, because a draft moves when it is published */
    TableStore(Supplier<Path> folder, Optional<StageSplit> split) {
        this.split = split;
        this.folder = folder;
    }

    static String fileName(Schema schema) {
        return schema.name() + ".tsv";
    }

    Batch batch() {
        return new Batch();
    }

    /** Tables that another process has finished in this folder. */
    void adopt(List<Schema> schemas) {
        schemas.stream().distinct().map(this::stored).forEach(finished::add);
    }

    @Override
    public List<Schema> schemas() {
        return List.copyOf(finished);
    }

    @Override
    public void forEach(String table, Consumer<Row> action) {
        Schema schema = schema(table).orElseThrow(() -> new IllegalArgumentException("There is no table " + table));
        try (Stream<Row> rows = TableFile.rows(file(schema), schema)) {
            rows.forEachOrdered(action);
        } catch (IOException e) {
            throw FileProblems.reading(file(schema), e);
        }
    }

    void revise(String table, Function<Row, Optional<Row>> revision) throws IOException {
        Schema schema = schema(table).orElseThrow(() -> new IllegalArgumentException("There is no table " + table));
        Path revised = folder.get().resolve(fileName(schema) + ".revised");
        try (Stream<Row> rows = TableFile.rows(file(schema), schema);
                TableFile out = new TableFile(revised, schema)) {
            for (Iterator<Row> kept =
                            rows.map(revision).flatMap(Optional::stream).iterator();
                    kept.hasNext(); ) {
                out.add(kept.next());
            }
        }
        Files.move(revised, file(schema), StandardCopyOption.REPLACE_EXISTING);
    }

    /** The table as it is stored: with the sleep stage of each row, where there is a hypnogram. */
    private Schema stored(Schema schema) {
        return split.map(stages -> stages.widened(schema)).orElse(schema);
    }

    private Path file(Schema schema) {
        return folder.get().resolve(fileName(schema));
    }

    /** Tables that are being written. They can be read once the batch is finished. */
    final class Batch implements TableSink, Closeable {
        private final Map<Schema, TableFile> open = new LinkedHashMap<>();

        @Override
        public void declare(Schema schema) {
            if (open.containsKey(schema)) {
                return;
            } else if (Stream.concat(finished.stream(), open.keySet().stream())
                    .anyMatch(other -> other.name().equals(schema.name()))) {
                throw new IllegalStateException("The table " + schema.name() + " is written twice");
            }
            try {
                open.put(schema, new TableFile(file(schema), stored(schema)));
            } catch (IOException e) {
                throw FileProblems.writing(file(schema), e);
            }
        }

        @Override
        public void add(Row row) {
            declare(row.schema());
            try {

                Objects.requireNonNull(open.get(row.schema()))
                        .add(split.map(stages -> stages.withStage(row)).orElse(row));
            } catch (IOException e) {
                throw FileProblems.writing(file(row.schema()), e);
            }
        }

        void finish() throws IOException {
            List<Schema> written =
                    open.keySet().stream().map(TableStore.this::stored).toList();
            close();
            for (Schema schema : written) {
                if (schema.has(Standard.ONSET)) {
                    OnsetSort.sort(file(schema), schema, OnsetSort.ROWS_IN_MEMORY);
                }
            }
            finished.addAll(written);
        }

        @Override
        public void close() throws IOException {
            for (Iterator<TableFile> files = open.values().iterator(); files.hasNext(); ) {
                TableFile file = files.next();
                files.remove();
                file.close();
            }
        }
    }
}
