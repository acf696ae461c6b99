package org.focalis.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.focalis.core.analysis.Stage;
import org.focalis.core.recording.Recording;

/** Computes units on this process's threads. */
final class LocalUnits implements UnitSource {
    /** Finished units wait in memory for an earlier one; this bounds how many. */
    private static final int UNITS_AHEAD_PER_THREAD = 4;

    private final Recording recording;
    private final Stage.Work work;
    private final int threads;
    private final Monitor monitor;
    private final ExecutorService pool;
    private final Deque<Future<Journal.Finished>> pending = new ArrayDeque<>();
    private int next;
    private volatile boolean abandoned;

    LocalUnits(Recording recording, Stage.Work work, int first, int threads, Monitor monitor) {
        this.recording = recording;
        this.work = work;
        this.next = first;
        this.threads = threads;
        this.monitor = monitor;
        this.pool = Executors.newFixedThreadPool(
                threads, Thread.ofPlatform().daemon().name("focalis-unit-", 1).factory());
    }

    @Override
    public Journal.Finished next() {
        while (next < work.units().size() && pending.size() < UNITS_AHEAD_PER_THREAD * threads) {
            int index = next++;
            pending.add(pool.submit(
                    () -> UnitTask.compute(recording, work, index, () -> abandoned || monitor.cancelled())));
        }
        return UnitSource.await(pending.remove(), () -> {
            if (monitor.cancelled()) {
                throw new CancellationException();
            }
        });
    }

    /** Threads are never interrupted, which would close the recording's file; they see the flag instead. */
    @Override
    public void close() {
        abandoned = true;
        pool.close();
    }
}
