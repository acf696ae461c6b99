package org.focalis.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.focalis.core.io.Words;
import org.focalis.engine.Json;
import org.focalis.engine.Monitor;
import org.focalis.engine.Progress;

/** The terminal. Standard output holds only the result; all else goes to standard error. Ctrl-C cancels the run. */
final class Console implements Monitor, AutoCloseable {
    private static final int BAR_WIDTH = 20;
    private static final Duration BAR_PERIOD = Duration.ofMillis(200);
    private static final Duration LOG_PERIOD = Duration.ofSeconds(5);
    private static final int CLEAN_UP_SECONDS = 10;

    final PrintWriter out = writer(FileDescriptor.out);
    final PrintWriter err = writer(FileDescriptor.err);

    private final boolean terminal = Boolean.getBoolean("focalis.terminal");
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean cancelled;
    private long lastProgress = System.nanoTime();
    private boolean barShown;

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    /** From now on an interrupt first lets the run remove its unfinished files. */
    Console cancellable() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            cancelled = true;
            try {
                finished.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        return this;
    }

    /** A line of the result. */
    void print(String line) {
        clearBar();
        out.println(Words.printable(line).stripTrailing());
    }

    void printJson(Record document) {
        clearBar();
        out.print(Json.text(document));
    }

    void error(String message) {
        notice("focalis: " + message);
    }

    @Override
    public void progress(String task, double done, Optional<Duration> left) {
        if (System.nanoTime() - lastProgress < (terminal ? BAR_PERIOD : LOG_PERIOD).toNanos()) {
            return;
        }
        lastProgress = System.nanoTime();
        String state = Progress.words(done, left);
        if (terminal) {
            int filled = (int) Math.round(BAR_WIDTH * done);
            String label = Words.printable(task);
            err.print("\r[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] "
                    + label.substring(0, Math.min(30, label.length())) + " " + state + "\033[K");
            err.flush();
            barShown = true;
        } else {
            notice(task + " " + state);
        }
    }

    @Override
    public void notice(String sentence) {
        clearBar();
        err.println(Words.printable(sentence));
    }

    @Override
    public void warning(String sentence) {
        notice("Warning: " + sentence);
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    private void clearBar() {
        if (barShown) {
            err.print("\r\033[K");
            err.flush();
            barShown = false;
        }
    }

    @Override
    public void close() {
        clearBar();
        out.flush();
        finished.countDown();
    }
}
