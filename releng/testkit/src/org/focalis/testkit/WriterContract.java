package org.focalis.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.format.RecordingWriter;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** What a format that writes must read back. */
public final class WriterContract {
    private WriterContract() {}

    /** Keeps the warnings. */
    public static final class Job implements RecordingWriter.Job {
        public final List<String> warnings = new ArrayList<>();

        @Override
        public void progress(double done) {
            assertTrue(done >= 0 && done <= 1);
        }

        @Override
        public void warn(String sentence) {
            warnings.add(sentence);
        }

        @Override
        public void writeInner(Recording recording, Path file) throws IOException {
            Files.writeString(file, "stands for the data");
        }

        @Override
        public String subject() {
            return "01";
        }
    }

    /** @param steps the parts of a channel's range that the format tells apart */
    public static void check(RecordingFormat format, Path file, double steps, boolean mixedRates) throws IOException {
        IntFunction<Timeline> timeline = rate -> new Timeline.Builder(rate)
                .add(0, 3L * rate / 2)
                .add(3600.25, rate)
                .build();
        List<Channel> channels = List.of(
                new Channel("A'1", Channel.MICROVOLT, timeline.apply(512)),
                new Channel("Force, left", "N", timeline.apply(mixedRates ? 64 : 512)));
        double[][] values = channels.stream()
                .map(channel -> new Random(0)
                        .doubles(channel.timeline().samples(), -30, 70)
                        .toArray())
                .toArray(double[][]::new);
        List<Annotation> marks = IntStream.range(0, 9)
                .mapToObj(i -> new Annotation(3600.25 + i / 16.0, i / 4.0, "crise à gauche, " + i))
                .toList();
        Header header = Header.of("", channels)
                .withStart(Optional.of(LocalDateTime.of(2024, 5, 30, 23, 15, 0, 250_000_000)))
                .withAnnotations(marks)
                .withSimulated(true);
        Job job = new Job();
        format.writer().orElseThrow().write(new MemoryRecording(header, values), file, job);
        assertEquals(List.of(), job.warnings);
        ReaderContract.check(format, file, ReadOptions.NONE);
        try (Recording read = format.open(file, ReadOptions.NONE)) {
            assertEquals(
                    List.of(channels, header.start(), true),
                    List.of(
                            read.header().channels(),
                            read.header().start(),
                            read.header().simulated()));
            ExpectedValues.assertAnnotations(
                    marks,
                    read.header().annotations().stream()
                            .filter(mark -> !mark.text().equals("New Segment"))
                            .toList());
            for (int c = 0; c < values.length; c++) {
                assertArrayEquals(values[c], read.read(new int[] {c}, 0, values[c].length)[0], 100 / steps);
            }
        }
    }
}
