package org.focalis.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.focalis.core.InputException;
import org.focalis.core.io.Companions;
import org.focalis.core.io.Words;
import org.focalis.core.report.ReportFormat;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;

/** Writes a finished result as an XLSX workbook, or its events as a BIDS table. */
public record ResultExport(Path folder, Path target, boolean force) {
    private static final Column<String> ANALYSIS = Column.text("analysis", "The analysis that found it");

    /** Gives what it wrote. */
    public List<Path> run() {
        List<StoredTable> tables = StoredTable.in(folder, false);
        List<Path> inputs =
                tables.stream().map(StoredTable::file).filter(Files::exists).toList();
        return switch (Companions.extension(target)) {
            case "xlsx" -> Drafts.write(target, force, inputs, draft -> workbook(tables, draft));
            case "tsv" ->
                Drafts.write(
                        target,
                        force,
                        inputs,
                        draft -> events(
                                tables.stream()
                                        .filter(table -> table.schema().name().equals(Standard.EVENTS.name()))
                                        .toList(),
                                draft));
            default ->
                throw new InputException(
                        target,
                        "a result cannot be written with this ending",
                        "End the name in .xlsx, in .tsv for BIDS events, or in .pdf or .html for the events' figures");
        };
    }

    private void workbook(List<StoredTable> tables, Path draft) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft));
                Workbook book = new Workbook(out, "Focalis", null)) {
            Worksheet about = book.newWorksheet("about");
            JsonNode provenance = Json.read(folder.resolve(ResultFolder.PROVENANCE));
            List<String> lines = Stream.of(
                            Stream.of(ReportFormat.DISCLAIMER),
                            Stream.of("This recording is simulated.")
                                    .filter(_ -> provenance.path("simulated").asBoolean()),
                            Json.read(folder.resolve(Conclusions.FILE))
                                    .path("findings")
                                    .valueStream()
                                    .map(JsonNode::asText),
                            provenance.path("warnings").valueStream().map(warning -> "Warning: " + warning.asText()))
                    .flatMap(Function.identity())
                    .toList();
            IntStream.range(0, lines.size()).forEach(row -> about.value(row, 0, Words.printable(lines.get(row))));
            about.finish();
            for (StoredTable table : tables) {
                WorkbookTable sheets = new WorkbookTable(
                        book,
                        (table.part() ? table.analysis() + " " : "")
                                + table.schema().name(),
                        table.schema());
                table.copyTo(sheets::add);
                sheets.finish();
            }
        }
    }

    /** The events of every part in one table, with the JSON sidecar that explains its columns. */
    private void events(List<StoredTable> tables, Path draft) throws IOException {
        if (tables.isEmpty()) {
            throw new InputException(folder, "this result has no events", "Export it as .xlsx");
        }
        Schema schema = new Schema(
                "events",
                Stream.concat(tables.stream().flatMap(table -> table.schema().columns().stream()), Stream.of(ANALYSIS))
                        .distinct()
                        .toList());
        try (TableFile out = new TableFile(draft, schema)) {
            for (StoredTable table : tables) {
                int[] places = schema.columns().stream()
                        .mapToInt(table.schema().columns()::indexOf)
                        .toArray();
                table.copyTo(row -> out.add(new Row(
                                schema,
                                Arrays.stream(places)
                                        .mapToObj(place -> place < 0
                                                ? Row.MISSING
                                                : row.cells().get(place))
                                        .toList())
                        .with(ANALYSIS, table.analysis())));
            }
        }
        OnsetSort.sort(draft, schema, OnsetSort.ROWS_IN_MEMORY);
        Map<String, Map<String, String>> sidecar = new LinkedHashMap<>();
        schema.columns()
                .forEach(column -> sidecar.put(
                        column.name(),
                        new TreeMap<>(
                                column.unit().isEmpty()
                                        ? Map.of("Description", column.title())
                                        : Map.of("Description", column.title(), "Units", column.unit()))));
        Files.writeString(draft.resolveSibling(Companions.baseName(draft) + ".json"), Json.text(sidecar));
    }
}
