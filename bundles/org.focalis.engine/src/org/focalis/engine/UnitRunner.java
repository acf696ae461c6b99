package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.focalis.core.io.Words;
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

    /** @param journalFile where finished units are kept, and those of an earlier start are found */
    void run(Stage stage, TableStore tables, Optional<Path> journalFile, Progress progress, Consumer<String> warn)
            throws IOException {
        progress.accept(0);
        Stage.Work work = stage.prepare().apply(tables);
        int count = work.units().size();
        // Workers are never interrupted, which would close the recording's file; they see the flag instead.
        try (TableStore.Batch batch = tables.batch();
                Journal journal = journalFile.isPresent() ? new Journal(journalFile.get(), stage.tables()) : null;
                ExecutorService pool = Executors.newFixedThreadPool(
                        threads,
                        Thread.ofPlatform().daemon().name("focalis-unit-", 1).factory())) {
            stage.tables().forEach(batch::declare);
            Consumer<Journal.Finished> store = unit -> {
                unit.rows().forEach(batch::add);
                unit.warnings().forEach(warn);
            };
            int resumed = journal == null ? 0 : journal.replay(store);
            if (resumed > 0) {
                monitor.notice("Going on after " + resumed + " of " + Words.count(count, "unit") + " of "
                        + stage.title() + ".");
            }
            double total = work.units().stream()
                    .skip(resumed)
                    .mapToDouble(UnitRunner::cost)
                    .sum();
            double done = 0;
            try {
                Deque<Future<Journal.Finished>> pending = new ArrayDeque<>();
                for (int next = resumed, stored = resumed; stored < count; stored++) {
                    while (next < count && pending.size() < UNITS_AHEAD_PER_THREAD * threads) {
                        int index = next++;
                        pending.add(pool.submit(() -> compute(work, index)));
                    }
                    Journal.Finished finished = await(pending.remove());
                    for (Row row : finished.rows()) {
                        if (!stage.tables().contains(row.schema())) {
                            throw new IllegalStateException(
                                    "The stage '" + stage.title() + "' did not declare the table " + row.schema());
                        }
                    }
                    if (journal != null) {
                        journal.add(finished);
                    }
                    store.accept(finished);
                    done += cost(work.units().get(stored));
                    progress.accept(Math.min(1, done / total));
                }
            } finally {
                abandoned = true;
            }
            batch.finish();
        }
    }

    Journal.Finished compute(Stage.Work work, int index) {
        Task task = new Task(index, work.units().get(index));
        task.checkCancelled();
        work.kernel().compute(task, task.rows::add);
        return new Journal.Finished(task.rows, task.warnings);
    }

    /** In channel-seconds; a unit that reads nothing counts as one. */
    private static double cost(Unit unit) {
        return Math.max(
                1,
                unit.channels().size()
                        * unit.spans().stream().mapToDouble(Span::duration).sum());
    }

    private Journal.Finished await(Future<Journal.Finished> future) {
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
