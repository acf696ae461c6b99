package org.focalis.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.focalis.core.Span;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Unit;
import org.focalis.core.io.Words;

/** Stores a stage's rows in the units' order, so neither threads nor machines change anything. */
final class UnitRunner {
    private UnitRunner() {}

    /** @param journalFile where finished units are kept, and those of an earlier start are found */
    static void run(
            Stage stage,
            String analysis,
            TableStore tables,
            UnitSource.Opener opener,
            Optional<Path> journalFile,
            Monitor monitor,
            Consumer<String> warn)
            throws IOException {
        Progress progress = new Progress(monitor, analysis + ": " + stage.title());
        progress.accept(0);
        Stage.Work work = stage.prepare().apply(tables);
        int count = work.units().size();
        try (TableStore.Batch batch = tables.batch();
                Journal journal = journalFile.isPresent() ? new Journal(journalFile.get(), stage.tables()) : null) {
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
            if (resumed < count) {
                try (UnitSource source = opener.open(work, resumed)) {
                    for (int stored = resumed; stored < count; stored++) {
                        Journal.Finished finished = source.next().declaredBy(stage);
                        if (journal != null) {
                            journal.add(finished);
                        }
                        store.accept(finished);
                        done += cost(work.units().get(stored));
                        progress.accept(Math.min(1, done / total));
                    }
                }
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
}
