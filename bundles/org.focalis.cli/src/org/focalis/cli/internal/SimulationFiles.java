package org.focalis.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Companions;
import org.focalis.core.io.FileProblems;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.engine.Catalog;
import org.focalis.engine.Monitor;
import org.focalis.engine.RecordingOutput;
import org.focalis.engine.TableFile;
import org.focalis.simulation.MovingPatient;
import org.focalis.simulation.SimulatedPatient;
import org.focalis.simulation.Truth;

/** A simulated recording and the tables of its truth. */
record SimulationFiles(Path recording) {
    List<Path> all() {
        return List.of(
                recording,
                truth(Truth.CHANNELS),
                truth(Truth.EVENTS),
                truth(Truth.HYPNOGRAM),
                truth(Truth.IMPLANTATION));
    }

    Path truth(Schema table) {
        return recording.resolveSibling(Companions.baseName(recording) + ".truth." + table.name() + ".tsv");
    }

    void write(SimulatedPatient patient, boolean force, Catalog catalog, Monitor monitor) {
        writeRecording(patient, all(), force, catalog, monitor);
        write(Truth.HYPNOGRAM, patient.truth().hypnogram());
        write(Truth.IMPLANTATION, patient.truth().implantation());
        write(Truth.CHANNELS, patient.truth().channels());
        write(Truth.EVENTS, patient.truth().events());
    }

    /** Gives the files. */
    List<Path> write(MovingPatient patient, boolean force, Catalog catalog, Monitor monitor) {
        Map<Schema, List<Row>> tables = patient.truth();
        List<Path> files = Stream.concat(
                        Stream.of(recording), tables.keySet().stream().map(this::truth))
                .toList();
        writeRecording(patient, files, force, catalog, monitor);
        tables.forEach((schema, rows) -> write(schema, rows.stream()));
        return files;
    }

    private void writeRecording(Recording patient, List<Path> files, boolean force, Catalog catalog, Monitor monitor) {
        files.stream().filter(file -> !force && Files.exists(file)).findFirst().ifPresent(file -> {
            throw new InputException(file, "it exists already", "Choose another name, or add --force to replace it");
        });
        new RecordingOutput(catalog, monitor, "simulated").write(patient, recording, force);
    }

    void write(Schema schema, Stream<Row> rows) {
        try (TableFile table = new TableFile(truth(schema), schema)) {
            for (Iterator<Row> source = rows.iterator(); source.hasNext(); ) {
                table.add(source.next());
            }
        } catch (IOException e) {
            throw FileProblems.writing(truth(schema), e);
        }
    }
}
