package org.focalis.movement.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Gatherers;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Marker;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.dsp.BandAmplitudes.Pass;
import org.focalis.stats.Order;

/** The charts that the movement analyses share. */
final class Pictures {
    /** The amplitude cannot fall further, and a wider scale would hide its fall. */
    private static final double WIDEST_ERS = 100;

    private static final int IMAGE_ROWS = 160;

    private Pictures() {}

    static double largest(Stream<double[]> rows) {
        double largest = Order.largest(
                rows.flatMapToDouble(Arrays::stream).map(Math::abs).toArray());
        return largest > 0 ? largest : 1;
    }

    /** With zero in its middle. */
    static Axis ers(Stream<double[]> rows) {
        double limit = Math.min(WIDEST_ERS, largest(rows));
        return new Axis("ERS", "%", -limit, limit);
    }

    /** Rows of a table laid out by two of its columns; NaN where there is none. */
    static double[][] grid(
            List<Row> rows,
            Column<String> down,
            List<String> downNames,
            Column<String> across,
            List<String> acrossNames,
            Column<Double> value) {
        double[][] grid = new double[downNames.size()][acrossNames.size()];
        Arrays.stream(grid).forEach(row -> Arrays.fill(row, Double.NaN));
        Columns.by(rows, down).forEach((name, own) -> {
            double[] line = grid[downNames.indexOf(name)];
            own.forEach(row -> line[acrossNames.indexOf(row.get(across))] = Columns.value(row, value));
        });
        return grid;
    }

    static List<String> channelNames(Context context) {
        return context.header().channels().stream().map(Channel::name).toList();
    }

    /** @param values by band and then by time */
    static Chart bandsOverTime(List<Pass> bands, double[][] values, Span time, Axis colour, List<Marker> markers) {
        Axis hertz = new Axis(
                "Frequency",
                "Hz",
                Math.max(1, bands.getFirst().lowHz()),
                bands.getLast().highHz(),
                true);
        double[][] rows = new double[IMAGE_ROWS][];
        for (int r = 0, b = 0; r < rows.length; r++) {
            while (b + 1 < bands.size()
                    && (r + 0.5) / rows.length
                            > hertz.share(
                                    (bands.get(b).highHz() + bands.get(b + 1).lowHz()) / 2)) {
                b++;
            }
            rows[r] = values[b];
        }
        return new Chart.Image(fromOnset(time), hertz, colour, rows, List.of(), markers);
    }

    static Axis fromOnset(Span time) {
        return new Axis("From the onset", "s", time.onset(), time.end());
    }

    static Chart panels(List<Chart.Panel> panels, int across) {
        return new Chart.Panels(
                panels.stream().gather(Gatherers.windowFixed(across)).toList());
    }
}
