package org.focalis.acquisition;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Span;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Settings;
import org.focalis.core.device.Device;
import org.focalis.core.format.ReadOptions;
import org.focalis.core.format.RecordingFormat;
import org.focalis.core.io.Limits;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;
import org.focalis.engine.Monitor;
import org.focalis.testkit.ReaderContract;
import org.focalis.testkit.Readings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecorderTest {
    private static final int RATE = 1000;

    @TempDir
    Path folder;

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @FunctionalInterface
    private interface Connection {
        void run(Device.Receiver receiver) throws IOException;
    }

    private static Header described(String... names) {
        return Header.of(
                "Test",
                Arrays.stream(names)
                        .map(name -> new Channel(name, Channel.MICROVOLT, Timeline.continuous(RATE, 0)))
                        .toList());
    }

    /** Sample n is n / 2 on the first channel, and its negative on the second. */
    private static void send(Device.Receiver receiver, int from, int to) {
        for (int first = from; first < to; first += 20) {
            double[] ramp = IntStream.range(first, Math.min(to, first + 20))
                    .mapToDouble(n -> n / 2.0)
                    .toArray();
            receiver.samples(first, new double[][] {
                ramp, Arrays.stream(ramp).map(value -> 0 - value).toArray()
            });
        }
    }

    private Recorder recorder(String name, double seconds, Connection... connections) {
        Iterator<Connection> next = List.of(connections).iterator();
        Device device = new Device() {
            @Override
            public String title() {
                return "Scripted";
            }

            @Override
            public List<Parameter<?>> parameters() {
                return List.of();
            }

            @Override
            public void stream(Settings settings, Receiver receiver) throws IOException {
                next.next().run(receiver);
            }
        };
        return new Recorder(device, Map.of(), folder.resolve(name), false, seconds, new Monitor() {
            @Override
            public void progress(String task, double done, Optional<Duration> left) {}

            @Override
            public void warning(String sentence) {
                warnings.add(sentence);
            }

            @Override
            public boolean cancelled() {
                return false;
            }
        });
    }

    private Recording open(String name) {
        // By name, since the readers are their bundles' own.
        String reader = "org.focalis.formats."
                + (name.endsWith("vhdr") ? "brainvision.internal.BrainVisionFormat" : "edf.internal.EdfFormat");
        return assertDoesNotThrow(() ->
                        (RecordingFormat) Class.forName(reader).getConstructor().newInstance())
                .open(folder.resolve(name), ReadOptions.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"live.vhdr", "live.edf", "live.bdf"})
    void lostBlocksAndConnectionsAreGapsAndTheFileIsReadableMeanwhile(String name) {
        Recorder recorder = recorder(
                name,
                1.9,
                receiver -> {
                    receiver.started(described("A1", "A2"));
                    send(receiver, 5000, 5600);
                    receiver.marker(new Annotation(5.25, 0.5, "onset, left"));
                    send(receiver, 5900, 6300);
                    try (Recording meanwhile = open(name)) {
                        assertEquals("0-0.6 0.9-1.3", Readings.segments(meanwhile.header()));
                    }
                    throw new IOException("pulled");
                },
                _ -> {
                    throw new IOException("still pulled");
                },
                receiver -> {
                    receiver.started(described("A1", "A2"));
                    send(receiver, 0, 2000);
                });
        recorder.run();
        try (Recording recorded = open(name)) {
            double[] expected = Stream.of(
                            IntStream.range(5000, 5600), IntStream.range(5900, 6300), IntStream.range(0, 900))
                    .flatMapToInt(numbers -> numbers)
                    .mapToDouble(n -> -n / 2.0)
                    .toArray();
            assertArrayEquals(expected, recorded.read(new int[] {1}, 0, 1900)[0], 1e-6);
            assertEquals(
                    List.of(600L, 400L, 900L),
                    recorded.header().channels().getFirst().timeline().stretches().stream()
                            .map(Stretch::count)
                            .toList());
            Annotation mark = recorded.header().annotations().stream()
                    .filter(any -> any.text().equals("onset, left"))
                    .findFirst()
                    .orElseThrow();
            assertArrayEquals(new double[] {0.25, 0.5}, new double[] {mark.onset(), mark.duration()}, 1e-6);
            assertEquals(List.of(), recorded.header().warnings());
            Recording kept = recorder.snapshot(new Span(0, 1000)).orElseThrow();
            ReaderContract.check(kept);
            assertArrayEquals(expected, kept.read(new int[] {1}, 0, 1900)[0], 1e-6);
        }
        assertEquals(List.of("The connection was lost at 1.3 s: pulled. Trying again."), warnings);
    }

    @Test
    void edfSaysWhatItCannotHold() {
        recorder("live.edf", 9, receiver -> {
                    receiver.started(described("A1", "A2"));
                    send(receiver, 7000, 7130);
                })
                .run();
        try (Recording recorded = open("live.edf")) {
            assertEquals(
                    List.of("BAD_padding"),
                    recorded.header().annotations().stream()
                            .map(Annotation::text)
                            .toList());
        }
        assertTrue(
                warnings.toString().contains("beyond ±3276 µV")
                        && warnings.toString().contains("BAD_padding"),
                warnings.toString());
    }

    @Test
    void otherChannelsEndTheFileAndKeepIt() {
        Recorder recorder = recorder("live.vhdr", 9, receiver -> {
            receiver.started(described("A1", "A2"));
            send(receiver, 0, 100);
            receiver.started(described("A1", "B7"));
        });
        assertTrue(
                assertThrows(InputException.class, recorder::run).getMessage().contains("other channels"));
        try (Recording recorded = open("live.vhdr")) {
            assertEquals(0.1, recorded.header().duration(), 1e-9);
        }
        assertThrows(InputException.class, () -> recorder("live.vhdr", 9));
    }

    @Test
    void noFileIsWrittenThatWouldBePastALimit() {
        Readings.assertRefused(
                "4097 channels at 1000 Hz, and the limits are 4096",
                recorder(
                        "wide.vhdr",
                        9,
                        receiver -> receiver.started(described(
                                Collections.nCopies(Limits.CHANNELS + 1, "A").toArray(String[]::new))))::run);
        Readings.assertRefused("more than 60 days", recorder("long.vhdr", 9, receiver -> {
            receiver.started(described("A1"));
            for (long day : new long[] {0, 40, 60}) {
                receiver.samples(day * 86_400 * RATE, new double[][] {{1}});
            }
        })::run);
        try (Recording kept = open("long.vhdr")) {
            assertEquals(2, kept.header().segments().size());
        }
    }
}
