package org.focalis.cli.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Settings;
import org.focalis.core.figure.Figure;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.report.ReportFormat;
import org.focalis.core.result.Provenance;
import org.focalis.core.result.Result;
import org.focalis.core.result.Review;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Signature;
import org.focalis.core.result.Tables;
import org.focalis.engine.EquinoxRegistry;
import org.focalis.engine.Json;
import org.focalis.engine.Monitor;
import org.focalis.engine.ProvenanceMaker;
import org.focalis.engine.ResultFolder;
import org.focalis.engine.TableFile;
import org.focalis.learning.Trained;
import org.focalis.learning.Training;

/** A training as a result, which every report format can write. It has no samples, no parts and no review. */
record TrainingResult(Trained trained, Provenance provenance) implements Result, Recording, Tables {
    static TrainingResult of(
            Trained trained,
            Settings settings,
            long seed,
            List<String> warnings,
            List<ReportFormat> reports,
            Monitor monitor) {
        Header header = trained.header();
        List<String> outputs = Stream.of(
                        trained.tables().stream().map(TrainingResult::fileName),
                        trained.model().map(_ -> Training.MODEL_FILE).stream(),
                        reports.stream().map(TrainingResult::fileName))
                .flatMap(names -> names)
                .toList();
        return new TrainingResult(
                trained,
                new Provenance(
                        Provenance.FORMAT_VERSION,
                        "train",
                        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                        header.files().stream()
                                .map(file -> ProvenanceMaker.hash(file, monitor))
                                .toList(),
                        header.simulated(),
                        EquinoxRegistry.productVersions(),
                        trained.derivations(),
                        new Provenance.Selection(
                                header.channels().stream().map(Channel::name).toList(),
                                0,
                                header.duration(),
                                List.of(),
                                List.of(),
                                Map.of()),
                        settings.texts(),
                        seed,
                        List.copyOf(warnings),
                        outputs));
    }

    private static String fileName(List<Row> table) {
        return table.getFirst().schema().name() + ".tsv";
    }

    private static String fileName(ReportFormat format) {
        return "report." + format.extension();
    }

    void write(Path folder, List<ReportFormat> reports) throws IOException {
        for (List<Row> table : trained.tables()) {
            Files.writeString(
                    folder.resolve(fileName(table)),
                    TableFile.text(table.getFirst().schema(), table.stream()));
        }
        if (trained.model().isPresent()) {
            Files.writeString(
                    folder.resolve(Training.MODEL_FILE), trained.model().get());
        }
        for (ReportFormat format : reports) {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve(fileName(format))))) {
                format.write(this, out);
            }
        }
        Files.writeString(folder.resolve(ResultFolder.PROVENANCE), Json.text(provenance));
    }

    @Override
    public Declaration declaration() {
        return Training.DECLARATION;
    }

    @Override
    public List<String> findings() {
        return trained.findings();
    }

    @Override
    public List<Figure> figures() {
        return trained.figures();
    }

    @Override
    public Tables tables() {
        return this;
    }

    @Override
    public List<Schema> schemas() {
        return trained.tables().stream().map(table -> table.getFirst().schema()).toList();
    }

    @Override
    public void forEach(String table, Consumer<Row> action) {
        trained.tables().get(schemas().indexOf(schema(table).orElseThrow())).forEach(action);
    }

    @Override
    public Recording recording() {
        return this;
    }

    @Override
    public Header header() {
        return trained.header();
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        throw new IndexOutOfBoundsException("A training holds no samples");
    }

    @Override
    public void close() {}

    @Override
    public List<Result> parts() {
        return List.of();
    }

    @Override
    public Review review() {
        return new Review(0, 0, 0, 0, List.of());
    }

    @Override
    public Optional<Signature> signature() {
        return Optional.empty();
    }

    @Override
    public Optional<Figure> eventFigure(Row event) {
        return Optional.empty();
    }

    @Override
    public Optional<Figure> channelFigure(int channel) {
        return Optional.empty();
    }
}
