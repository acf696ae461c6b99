package org.focalis.engine;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Plan;
import org.focalis.core.io.FileProblems;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.report.ReportFormat;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;

/**
 * A result that is made from other results, and from no recording.
 *
 * @param plan only its summary and its figures are used
 */
public record Synthesis(
        String id,
        Declaration declaration,
        Plan plan,
        List<Path> inputs,
        boolean simulated,
        long seed,
        List<String> warnings) {
    private static final Recording NO_RECORDING = new Recording() {
        @Override
        public Header header() {
            return Header.of("", List.of());
        }

        @Override
        public double[][] read(int[] channels, long first, int count) {
            throw new IndexOutOfBoundsException("There are no channels");
        }

        @Override
        public void close() {
            // Nothing is held.
        }
    };

    /** A folder that {@link #write} left. Its sentences and tables are read, and the plan draws its figures from those. */
    public static Result open(Path folder, Declaration declaration, Plan plan) {
        return new FinishedResult(
                declaration,
                SavedResult.provenance(folder),
                NO_RECORDING,
                new SavedTables(StoredTable.in(folder, true)),
                Json.read(folder.resolve(Conclusions.FILE), Conclusions.Description.class, Provenance.FORMAT_VERSION)
                        .findings(),
                List.of(),
                plan,
                Optional.empty());
    }

    /** Writes a finished folder, as a run does. */
    public Outcome write(Catalog catalog, Request.Output output, Monitor monitor) {
        List<ReportFormat> reports = output.reports()
                ? catalog.reports().stream().map(Contribution::instance).toList()
                : List.of();
        try (ResultFolder folder = ResultFolder.claim(output)) {
            warnings.forEach(monitor::warning);
            TableStore tables = new TableStore(folder::path, Optional.empty());
            Conclusions conclusions;
            try (TableStore.Batch batch = tables.batch()) {
                conclusions = Conclusions.of(plan, tables, batch);
                batch.finish();
            }
            List<String> outputs = new ArrayList<>(conclusions.write(folder.path(), declaration, tables));
            reports.forEach(format -> outputs.add("report." + format.extension()));
            Provenance origin = provenance(outputs, monitor);
            Files.writeString(folder.path().resolve(ResultFolder.PROVENANCE), Json.text(origin));
            Result result = new FinishedResult(
                    declaration,
                    origin,
                    NO_RECORDING,
                    tables,
                    conclusions.sentences(),
                    List.of(),
                    plan,
                    Optional.empty());
            for (ReportFormat format : reports) {
                try (OutputStream out = new BufferedOutputStream(
                        Files.newOutputStream(folder.path().resolve("report." + format.extension())))) {
                    format.write(result, out);
                }
            }
            folder.publish(outputs);
            return new Outcome(result, output.folder(), NO_RECORDING);
        } catch (IOException e) {
            throw FileProblems.writing(output.folder(), e);
        }
    }

    private Provenance provenance(List<String> outputs, Monitor monitor) {
        return new Provenance(
                Provenance.FORMAT_VERSION,
                id,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                inputs.stream()
                        .distinct()
                        .map(file -> ProvenanceMaker.hash(file, monitor))
                        .toList(),
                simulated,
                EquinoxRegistry.productVersions(),
                "",
                new Provenance.Selection(List.of(), 0, 0, List.of(), List.of(), Map.of()),
                Map.of(),
                seed,
                warnings,
                List.copyOf(outputs));
    }
}
