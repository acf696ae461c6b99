package org.focalis.measures.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.Seeds;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.analysis.Unit;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Clustering;
import org.focalis.stats.Moments;

/** {@code measures.clusters}. */
public final class ClustersAnalysis implements Analysis {
    private static final int STARTS = 100;
    private static final int LEAST_CHANNELS = 4;
    private static final Declaration DECLARATION = Declaration.of(
                    "Clusters of channels",
                    "In each window of 8 s the twelve peri-ictal measures are z-scored across channels, and the channels are grouped by k-means with 100 starts. Of 2 to 5 groups, the number with the highest"
                            + " Caliński-Harabasz index is kept, and the groups are named to agree best with the 10 windows before. It needs no labels, and always finds groups, whether or not they mean anything.")
            .citing(PredictabilityAnalysis.NARO)
            .taking(PeriIctalAnalysis.SURROGATES)
            .needing(new Need.MicroWires());

    private static final Column<Long> CLUSTER = Column.whole("cluster", "Cluster");
    private static final Column<Long> GROUPS = Column.whole("cluster_count", "Clusters");
    private static final Column<Double> INDEX = Column.real("calinski_harabasz", "Caliński-Harabasz", "", 6);
    private static final Schema FOUND =
            Schema.of("kmeans", Standard.ONSET, Standard.DURATION, Standard.CHANNEL, CLUSTER, GROUPS, INDEX);
    private static final Schema CLUSTERS = new Schema("clusters", FOUND.columns());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        if (context.header().channels().size() < LEAST_CHANNELS) {
            throw new InputException("there are too few channels to group", "Select " + LEAST_CHANNELS + " or more");
        }
        return new Groups(
                WindowStage.twelve(context, context.times(), context.settings().get(PeriIctalAnalysis.SURROGATES)));
    }

    /** Gives the action the rows of one onset at a time. */
    private static void forEachWindow(Tables tables, String table, Consumer<List<Row>> action) {
        List<Row> window = new ArrayList<>();
        tables.forEach(table, row -> {
            if (!window.isEmpty() && !window.getFirst().get(Standard.ONSET).equals(row.get(Standard.ONSET))) {
                action.accept(window);
                window.clear();
            }
            window.add(row);
        });
        if (!window.isEmpty()) {
            action.accept(window);
        }
    }

    /** The channels that have all twelve measures in a window, with each measure z-scored across them. */
    private record Cloud(double onset, List<String> channels, double[][] points) {
        static Cloud of(List<Row> window) {
            List<Row> rows = window.stream()
                    .filter(row -> row.get(Standard.STATUS).equals(Standard.GOOD))
                    .toList();
            double[][] points = new double[rows.size()][Measures.TWELVE.size()];
            for (int m = 0; m < Measures.TWELVE.size(); m++) {
                Column<Double> measure = Measures.TWELVE.get(m);
                double[] values = rows.stream()
                        .mapToDouble(row -> row.find(measure).orElse(Double.NaN))
                        .toArray();
                Moments all = Moments.of(values);
                for (int c = 0; c < values.length; c++) {
                    points[c][m] = all.sampleSd() > 1e-12 && !Double.isNaN(values[c])
                            ? (values[c] - all.mean()) / all.sampleSd()
                            : 0;
                }
            }
            return new Cloud(
                    window.getFirst().get(Standard.ONSET),
                    rows.stream().map(row -> row.get(Standard.CHANNEL).intern()).toList(),
                    points);
        }

        void group(long seed, RowSink out) {
            long distinct =
                    Arrays.stream(points).map(Arrays::toString).distinct().count();
            IntStream.rangeClosed(
                            2, distinct < LEAST_CHANNELS ? 0 : (int) Math.min(Relabelling.MOST_CLUSTERS, distinct - 2))
                    .mapToObj(groups -> Clustering.of(
                            points,
                            groups,
                            STARTS,
                            Seeds.stream(seed, "clusters " + groups, Math.round(1000 * onset))
                                    .nextLong()))
                    .max(Comparator.comparingDouble(Clustering::index))
                    .ifPresent(best -> IntStream.range(0, points.length)
                            .forEach(c -> out.add(FOUND.row()
                                    .with(Standard.ONSET, onset)
                                    .with(Standard.DURATION, Protocol.PERI_ICTAL.seconds())
                                    .with(Standard.CHANNEL, channels.get(c))
                                    .with(CLUSTER, best.labels()[c] + 1L)
                                    .with(GROUPS, (long) best.groups())
                                    .with(INDEX, best.index()))));
        }
    }

    private record Groups(WindowStage stage) implements Plan {
        @Override
        public List<Stage> stages() {
            return List.of(stage.stage(), new Stage("grouping", List.of(FOUND), earlier -> {
                List<Cloud> clouds = new ArrayList<>();
                forEachWindow(earlier, Standard.WINDOWS.name(), window -> clouds.add(Cloud.of(window)));
                return new Stage.Work(
                        Collections.nCopies(clouds.size(), new Unit(List.of(), List.of())),
                        (input, out) ->
                                clouds.get(input.index()).group(stage.context().seed(), out));
            }));
        }

        @Override
        public double cpuSeconds() {
            return stage.cost(stage.context().settings().get(PeriIctalAnalysis.SURROGATES));
        }

        @Override
        public void summarise(Tables tables, Summary summary) {
            Relabelling names = new Relabelling();
            Map<Long, Long> counts = new TreeMap<>();
            summary.declare(CLUSTERS);
            forEachWindow(tables, FOUND.name(), window -> {
                Map<String, Integer> renamed = names.next(window.stream()
                        .collect(Collectors.toMap(
                                row -> row.get(Standard.CHANNEL),
                                row -> row.get(CLUSTER).intValue() - 1)));
                window.forEach(row -> summary.add(new Row(CLUSTERS, row.cells())
                        .with(CLUSTER, renamed.getOrDefault(row.get(Standard.CHANNEL), 0) + 1L)));
                counts.merge(window.getFirst().get(GROUPS), 1L, Long::sum);
            });
            summary.say(
                    counts.isEmpty()
                            ? "No window has enough channels to group."
                            : "The channels fall into "
                                    + Words.list(counts.entrySet().stream()
                                            .map(count -> count.getKey() + " groups in "
                                                    + Words.count(count.getValue(), "window"))
                                            .toList())
                                    + ".");
            new ChannelMeans(stage, tables).write(summary);
        }

        @Override
        public List<Figure> figures(Tables tables, Recording recording) {
            return Pictures.timeline(stage)
                    .map(
                            tables,
                            CLUSTERS.name(),
                            CLUSTER,
                            false,
                            _ -> new Axis("Cluster", "", 1, Relabelling.MOST_CLUSTERS))
                    .map(map -> new Figure(
                            "Clusters over time",
                            "Channels of one colour behave alike in that window; the numbers are names and have no order. Grey is time without a window.",
                            map))
                    .stream()
                    .toList();
        }
    }
}
