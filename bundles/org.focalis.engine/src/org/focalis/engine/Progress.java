package org.focalis.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.focalis.core.io.Numbers;

/** Reports one task, with the time left if the rest goes at the pace so far. */
public final class Progress implements DoubleConsumer {
    /** The first units pay for loading and compiling, so their pace says nothing before this much is done or has passed. */
    private static final double TELLING_SHARE = 0.05;

    private static final Duration TELLING_TIME = Duration.ofSeconds(15);

    private final Monitor monitor;
    private final String task;
    private final long started = System.nanoTime();

    public Progress(Monitor monitor, String task) {
        this.monitor = monitor;
        this.task = task;
    }

    /** Such as {@code 40%, 2 min left}. */
    public static String words(double done, Optional<Duration> left) {
        return Math.round(100 * done) + "%"
                + left.map(time -> ", " + Numbers.duration(Math.ceil(time.toMillis() / 1000.0)) + " left")
                        .orElse("");
    }

    /** @throws CancellationException if the monitor asks for that */
    @Override
    public void accept(double done) {
        if (monitor.cancelled()) {
            throw new CancellationException();
        }
        long spent = System.nanoTime() - started;
        Optional<Duration> left = done >= TELLING_SHARE || (done > 0 && spent >= TELLING_TIME.toNanos())
                ? Optional.of(Duration.ofNanos((long) (spent * (1 - done) / done)))
                : Optional.empty();
        monitor.progress(task, done, left);
    }
}
