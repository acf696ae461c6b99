package org.focalis.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Unit;
import org.focalis.core.analysis.UnitInput;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.recording.Signal;
import org.focalis.core.recording.Stretch;
import org.focalis.core.result.Row;

/** One unit's view of the recording, and what it gives. */
final class UnitTask implements UnitInput {
    private final Recording recording;
    private final BooleanSupplier cancelled;
    private final int index;
    private final Unit unit;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private UnitTask(Recording recording, int index, Unit unit, BooleanSupplier cancelled) {
        this.recording = recording;
        this.cancelled = cancelled;
        this.index = index;
        this.unit = unit;
    }

    static Journal.Finished compute(Recording recording, Stage.Work work, int index, BooleanSupplier cancelled) {
        UnitTask task = new UnitTask(recording, index, work.units().get(index), cancelled);
        task.checkCancelled();
        work.kernel().compute(task, task.rows::add);
        return new Journal.Finished(task.rows, task.warnings);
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
                        signals.put(group.get(c), new Signal(channels.get(group.get(c)), stretch.onset(), values[c]));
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
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
