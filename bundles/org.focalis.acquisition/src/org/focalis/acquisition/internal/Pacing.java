package org.focalis.acquisition.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.device.Device;
import org.focalis.core.io.Blocks;
import org.focalis.core.recording.Annotation;
import org.focalis.core.recording.Header;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Stretch;
import org.focalis.core.recording.Timeline;

/** Plays a recording to a receiver as an amplifier would. */
final class Pacing {
    static final Parameter<Double> SPEED =
            Parameter.real("speed", 0.1, 1000, "Times faster than real time.").byDefault(1.0);
    private static final double BLOCK_SECONDS = 0.05;
    private static final double READ_SECONDS = 2;

    private Pacing() {}

    /** Gaps are passed on, and not waited for. */
    static void play(Recording source, double speed, Device.Receiver receiver) {
        Header header = source.header();
        Timeline timeline = Blocks.only(header, "a replay");
        double rate = timeline.rate();
        Timeline empty = Timeline.continuous(rate, 0);
        receiver.started(header.withChannels(header.channels().stream()
                .map(channel -> channel.withTimeline(empty))
                .toList()));
        int[] all = IntStream.range(0, header.channels().size()).toArray();
        int step = (int) Math.ceil(BLOCK_SECONDS * rate);
        Deque<Annotation> marks = new ArrayDeque<>(header.annotations());
        long begun = System.nanoTime();
        long next = 0;
        for (Stretch stretch : timeline.stretches()) {
            // A pause that takes up no time becomes the shortest gap, so that it still breaks the signal.
            next = Math.max(Math.round(stretch.onset() * rate), stretch.first() == 0 ? 0 : next + 1);
            for (long done = 0; done < stretch.count(); ) {
                double[][] read = source.read(all, stretch.first() + done, (int)
                        Math.min(stretch.count() - done, (long) Math.ceil(READ_SECONDS * rate)));
                for (int from = 0; from < read[0].length; from += step) {
                    int count = Math.min(step, read[0].length - from);
                    done += count;
                    LockSupport.parkNanos(
                            begun + (long) (1e9 * (stretch.first() + done) / rate / speed) - System.nanoTime());
                    if (!receiver.wantsMore()) {
                        return;
                    }
                    receiver.samples(next, part(read, from, count));
                    next += count;
                    while (!marks.isEmpty() && marks.peek().onset() * rate < next) {
                        receiver.marker(marks.remove());
                    }
                }
            }
        }
    }

    private static double[][] part(double[][] block, int from, int count) {
        return Arrays.stream(block)
                .map(values -> Arrays.copyOfRange(values, from, from + count))
                .toArray(double[][]::new);
    }
}
