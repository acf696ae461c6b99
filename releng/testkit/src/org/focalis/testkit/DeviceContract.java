package org.focalis.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.focalis.core.analysis.Settings;
import org.focalis.core.device.Device;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** What every device must do. */
public final class DeviceContract {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private DeviceContract() {}

    /**
     * It describes its channels first, numbers its blocks in order, leaves them to the receiver, and returns when it is told to.
     * Gives the signal and the markers since its last start, once there are so many seconds.
     */
    public static Recording check(Device device, Map<String, String> settings, double seconds) {
        assertFalse(device.title().isBlank(), "A device needs a title");
        Collector collector = new Collector(seconds);
        assertTimeoutPreemptively(
                PATIENCE.plusSeconds((long) seconds),
                () -> device.stream(Settings.of(device.parameters(), settings), collector),
                "It must return once the receiver wants no more");
        return collector.recording();
    }

    private static final class Collector implements Device.Receiver {
        private final double seconds;
        private final NavigableMap<Long, double[][]> blocks = new TreeMap<>();
        private final Set<double[]> rows = Collections.newSetFromMap(new IdentityHashMap<>());
        private final List<Annotation> markers = new ArrayList<>();
        private Header header = Header.of("", List.of());
        private double rate = 1;
        private long next;

        Collector(double seconds) {
            this.seconds = seconds;
        }

        @Override
        public void started(Header described) {
            assertEquals(
                    1,
                    described.channels().stream().map(Channel::rate).distinct().count(),
                    "The channels need one rate");
            header = described;
            rate = described.channels().get(0).rate();
            blocks.clear();
            markers.clear();
            next = 0;
        }

        @Override
        public void samples(long first, double[][] block) {
            assertEquals(
                    header.channels().size(), block.length, "A block has a row for each channel that was described");
            assertTrue(first >= next, "Samples must not come twice");
            for (double[] row : block) {
                assertEquals(block[0].length, row.length, "A block's rows have one length");
                assertTrue(rows.add(row), "The receiver keeps a block, so it must not be used again");
            }
            blocks.put(first, block);
            next = first + block[0].length;
        }

        @Override
        public void marker(Annotation annotation) {
            markers.add(annotation);
        }

        @Override
        public boolean wantsMore() {
            return next < seconds * rate;
        }

        @Override
        public boolean isFirstStart() {
            return rows.isEmpty();
        }

        Recording recording() {
            assertFalse(blocks.isEmpty(), "No samples came");
            Timeline.Builder builder = new Timeline.Builder(rate);
            long from = blocks.firstKey();
            long to = from;
            for (Map.Entry<Long, double[][]> block : blocks.entrySet()) {
                if (block.getKey() > to) {
                    builder.add(from / rate, to - from);
                    from = block.getKey();
                }
                to = block.getKey() + block.getValue()[0].length;
            }
            Timeline timeline = builder.add(from / rate, to - from).build();
            return new MemoryRecording(
                    header.withChannels(header.channels().stream()
                                    .map(channel -> channel.withTimeline(timeline))
                                    .toList())
                            .withAnnotations(markers),
                    IntStream.range(0, header.channels().size())
                            .mapToObj(c -> blocks.values().stream()
                                    .flatMapToDouble(block -> Arrays.stream(block[c]))
                                    .toArray())
                            .toArray(double[][]::new));
        }
    }
}
