package org.focalis.detectors.hfo.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;

/** Each channel's rate at several thresholds, which shows whether the ranking depends on the choice. */
final class ThresholdSweep {
    static final List<Double> FACTORS = List.of(2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0);
    private static final Column<Double> FACTOR = Column.real("factor", "Factor", "SD");
    static final Schema BY_EPOCH =
            Schema.of("sweep_epochs", Standard.ONSET, Standard.DURATION, Standard.CHANNEL, FACTOR, Standard.COUNT);
    private static final Schema BY_CHANNEL =
            Schema.of("sweep", Standard.CHANNEL, FACTOR, Standard.COUNT, Standard.RATE);

    private final List<String> names;
    private final long[][] counts;
    private final double[][] seconds;

    ThresholdSweep(List<Channel> channels, Tables tables) {
        names = channels.stream().map(Channel::name).toList();
        counts = new long[FACTORS.size()][names.size()];
        seconds = new double[FACTORS.size()][names.size()];
        tables.forEach(BY_EPOCH.name(), row -> {
            int factor = FACTORS.indexOf(row.get(FACTOR));
            int channel = names.indexOf(row.get(Standard.CHANNEL));
            counts[factor][channel] += row.get(Standard.COUNT);
            seconds[factor][channel] += row.get(Standard.DURATION);
        });
    }

    static Row row(double factor, long count) {
        return BY_EPOCH.row().with(FACTOR, factor).with(Standard.COUNT, count);
    }

    private double rate(int factor, int channel) {
        return 60 * counts[factor][channel] / seconds[factor][channel];
    }

    void write(Summary summary) {
        summary.declare(BY_CHANNEL);
        for (int c = 0; c < names.size(); c++) {
            for (int f = 0; f < FACTORS.size() && seconds[f][c] > 0; f++) {
                summary.add(BY_CHANNEL
                        .row()
                        .with(Standard.CHANNEL, names.get(c))
                        .with(FACTOR, FACTORS.get(f))
                        .with(Standard.COUNT, counts[f][c])
                        .with(Standard.RATE, rate(f, c)));
            }
        }
    }

    Figure figure() {
        double[][] rates = IntStream.range(0, FACTORS.size())
                .mapToObj(f -> IntStream.range(0, names.size())
                        .mapToDouble(c -> rate(f, c))
                        .toArray())
                .toArray(double[][]::new);
        return new Figure(
                "Rate by threshold",
                "A ranking that holds in every row does not depend on the threshold. These are the detector's own counts, before artefacts are marked and before any review.",
                new Chart.Matrix(
                        FACTORS.stream()
                                .map(factor -> Numbers.exact(factor) + " SD")
                                .toList(),
                        names,
                        Axis.fromZero("Rate", "1/min", rates),
                        rates));
    }
}
