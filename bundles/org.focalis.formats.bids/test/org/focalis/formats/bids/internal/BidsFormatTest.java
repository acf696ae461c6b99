package org.focalis.formats.bids.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.focalis.core.InputException;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.VoltageUnit;
import org.focalis.core.io.Limits;
import org.focalis.core.io.Units;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.testkit.Fuzz;
import org.focalis.testkit.MemoryRecording;
import org.focalis.testkit.ReaderContract;
import org.focalis.testkit.Readings;
import org.focalis.testkit.WriterContract;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BidsFormatTest {
    @TempDir
    Path root;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }

    @Test
    void aRunTakesItsOwnSidecarsAndInheritsTheRest() throws IOException {
        Path second = write("sub-a/ieeg/sub-a_task-x_run-2_ieeg.edf", "");
        write("sub-a/ieeg/sub-a_task-x_run-1_events.tsv", "onset\ttrial_type\n1\tof the other run\n");
        write("task-x_events.tsv", "onset\tduration\ttrial_type\n2\tn/a\tinherited\n");
        Path channels = write("sub-a/ieeg/sub-a_task-x_run-2_channels.tsv", "name\tunits\nA1\tmV\n");
        Path electrodes = write("sub-a/ieeg/sub-a_space-mni_electrodes.tsv", "name\nA1\n");
        write(
                "sub-a/sub-a_scans.tsv",
                "filename\tacq_time\nieeg/sub-a_task-x_run-2_ieeg.edf\t2024-05-30T23:00:00.000000Z\n");
        List<Optional<VoltageUnit>> units = new ArrayList<>();
        Recording recording = new BidsFormat().open(second, ReadOptions.NONE, (file, options) -> {
            Units resolver = new Units(options);
            resolver.resolve("A1", "");
            units.add(options.unit());
            MemoryRecording inner = MemoryRecording.labelled("A1");
            return new MemoryRecording(inner.header().warning(resolver.warnings()), inner.values());
        });
        ReaderContract.check(recording);
        assertEquals(Optional.of(VoltageUnit.MILLIVOLT), units.getLast());
        assertEquals(
                List.of(new Annotation(2, 0, "inherited")), recording.header().annotations());
        assertEquals(List.of(channels, electrodes), recording.header().contactTables());
        assertEquals(
                Optional.of(LocalDateTime.parse("2024-05-30T23:00:00")),
                recording.header().start());
    }

    @Test
    void aDatasetStandsForOneSubjectsRunsWithoutDerivatives() throws IOException {
        List<Path> runs = List.of(
                write("sub-a/ses-1/ieeg/sub-a_ses-1_run-1_ieeg.vhdr", ""),
                write("sub-a/ses-1/ieeg/sub-a_ses-1_run-2_ieeg.vhdr", ""));
        write("derivatives/sub-a/ieeg/sub-a_run-1_ieeg.vhdr", "");
        assertEquals(runs, new BidsFormat().members(root));
        write("sub-b/ieeg/sub-b_ieeg.edf", "");
        assertTrue(assertThrows(InputException.class, () -> new BidsFormat().members(root))
                .getMessage()
                .contains("sub-a and sub-b"));
    }

    private void open(Path file) {
        new BidsFormat()
                .open(file, ReadOptions.NONE, (_, _) -> MemoryRecording.labelled("A1"))
                .close();
    }

    @Tag(Fuzz.TAG)
    @Test
    void damageToASidecarGivesARecordingOrARefusal() throws IOException {
        MemoryRecording plain = MemoryRecording.labelled("A1", "A2");
        Header header = plain.header()
                .withStart(Optional.of(LocalDateTime.parse("2024-05-30T23:00:00")))
                .withAnnotations(List.of(new Annotation(0.01, 0.02, "seizure"), new Annotation(0.05, 0, "a \"b\"")));
        new BidsWriter().write(new MemoryRecording(header, plain.values()), root, new WriterContract.Job());
        Path file = new BidsFormat().members(root).getFirst();
        for (String name : List.of(
                "../sub-01_scans.tsv", "sub-01_task-recording_events.tsv", "sub-01_task-recording_channels.tsv")) {
            Fuzz.file(file.resolveSibling(name), () -> open(file));
        }
    }

    @Test
    void eventsThatAreTooManyOrImpossibleAreRefused() throws IOException {
        Path file = write("sub-a_ieeg.edf", "");
        write("sub-a_events.tsv", "onset\tduration\n1\t-2\n");
        Readings.assertRefused("in line 2, the event ends before it starts", () -> open(file));
        write("sub-a_events.tsv", "onset\n" + "1\n".repeat(Limits.EVENTS + 1));
        Readings.assertRefused("more than 10 million events", () -> open(file));
    }
}
