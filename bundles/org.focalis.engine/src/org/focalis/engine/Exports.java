package org.focalis.engine;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.focalis.core.InputException;
import org.focalis.core.io.Companions;
import org.focalis.core.report.ReportFormat;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;

/** Writes one table, report or picture to a file that the user has chosen. It appears whole or not at all. */
public final class Exports {
    private Exports() {}

    /** As XLSX if the name ends so, else as TSV. */
    public static void table(Schema schema, Consumer<Consumer<Row>> rows, Path target) {
        Drafts.write(target, true, List.of(), draft -> {
            if (Companions.extension(target).equals("xlsx")) {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft));
                        Workbook book = new Workbook(out, "Focalis", null)) {
                    WorkbookTable table = new WorkbookTable(book, schema.name(), schema);
                    copy(rows, table::add);
                    table.finish();
                }
            } else {
                try (TableFile table = new TableFile(draft, schema)) {
                    copy(rows, table::add);
                }
            }
        });
    }

    private static void copy(Consumer<Consumer<Row>> rows, StoredTable.RowWriter writer) throws IOException {
        try {
            rows.accept(row -> {
                try {
                    writer.write(row);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** That of the name's ending. */
    public static ReportFormat reportFormat(Catalog catalog, Path target) {
        List<ReportFormat> formats =
                catalog.reports().stream().map(Contribution::instance).toList();
        return formats.stream()
                .filter(known -> known.extension().equals(Companions.extension(target)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        target,
                        "a report cannot be written with this ending",
                        "End the name in "
                                + formats.stream()
                                        .map(known -> "." + known.extension())
                                        .collect(Collectors.joining(" or "))));
    }

    public static void report(Catalog catalog, Result result, Path target) {
        ReportFormat format = reportFormat(catalog, target);
        Drafts.write(target, true, result.recording().header().files(), draft -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                format.write(result, out);
            }
        });
    }

    public static void bytes(byte[] content, Path target) {
        Drafts.write(target, true, List.of(), draft -> Files.write(draft, content));
    }
}
