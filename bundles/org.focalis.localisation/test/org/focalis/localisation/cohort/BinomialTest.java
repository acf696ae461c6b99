package org.focalis.localisation.cohort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.result.Column;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Tables;
import org.focalis.engine.StoredResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinomialTest implements Summary {
    private final List<String> written = new ArrayList<>();

    @TempDir
    Path folder;

    /** Of two channels, of which the left one is resected. Cells that hold a point are numbers. */
    private StoredResult result(String analysis, String table, String headings, String... lines) {
        List<List<String>> cells =
                Arrays.stream(lines).map(line -> List.of(line.split(" ", 0))).toList();
        String[] names = headings.split(" ", 0);
        Schema schema = new Schema(
                table,
                IntStream.range(0, names.length)
                        .<Column<?>>mapToObj(i -> cells.getFirst().get(i).contains(".")
                                ? Column.real(names[i], "", "")
                                : Column.text(names[i], ""))
                        .toList());
        Provenance.Selection selection =
                new Provenance.Selection(List.of("A1-A2", "A'1-A'2"), 0, 0, List.of(), List.of(), Map.of());
        return new StoredResult(
                folder,
                new Provenance(
                        1, analysis, "", List.of(), false, Map.of(), "", selection, Map.of(), 0, List.of(), List.of()),
                new Tables() {
                    @Override
                    public List<Schema> schemas() {
                        return List.of(schema);
                    }

                    @Override
                    public void forEach(String name, Consumer<Row> action) {
                        cells.forEach(row -> action.accept(new Row(schema, row)));
                    }
                });
    }

    private Patient patient(String name, StoredResult... results) throws IOException {
        Path table = Files.writeString(folder.resolve("contacts.csv"), "name,resected\nA'2,yes\n");
        return new Patient(
                name,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(table),
                List.of(results),
                List.of(results));
    }

    private StoredResult night(String means) {
        return result(SideCounts.ANALYSIS, "hemispheres", "kind stage left right", "macro all " + means);
    }

    @Test
    void sidesAreCountedOverPatientsAndOverNights() throws IOException {
        SideCounts.write(
                List.of(patient("1", night("0.5 0.1"), night("0.1 0.2")), patient("2", night("0.3 0.2"))), this);
        assertEquals(List.of("macro all patients 2 2 0.25", "macro all nights 2 3 0.5"), written);
    }

    @Test
    void twinElectrodesCountOnceForEachPair() throws IOException {
        String headings = "kind stage electrode hemisphere psi twin";
        StoredResult first = result(
                SideCounts.ANALYSIS,
                "electrodes",
                headings,
                "macro all A' left 0.5 A",
                "macro all A right 0.1 A'",
                "macro all B' left 0.1 B",
                "macro all B right 0.2 B'",
                "macro all C' left 0.1 C",
                "macro all C right 0.4 C'",
                "macro all D' left 0.9 n/a");
        StoredResult second = result(
                SideCounts.ANALYSIS, "electrodes", headings, "macro all B' left 0.6 B", "macro all B right 0.2 B'");
        SideCounts.write(List.of(patient("1", first, second), patient("2", second)), this);
        // Three of four: (4 + 1) / 16.
        assertEquals(List.of("macro all twins 3 4 0.3125"), written);
    }

    @Test
    void seizuresArePooledAndALowerErrorIsFocal() throws IOException {
        StoredResult two = result(
                SeizureContrasts.ANALYSIS,
                "periods",
                "seizure period channel prediction_error",
                "1 ictal A1-A2 0.4",
                "1 ictal A'1-A'2 0.1",
                "2 ictal A1-A2 0.6",
                "2 ictal A'1-A'2 0.5");
        SeizureContrasts.write(List.of(patient("1", two), patient("2", two)), 0, this);
        assertTrue(written.getLast().startsWith("prediction_error ictal lower 4 4 0.0625 0.75 "), written::toString);
    }

    @Override
    public void add(Row row) {
        written.add(row.cells().stream()
                .map(cell -> Numbers.parse(cell)
                        .map(value -> Numbers.rounded(value, 6))
                        .orElse(cell))
                .collect(Collectors.joining(" ")));
    }

    @Override
    public void declare(Schema schema) {}

    @Override
    public void say(String sentence) {}

    @Override
    public void focus(List<String> channels) {}
}
