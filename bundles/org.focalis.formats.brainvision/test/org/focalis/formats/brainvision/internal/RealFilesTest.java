package org.focalis.formats.brainvision.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.testkit.ExpectedValues;
import org.focalis.testkit.ReaderContract;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Against MNE-Python's reading of public files. */
class RealFilesTest {
    static List<Path> headers() throws IOException {
        try (Stream<Path> files = Files.walk(SharedData.file(""))) {
            return files.filter(file -> file.toString().matches(".*\\.[va]hdr"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("headers")
    void matchesTheOtherReaderAndKeepsTheContract(Path file) throws IOException {
        ReaderContract.check(new BrainVisionFormat(), file, ReadOptions.NONE);
        ExpectedValues expected = ExpectedValues.of(file);
        try (Recording recording = new BrainVisionFormat().open(file, ReadOptions.NONE)) {
            Header header = recording.header();
            // MNE turns microsiemens into siemens; we keep every unit but a voltage as the file has it.
            expected.assertSignals(recording, channel -> channel.unit().matches("[µu]S") ? 1e-6 : 1);
            assertEquals(
                    expected.names(),
                    header.channels().stream().map(Channel::name).toList());
            assertEquals(expected.start(), header.start());
            // MNE keeps the slash between type and description even where there is no description.
            ExpectedValues.assertAnnotations(
                    expected.annotations().stream()
                            .map(mark -> new Annotation(
                                    mark.onset(), mark.duration(), mark.text().replaceFirst("/$", "")))
                            .toList(),
                    header.annotations());
        }
    }
}
