package org.focalis.testkit;

import java.util.Arrays;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Timeline;

/** A recording of given values, by channel. */
public record MemoryRecording(Header header, double[][] values) implements Recording {
    /** Channel c holds (c + 1)² × (1 + sample), so each combination of channels gives a value of its own. */
    public static MemoryRecording labelled(String... labels) {
        Timeline timeline = Timeline.continuous(100, 10);
        double[][] values = new double[labels.length][10];
        for (int c = 0; c < labels.length; c++) {
            int square = (c + 1) * (c + 1);
            Arrays.setAll(values[c], i -> square * (1.0 + i));
        }
        return new MemoryRecording(
                Header.of(
                        "Memory",
                        Arrays.stream(labels)
                                .map(label -> new Channel(label, Channel.MICROVOLT, timeline))
                                .toList()),
                values);
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        header.checkRead(channels, first, count);
        return Arrays.stream(channels)
                .mapToObj(c -> Arrays.copyOfRange(values[c], (int) first, (int) first + count))
                .toArray(double[][]::new);
    }

    @Override
    public void close() {
        // Nothing is held.
    }
}
