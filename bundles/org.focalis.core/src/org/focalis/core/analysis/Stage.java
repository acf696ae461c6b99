package org.focalis.core.analysis;

import java.util.List;
import java.util.function.Function;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Tables;

/**
 * A step of a plan, made of units that can run in any order, on any thread or machine.
 *
 * @param title what it does, for the progress bar
 * @param tables the tables that its units fill; no other stage fills them
 * @param prepare makes the work from the earlier stages' tables
 */
public record Stage(String title, List<Schema> tables, Function<Tables, Work> prepare) {
    public Stage {
        tables = List.copyOf(tables);
    }

    /** @param units may be a list that makes its elements on demand */
    public record Work(List<Unit> units, Kernel kernel) {}

    /** Computes one unit. Its rows depend on its samples, the settings, the seed and the earlier tables alone. */
    @FunctionalInterface
    public interface Kernel {
        void compute(UnitInput input, RowSink out);
    }
}
