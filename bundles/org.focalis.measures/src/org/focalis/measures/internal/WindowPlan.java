package org.focalis.measures.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Tables;
import org.focalis.stats.Order;

/**
 * Window measures with their means by channel.
 *
 * @param shown the measures that get figures
 */
record WindowPlan(WindowStage stage, List<Column<Double>> shown, double cpuSeconds) implements Plan {
    @Override
    public List<Stage> stages() {
        return List.of(stage.stage());
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        ChannelMeans means = new ChannelMeans(stage, tables);
        means.write(summary);
        if (shown.contains(Measures.PSI)) {
            double[] psi = means.of(Measures.PSI);
            IntStream.range(0, psi.length)
                    .filter(c -> psi[c] == Order.largest(psi))
                    .findFirst()
                    .ifPresent(c -> summary.say("ψ is highest on "
                            + stage.cutter().channels.get(c).name() + ", with " + Numbers.fixed(psi[c], 3)
                            + "; the median channel has " + Numbers.fixed(Order.quantile(psi, 0.5), 3) + "."));
        }
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        ChannelMeans means = new ChannelMeans(stage, tables);
        return shown.stream()
                .flatMap(measure -> Stream.of(
                        Pictures.bars(stage.cutter().channels, measure, means.of(measure)),
                        Pictures.timeline(stage).of(tables, measure, "")))
                .flatMap(Optional::stream)
                .toList();
    }
}
