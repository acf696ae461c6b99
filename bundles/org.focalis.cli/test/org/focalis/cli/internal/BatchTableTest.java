package org.focalis.cli.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.focalis.engine.Inputs;
import org.focalis.testkit.Fuzz;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTableTest {
    @Tag(Fuzz.TAG)
    @Test
    void damageGivesPatientsOrARefusal(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("batch.csv"),
                "patient,recording,implantation,events,hypnogram\np1,a.edf|b.edf,a.tsv,,a.xml\np2,two\\c.edf,,c.csv,\n");
        Fuzz.file(
                table,
                () -> BatchTable.read(table)
                        .forEach(entry -> assertFalse(entry.inputs()
                                .apply(new Inputs(List.of()))
                                .files()
                                .isEmpty())));
    }
}
