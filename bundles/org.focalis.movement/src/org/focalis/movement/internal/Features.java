package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.io.Numbers;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.dsp.BandAmplitudes;

/** Every channel's amplitude in every band and window. What it leaves out depends on the signal alone, never on a label. */
final class Features {
    static final Column<Long> WINDOW = Column.whole("window", "Window");
    static final Column<Double> START = Column.real("start", "Start", "s", 6);

    /** A channel that lacks more of the windows would take too many from the others. */
    private static final double MOST_MISSING = 0.1;

    private final Map<Decoder.Source, float[]> values = new LinkedHashMap<>();
    private final Map<Decoder.Source, int[]> ascending = new HashMap<>();
    private final boolean[] whole;

    static Schema table(List<BandAmplitudes.Pass> bands) {
        return Schema.of("features", WINDOW, START, Standard.CHANNEL)
                .plus(Bands.columns(bands, "amplitude", "µV").toArray(Column<?>[]::new));
    }

    static void write(Schema table, String channel, Envelopes envelopes, List<Span> windows, RowSink out) {
        for (int w = 0; w < windows.size(); w++) {
            List<String> cells = new ArrayList<>(List.of(
                    String.valueOf(w + 1), Numbers.rounded(windows.get(w).onset(), 6), channel));
            for (int b = 0; cells.size() < table.columns().size(); b++) {
                float amplitude = b < envelopes.bands() ? (float) envelopes.mean(b, windows.get(w)) : Float.NaN;
                cells.add(Float.isFinite(amplitude) ? Float.toString(amplitude) : Row.MISSING);
            }
            out.add(new Row(table, cells));
        }
    }

    Features(Tables tables, List<BandAmplitudes.Pass> bands, int windows) {
        Map<String, float[][]> channels = new LinkedHashMap<>();
        tables.forEach(table(bands).name(), row -> {
            float[][] own = channels.computeIfAbsent(row.get(Standard.CHANNEL), _ -> new float[bands.size()][windows]);
            int window = (int) (row.get(WINDOW) - 1);
            List<String> cells = row.cells()
                    .subList(row.cells().size() - bands.size(), row.cells().size());
            for (int b = 0; b < own.length; b++) {
                own[b][window] = cells.get(b).equals(Row.MISSING) ? Float.NaN : Float.parseFloat(cells.get(b));
            }
        });
        whole = new boolean[windows];
        Arrays.fill(whole, true);
        channels.forEach((channel, own) -> IntStream.range(0, own.length).forEach(b -> {
            int[] missing =
                    IntStream.range(0, windows).filter(w -> !(own[b][w] > 0)).toArray();
            if (missing.length <= MOST_MISSING * windows) {
                Arrays.stream(missing).forEach(w -> whole[w] = false);
                values.put(new Decoder.Source(channel, b), own[b]);
            }
        }));
        // The bits of floats above zero sort as their values do.
        values.forEach((source, own) -> ascending.put(
                source,
                IntStream.range(0, windows)
                        .filter(w -> whole[w])
                        .mapToLong(w -> (long) Float.floatToIntBits(own[w]) << Integer.SIZE | w)
                        .sorted()
                        .mapToInt(key -> (int) key)
                        .toArray()));
    }

    List<Decoder.Source> sources() {
        return List.copyOf(values.keySet());
    }

    boolean isWhole(int window) {
        return whole[window];
    }

    Decoder.Sample sample(int window) {
        return source -> Objects.requireNonNull(values.get(source))[window];
    }

    /** The whole windows, from the lowest amplitude up. */
    int[] ascending(Decoder.Source source) {
        return Objects.requireNonNull(ascending.get(source));
    }
}
