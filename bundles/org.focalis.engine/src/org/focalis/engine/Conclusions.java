package org.focalis.engine;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Summary;
import org.focalis.core.result.Column;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Tables;

/** What an analysis's summary said, and the two small files that keep it. */
final class Conclusions implements Summary {
    static final String FILE = "result.json";

    private final TableSink batch;
    private final List<String> sentences = new ArrayList<>();
    private Optional<List<String>> focus = Optional.empty();

    record Finding(int formatVersion, List<String> focus, List<String> sentences) {}

    record Description(int formatVersion, String title, List<String> findings, List<TableEntry> tables) {}

    /** Of a description, what is not {@link StoredTable}'s to read. */
    @JsonIgnoreProperties("tables")
    record Said(int formatVersion, String title, List<String> findings) {}

    record TableEntry(String file, String checksum, List<ColumnEntry> columns) {}

    record ColumnEntry(String name, String title, String type, String unit) {
        static ColumnEntry of(Column<?> column) {
            String type = Map.of(Double.class, "real", Long.class, "whole", Boolean.class, "flag")
                    .getOrDefault(column.type(), "text");
            return new ColumnEntry(column.name(), column.title(), type, column.unit());
        }
    }

    private Conclusions(TableSink batch) {
        this.batch = batch;
    }

    static Conclusions of(Plan plan, Tables tables, TableSink batch) {
        Conclusions conclusions = new Conclusions(batch);
        plan.summarise(tables, conclusions);
        return conclusions;
    }

    List<String> sentences() {
        return List.copyOf(sentences);
    }

    /** Gives the names of the tables' files and of those that it wrote. */
    List<String> write(Path folder, Declaration declaration, Tables tables) throws IOException {
        List<TableEntry> entries = tables.schemas().stream()
                .map(schema -> new TableEntry(
                        TableStore.fileName(schema),
                        StoredTable.checksum(folder.resolve(TableStore.fileName(schema)), schema),
                        schema.columns().stream().map(ColumnEntry::of).toList()))
                .toList();
        Map<String, Record> documents = new LinkedHashMap<>();
        documents.put(FILE, new Description(Provenance.FORMAT_VERSION, declaration.title(), sentences, entries));
        focus.ifPresent(
                channels -> documents.put("finding.json", new Finding(Provenance.FORMAT_VERSION, channels, sentences)));
        for (Map.Entry<String, Record> document : documents.entrySet()) {
            Files.writeString(folder.resolve(document.getKey()), Json.text(document.getValue()));
        }
        return Stream.concat(entries.stream().map(TableEntry::file), documents.keySet().stream())
                .toList();
    }

    @Override
    public void add(Row row) {
        batch.add(row);
    }

    @Override
    public void declare(Schema schema) {
        batch.declare(schema);
    }

    @Override
    public void say(String sentence) {
        sentences.add(sentence);
    }

    @Override
    public void focus(List<String> channels) {
        focus = Optional.of(List.copyOf(channels));
    }
}
