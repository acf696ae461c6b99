package org.focalis.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;

/**
 * Some or all channels of a recording, under another header. Closing it closes the source.
 *
 * @param picked for each of the header's channels, its index in the source
 */
record Subset(Recording source, Header header, List<Integer> picked) implements Recording {
    static Subset relabelled(Recording source, Header header) {
        return new Subset(
                source,
                header,
                IntStream.range(0, header.channels().size()).boxed().toList());
    }

    static Subset of(Recording source, List<Integer> picked) {
        return new Subset(
                source,
                source.header()
                        .withChannels(picked.stream()
                                .map(source.header().channels()::get)
                                .toList()),
                picked);
    }

    @Override
    public double[][] read(int[] channels, long first, int count) {
        return source.read(Arrays.stream(channels).map(picked::get).toArray(), first, count);
    }

    @Override
    public void close() {
        source.close();
    }
}
