package org.focalis.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Seeds;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Stage;
import org.focalis.core.io.Words;
import org.focalis.core.result.Result;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** Computes some of a finished result's units again, and all of its summary, and looks for their rows in its tables. */
public final class Verification {
    private final Monitor monitor;
    private final int sample;
    private final long seed;
    private final List<String> sentences = new ArrayList<>();

    private Verification(int sample, long seed, Monitor monitor) {
        this.sample = sample;
        this.seed = seed;
        this.monitor = monitor;
    }

    /**
     * Gives what was checked, in sentences.
     *
     * @param sample units of each stage
     * @throws InputException at the first difference
     */
    public static List<String> of(Catalog catalog, Path folder, int sample, long seed, Monitor monitor) {
        SavedResult.verifyInputs(catalog, folder, monitor);
        Verification verification = new Verification(sample, seed, monitor);
        verification.sentences.add("The inputs have the checksums of the provenance.");
        try (SavedResult saved =
                SavedResult.open(catalog, folder, SavedResult.inputs(folder).files())) {
            for (SavedPart part : saved.parts()) {
                verification.check(
                        part.found(),
                        part.plan()
                                .orElseThrow(() -> new InputException(
                                        part.id() + " cannot be computed again here",
                                        "Install the bundles and restore the files that its provenance lists")));
            }
        } catch (InputException e) {
            throw e.about(folder);
        }
        return verification.sentences;
    }

    private void check(Result result, Plan plan) {
        String analysis = result.provenance().analysis();
        result.declaration().parameters().stream()
                .flatMap(parameter -> SavedPart.file(parameter, result.provenance()).stream())
                .forEach(input -> {
                    if (!ProvenanceMaker.hash(Path.of(input.path()), monitor)
                            .sha256()
                            .equals(input.sha256())) {
                        throw new InputException(
                                Path.of(input.path()),
                                "it has changed since the result was made from it",
                                "Put the original back, or run the analysis again");
                    }
                });
        Tables tables = result.tables();
        Function<Row, Optional<Row>> revision = plan.revision(tables).orElse(Optional::of);
        Expected expected = new Expected();
        int units = 0;
        int checked = 0;
        for (Stage stage : plan.stages()) {
            Stage.Work work = stage.prepare().apply(tables);
            int count = work.units().size();
            int[] drawn = count <= sample
                    ? IntStream.range(0, count).toArray()
                    : Seeds.stream(seed, stage.title(), 0)
                            .ints(0, count)
                            .distinct()
                            .limit(sample)
                            .toArray();
            Progress progress = new Progress(monitor, analysis + ": " + stage.title());
            for (int i = 0; i < drawn.length; i++) {
                progress.accept((double) i / drawn.length);
                UnitTask.compute(result.recording(), work, drawn[i], monitor::cancelled).rows().stream()
                        .flatMap(row -> row.schema().name().equals(Standard.EVENTS.name())
                                ? revision.apply(row).stream()
                                : Stream.of(row))
                        .forEach(expected::add);
            }
            units += count;
            checked += drawn.length;
        }
        Set<String> staged = plan.stages().stream()
                .flatMap(stage -> stage.tables().stream())
                .map(Schema::name)
                .collect(Collectors.toSet());
        List<String> findings = Conclusions.of(plan, tables, expected).sentences();
        boolean all = checked == units;
        expected.rows.forEach(
                (schema, rows) -> compare(analysis, tables, schema, rows, all || !staged.contains(schema.name())));
        if (!findings.equals(result.findings())) {
            throw difference("the findings of " + analysis + " are not those that its tables give");
        }
        sentences.add(analysis + ": " + (units == 0 ? "" : checked + " of " + Words.count(units, "unit") + " and ")
                + "the summary give the same rows again.");
    }

    /** @param whole whether the table must hold nothing else */
    private static void compare(
            String analysis, Tables tables, Schema schema, Map<List<String>, Integer> rows, boolean whole) {
        if (tables.schema(schema.name()).isEmpty()) {
            throw difference(analysis + " lacks its table " + TableStore.fileName(schema));
        }
        // The engine may have added the sleep stage as a last column.
        tables.forEach(schema.name(), stored -> {
            List<String> cells = stored.cells()
                    .subList(0, Math.min(stored.cells().size(), schema.columns().size()));
            if (whole && !rows.containsKey(cells)) {
                throw difference(TableStore.fileName(schema) + " of " + analysis
                        + " has a row that is not computed again: " + Words.quoted(String.join(" ", cells)));
            }
            rows.computeIfPresent(cells, (_, count) -> count > 1 ? count - 1 : null);
        });
        rows.keySet().stream().findFirst().ifPresent(cells -> {
            throw difference(TableStore.fileName(schema) + " of " + analysis + " lacks the row "
                    + Words.quoted(String.join(" ", cells)));
        });
    }

    private static InputException difference(String cause) {
        return new InputException(
                cause,
                "It was edited, or made by another version or on another kind of processor; run the analysis again");
    }

    private static final class Expected implements TableSink {
        private final Map<Schema, Map<List<String>, Integer>> rows = new LinkedHashMap<>();

        @Override
        public void declare(Schema schema) {
            rows.computeIfAbsent(schema, _ -> new LinkedHashMap<>());
        }

        @Override
        public void add(Row row) {
            rows.computeIfAbsent(row.schema(), _ -> new LinkedHashMap<>()).merge(row.cells(), 1, Integer::sum);
        }
    }
}
