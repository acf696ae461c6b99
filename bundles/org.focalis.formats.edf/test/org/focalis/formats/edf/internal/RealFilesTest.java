package org.focalis.formats.edf.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.testkit.ExpectedValues;
import org.focalis.testkit.ReaderContract;
import org.focalis.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Against MNE-Python's reading of public files. */
class RealFilesTest {
    private static Recording open(String name) {
        return new EdfFormat().open(SharedData.file(name), ReadOptions.NONE);
    }

    static Stream<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : List.of("formats/edf", "formats/bdf", "ictal", "movement/eegmmidb")) {
            try (Stream<Path> listing = Files.list(SharedData.file(folder))) {
                listing.filter(file -> file.toString().matches("(?i).*\\.[eb]df"))
                        .sorted()
                        .forEach(files::add);
            }
        }
        return files.stream();
    }

    @ParameterizedTest
    @MethodSource("files")
    void matchesTheOtherReaderAndKeepsTheContract(Path file) throws IOException {
        ReaderContract.check(new EdfFormat(), file, ReadOptions.NONE);
        ExpectedValues expected = ExpectedValues.of(file);
        try (Recording recording = new EdfFormat().open(file, ReadOptions.NONE)) {
            Header header = recording.header();
            expected.assertSignals(recording, channel -> 1);
            // MNE numbers repeated labels; we give them as they are in the file.
            assertEquals(
                    expected.names().stream()
                            .map(name -> name.replaceFirst("(?<=-Ref)-\\d$", ""))
                            .toList(),
                    header.channels().stream().map(Channel::name).toList());
            // MNE drops the fraction of a second that the first record's time stamp adds to the start.
            assertEquals(expected.start(), header.start().map(start -> start.withNano(0)));
            if (!file.endsWith("MB0400FU.EDF")) {
                ExpectedValues.assertAnnotations(expected.annotations(), header.annotations());
            }
        }
    }

    /** This export lacks the NUL between two lists. MNE takes the second list's time stamp for a text, and so its time is wrong. */
    @Test
    void nihonKohdenListsThatRunTogetherAreSeparated() {
        try (Recording recording = open("formats/edf/MB0400FU.EDF")) {
            assertEquals(
                    List.of(new Annotation(0, 0, "Segment: REC START ALLE EEG"), new Annotation(1.14, 0, "A1+A2 OFF")),
                    recording.header().annotations());
            assertEquals(List.of(new Span(0, 29)), recording.header().segments());
        }
    }

    @Test
    void gapsAndFractionsOfTheStartAreKept() {
        try (Recording merged = open("formats/edf/test_merged.edf");
                Recording ecog = open("ictal/sample_ecog.edf")) {
            assertEquals(
                    List.of(new Span(0, 6), new Span(43_200, 43_206)),
                    merged.header().segments());
            assertEquals(
                    Optional.of(LocalDateTime.parse("2000-01-12T12:01:01.77126")),
                    ecog.header().start());
        }
    }

    @Test
    void aFileOfAnnotationsAloneOpens() {
        try (Recording recording = open("sleep/sleep-edf/SC4001EC-Hypnogram.edf")) {
            assertEquals(List.of(), recording.header().channels());
            assertEquals(
                    new Annotation(30_630, 120, "Sleep stage 1"),
                    recording.header().annotations().get(1));
        }
    }
}
