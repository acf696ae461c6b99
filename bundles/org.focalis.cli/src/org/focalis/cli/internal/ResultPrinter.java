package org.focalis.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.io.Captions;
import org.focalis.core.result.Column;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.engine.Outcome;
import org.focalis.simulation.Truth;

/** A result in brief: its findings, its first channels and where the rest is. */
record ResultPrinter(Console console) {
    private static final int FIRST_CHANNELS = 10;

    /** @param truth what each channel of a simulation holds; those that hold something are listed whatever their rank */
    void print(Outcome outcome, Optional<Map<String, String>> truth) {
        Result result = outcome.result();
        if (result.provenance().simulated()) {
            console.print(
                    result.recording().header().channels().isEmpty() ? "Simulated patients." : "Simulated recording.");
        }
        result.findings().forEach(console::print);
        result.tables()
                .schema(Standard.CHANNELS.name())
                .ifPresent(schema ->
                        channels(schema, Standard.byRank(result.tables().rows(schema.name())), truth));
        console.print("");
        console.print("Result: " + outcome.folder());
        result.provenance().outputs().stream()
                .filter(name -> name.startsWith("report."))
                .forEach(name -> console.print("Report: " + outcome.folder().resolve(name)));
    }

    private void channels(Schema schema, List<Row> rows, Optional<Map<String, String>> truth) {
        Function<Row, String> role = row -> truth.orElse(Map.of()).getOrDefault(row.get(Standard.NAME), Truth.NORMAL);
        List<Row> shown = IntStream.range(0, rows.size())
                .filter(i -> i < FIRST_CHANNELS || !role.apply(rows.get(i)).equals(Truth.NORMAL))
                .mapToObj(rows::get)
                .toList();
        boolean allGood =
                shown.stream().allMatch(row -> row.get(Standard.STATUS).equals(Standard.GOOD));
        // A terminal has room for the values, not for every count and rank beside them.
        List<Column<?>> columns = Stream.concat(
                        Stream.of(Standard.RANK).filter(schema::has),
                        schema.columns().stream().filter(column -> !column.equals(Standard.RANK)))
                .filter(column -> !column.equals(Standard.ANALYSED_SECONDS)
                        && !(allGood && column.equals(Standard.STATUS))
                        && (column.name().equals("mean_rank") || !column.name().matches(".+_(rank|count)")))
                .toList();
        TextTable table = new TextTable();
        columns.forEach(column -> table.column(
                Captions.heading(column),
                Captions.isNumeric(column),
                shown.stream().map(row -> Captions.cell(row, column))));
        if (truth.isPresent()) {
            table.column(Truth.ROLE.title(), false, shown.stream().map(role));
        }
        console.print("");
        table.lines().forEach(console::print);
        if (shown.size() < rows.size()) {
            console.print("… and " + (rows.size() - shown.size()) + " more in channels.tsv");
        }
    }
}
