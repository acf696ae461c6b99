package org.focalis.engine;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.focalis.core.Span;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Unit;
import org.focalis.core.analysis.UnitInput;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.core.recording.Stretch;
import org.focalis.core.result.Row;

/** Computes a stage's units on several threads and stores their rows in the units' order, so threads change nothing. */
final class UnitRunner {
    /** Finished units wait in memory for an earlier one; this bounds how many. */
    private static final int UNITS_AHEAD_PER_THREAD = 4;

    private static final long POLL_MILLISECONDS = 200;

    private final Recording recording;
    private final int threads;
    private final Monitor monitor;
    private volatile boolean abandoned;

    UnitRunner(Recording recording, int threads, Monitor monitor) {
        this.recording = recording;
        this.threads = threads;
        this.monitor = monitor;
    }

    void run(Stage stage, TableStore tables, Progress progress, Consumer<String> warn) throws IOException {
        progress.accept(0);
        Stage.Work work = stage.prepare().apply(tables);
        int count = work.units().size();
        double total = work.units().stream().mapToDouble(UnitRunner::cost).sum();
        double done = 0;
        // Workers are never interrupted, which would close the recording's file; they see the flag instead.
        try (TableStore.Batch batch = tables.batch();
                ExecutorService pool = Executors.newFixedThreadPool(
                        threads,
                        Thread.ofPlatform().daemon().name("focalis-unit-", 1).factory())) {
            stage.tables().forEach(batch::declare);
            try {
                Deque<Future<Task>> pending = new ArrayDeque<>();
                for (int next = 0; next < count || !pending.isEmpty(); ) {
                    while (next < count && pending.size() < UNITS_AHEAD_PER_THREAD * threads) {
                        Task task = new Task(next, work.units().get(next++));
                        pending.add(pool.submit(() -> task.compute(work.kernel())));
                    }
                    Task finished = await(pending.remove());
                    for (Row row : finished.rows) {
                        if (!stage.tables().contains(row.schema())) {
                            throw new IllegalStateException(
                                    "The stage '" + stage.title() + "' did not declare the table " + row.schema());
                        }
                        batch.add(row);
                    }
                    finished.warnings.forEach(warn);
                    done += cost(finished.unit);
                    progress.accept(Math.min(1, done / total));
                }
            } finally {
                abandoned = true;
            }
            batch.finish();
        }
    }

    /** In channel-seconds; a unit that reads nothing counts as one. */
    private static double cost(Unit unit) {
        return Math.max(
                1,
                unit.channels().size()
                        * unit.spans().stream().mapToDouble(Span::duration).sum());
    }

    private Task await(Future<Task> future) {
        while (true) {
            try {
                return future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (monitor.cancelled()) {
                    throw new CancellationException();
                }
            } catch (InterruptedException e) {
                throw new CancellationException();
            } catch (ExecutionException e) {
                switch (e.getCause()) {
                    case RuntimeException cause -> throw cause;
                    case Error cause -> throw cause;
                    case null, default -> throw new IllegalStateException(e);
                }
            }
        }
    }

    private final class Task implements UnitInput {
        private final int index;
        private final Unit unit;
        private final List<Row> rows = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();

        Task(int index, Unit unit) {
            this.index = index;
            this.unit = unit;
        }

        Task compute(Stage.Kernel kernel) {
            checkCancelled();
            kernel.compute(this, rows::add);
            return this;
        }

        @Override
        public int index() {
            return index;
        }

        @Override
        public Unit unit() {
            return unit;
        }

        @Override
        public List<Signal> read(int span) {
            return read(span, unit.channels());
        }

        @Override
        public List<Signal> read(int span, List<Integer> wanted) {
            checkCancelled();
            if (!unit.channels().containsAll(wanted)) {
                throw new IllegalArgumentException(wanted + " are not all channels of the unit");
            }
            List<Channel> channels = recording.header().channels();
            Map<Integer, Signal> signals = new HashMap<>();
            wanted.stream()
                    .collect(Collectors.groupingBy(c -> channels.get(c).timeline()))
                    .forEach((timeline, group) -> {
                        List<Stretch> stretches = timeline.within(unit.spans().get(span));
                        if (stretches.size() != 1) {
                            throw new IllegalStateException(unit.spans().get(span) + " is not one stretch of signal on "
                                    + channels.get(group.getFirst()).name());
                        }
                        Stretch stretch = stretches.getFirst();
                        double[][] values = recording.read(
                                group.stream().mapToInt(Integer::intValue).toArray(),
                                stretch.first(),
                                Math.toIntExact(stretch.count()));
                        for (int c = 0; c < values.length; c++) {
                            signals.put(
                                    group.get(c), new Signal(channels.get(group.get(c)), stretch.onset(), values[c]));
                        }
                    });
            return wanted.stream().map(signals::get).toList();
        }

        @Override
        public void warn(String sentence) {
            warnings.add(sentence);
        }

        @Override
        public void checkCancelled() {
            if (abandoned || monitor.cancelled()) {
                throw new CancellationException();
            }
        }
    }
}
