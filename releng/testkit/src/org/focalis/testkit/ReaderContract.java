package org.focalis.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.format.Confidence;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** What every reader, and everything else that is a {@link Recording}, must do. */
public final class ReaderContract {
    private static final int WINDOWS = 40;
    private static final int DAMAGED_SAMPLES = 2000;

    private ReaderContract() {}

    /** The reader claims the file, opens it as a sound recording, and leaves it as it was. */
    public static void check(RecordingFormat format, Path file, ReadOptions options) throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertNotEquals(Confidence.NO, format.recognise(file, Arrays.copyOf(before, Math.min(4096, before.length))));
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        assertEquals(Confidence.NO, format.recognise(file.resolveSibling("noise.bin"), noise));
        try (Recording recording = format.open(file, options)) {
            assertTrue(recording.header().files().contains(file), "The provenance must know the file");
            check(recording);
        }
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    /** Any channels in any order and any window, from several threads, give the samples of one whole read. */
    public static void check(Recording recording) {
        Header header = recording.header();
        List<Channel> channels = header.channels();
        assertFalse(channels.isEmpty());
        assertEquals(
                header.duration(),
                header.segments().get(header.segments().size() - 1).end(),
                1e-9);
        IntStream.range(0, channels.size())
                .boxed()
                .collect(Collectors.groupingBy(c -> channels.get(c).timeline()))
                .forEach((timeline, group) -> checkGroup(recording, timeline, group));
    }

    private static void checkGroup(Recording recording, Timeline timeline, List<Integer> group) {
        int samples = Math.toIntExact(timeline.samples());
        Map<Integer, double[]> whole =
                group.stream().collect(Collectors.toMap(c -> c, c -> recording.read(new int[] {c}, 0, samples)[0]));
        int[] one = {group.get(0)};
        IntStream.range(0, WINDOWS).parallel().forEach(seed -> {
            Random random = new Random(seed);
            List<Integer> shuffled = new ArrayList<>(group);
            Collections.shuffle(shuffled, random);
            int[] picked = shuffled.stream()
                    .limit(1 + random.nextInt(group.size()))
                    .mapToInt(Integer::intValue)
                    .toArray();
            int first = seed % 5 == 0 ? 0 : random.nextInt(samples);
            int count = seed % 4 == 0 ? samples - first : random.nextInt(samples - first + 1);
            double[][] window = recording.read(picked, first, count);
            for (int c = 0; c < picked.length; c++) {
                assertArrayEquals(
                        Arrays.copyOfRange(whole.get(picked[c]), first, first + count),
                        window[c],
                        "channel " + picked[c] + " from " + first);
            }
        });
        double[] byTime = recording.read(one[0], new Span(0, timeline.end())).stream()
                .flatMapToDouble(signal -> Arrays.stream(signal.values()))
                .toArray();
        assertArrayEquals(whole.get(one[0]), byTime);
        Arrays.fill(recording.read(one, 0, samples)[0], 12345);
        assertArrayEquals(byTime, recording.read(one, 0, samples)[0], "A caller may change what it was given");
        assertThrows(IndexOutOfBoundsException.class, () -> recording.read(one, samples, 1));
        assertThrows(IndexOutOfBoundsException.class, () -> recording.read(one, -1, 1));
    }

    /** Cut anywhere or with bytes changed, a file of the test's own gives a recording or a refusal, and nothing else. */
    public static void checkDamage(RecordingFormat format, Path opened, Path damaged, ReadOptions options)
            throws IOException {
        Fuzz.file(damaged, () -> {
            byte[] head = head(opened);
            format.recognise(opened, head);
            try (Recording recording = format.open(opened, options)) {
                checkPossible(recording);
            }
        });
    }

    private static byte[] head(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(4096);
        } catch (IOException folder) {
            return new byte[0];
        }
    }

    /** Whatever a file says, what follows a reader can rely on this. */
    private static void checkPossible(Recording recording) {
        Header header = recording.header();
        assertTrue(header.segments().stream().allMatch(segment -> segment.end() <= header.duration()));
        for (Annotation mark : header.annotations()) {
            assertTrue(Double.isFinite(mark.onset() + mark.duration()) && mark.duration() >= 0, mark::toString);
        }
        for (int c = 0; c < header.channels().size(); c++) {
            long samples = header.channels().get(c).timeline().samples();
            int count = (int) Math.min(samples, DAMAGED_SAMPLES);
            recording.read(new int[] {c}, 0, count);
            recording.read(new int[] {c}, samples - count, count);
        }
    }
}
