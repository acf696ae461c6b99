package org.focalis.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.io.Companions;
import org.focalis.core.io.FileProblems;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.engine.Catalog;
import org.focalis.engine.Monitor;
import org.focalis.engine.RecordingOutput;
import org.focalis.engine.TableFile;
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
        all().stream().filter(file -> !force && Files.exists(file)).findFirst().ifPresent(file -> {
            throw new InputException(file, "it exists already", "Choose another name, or add --force to replace it");
        });
        new RecordingOutput(catalog, monitor, "simulated").write(patient, recording, force);
        write(Truth.HYPNOGRAM, patient.truth().hypnogram());
        write(Truth.IMPLANTATION, patient.truth().implantation());
        write(Truth.CHANNELS, patient.truth().channels());
        write(Truth.EVENTS, patient.truth().events());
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
