package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.dsp.BandAmplitudes;
import org.focalis.stats.Order;

/** The pictures of the cortical potentials. */
record MrcpFigures(Context context, List<BandAmplitudes.Pass> passes, Tables tables) {
    private static final String GREY = " Grey is no potential.";

    private List<String> bands() {
        return Bands.names(passes);
    }

    List<Figure> all() {
        List<Row> channels = tables.rows(Standard.CHANNELS.name());
        List<Row> found = potentials();
        List<String> related =
                found.stream().map(row -> row.get(Standard.CHANNEL)).distinct().toList();
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure(
                "Movement-related channels",
                "The largest absolute mean ERS among a channel's cortical potentials. A channel without a bar has none.",
                new Chart.Bars(
                        Axis.fromZero("Movement response", "%", Columns.values(channels, Potentials.STRENGTH)),
                        IntStream.range(0, channels.size())
                                .mapToObj(c -> new Chart.Bar(
                                        channels.get(c).get(Standard.NAME),
                                        context.header()
                                                .channels()
                                                .get(c)
                                                .electrode()
                                                .orElse(""),
                                        Columns.value(channels.get(c), Potentials.STRENGTH),
                                        Columns.value(channels.get(c), Potentials.STRENGTH) > 0))
                                .toList(),
                        "has a potential",
                        Optional.empty())));
        Axis colour = Pictures.ers(Stream.of(Columns.values(found, Columns.ERS)));
        new TreeMap<>(Columns.by(found, Standard.TRIAL_TYPE))
                .forEach((movement, own) -> figures.add(new Figure(
                        "Cortical potentials: " + movement,
                        "The mean ERS of all trials from onset to offset, on the channels that have a potential in some movement."
                                + GREY,
                        new Chart.Matrix(
                                related,
                                bands(),
                                colour,
                                Pictures.grid(own, Standard.CHANNEL, related, Columns.BAND, bands(), Columns.ERS)))));
        if (!found.isEmpty()) {
            figures.addAll(regions(Potentials.ANATOMY, "anatomy"));
            figures.addAll(regions(Potentials.LOBES, "lobe"));
        }
        return figures;
    }

    private List<Row> potentials() {
        return tables.rows(Potentials.POTENTIALS.name()).stream()
                .filter(Potentials::isPotential)
                .toList();
    }

    /** A figure for each laterality, and in it a block of rows for each task. */
    private List<Figure> regions(Schema table, String title) {
        List<Row> rows = tables.rows(table.name());
        if (rows.stream().allMatch(row -> row.get(Columns.REGION).equals("unknown"))) {
            return List.of();
        }
        return Columns.by(rows, Columns.LATERALITY).entrySet().stream()
                .map(side -> new Figure(
                        "Potentials by " + title + " and band: " + side.getKey(),
                        "The share of a region's channels that have a potential. The last row is the chance rate: the same at sham marks, over all regions.",
                        Pictures.panels(
                                Columns.by(side.getValue(), Columns.TASK).entrySet().stream()
                                        .map(task -> new Chart.Panel(task.getKey(), shares(task.getValue())))
                                        .toList(),
                                1)))
                .toList();
    }

    private Chart shares(List<Row> rows) {
        List<String> regions = List.copyOf(Columns.by(rows, Columns.REGION).keySet());
        double[][] grid = Arrays.copyOf(
                Pictures.grid(rows, Columns.REGION, regions, Columns.BAND, bands(), Potentials.SHARE),
                regions.size() + 1);
        grid[regions.size()] = bands().stream()
                .map(band -> Columns.where(rows, Columns.BAND, band))
                .mapToDouble(own -> own.stream()
                                .mapToDouble(row -> row.get(Potentials.SHAM_SHARE) * row.get(Columns.CHANNELS))
                                .sum()
                        / own.stream()
                                .mapToDouble(row -> row.get(Columns.CHANNELS))
                                .sum())
                .toArray();
        return new Chart.Matrix(
                Stream.concat(regions.stream(), Stream.of("at sham marks")).toList(),
                bands(),
                new Axis("Channels", "%", 0, 100),
                grid,
                List.of(new Chart.Rule("at sham marks", true)));
    }

    Optional<Figure> channel(String name) {
        List<Row> own = Columns.where(potentials(), Standard.CHANNEL, name);
        if (own.isEmpty()) {
            return Optional.empty();
        }
        Span time = new Span(-5, Math.max(5, Math.ceil(Order.largest(Columns.values(own, MrcpPlan.OFFSET)))));
        Axis colour = Pictures.ers(Stream.of(Columns.values(own, MrcpPlan.SIZE)));
        List<Chart.Panel> panels = Columns.by(own, Standard.TRIAL_TYPE).entrySet().stream()
                .map(movement -> {
                    double[][] values = new double[bands().size()][Envelopes.length(time)];
                    Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
                    movement.getValue()
                            .forEach(row -> Arrays.fill(
                                    values[bands().indexOf(row.get(Columns.BAND))],
                                    (int) Envelopes.cell(row.get(MrcpPlan.ONSET) - time.onset()),
                                    (int) Envelopes.cell(row.get(MrcpPlan.OFFSET) - time.onset()),
                                    row.get(MrcpPlan.SIZE)));
                    return new Chart.Panel(
                            movement.getKey(),
                            Pictures.bandsOverTime(passes, values, time, colour, List.of(new Marker(0, 0, "onset"))));
                })
                .toList();
        return Optional.of(new Figure(
                "Cortical potentials of " + name,
                "Each from its mean onset to its mean offset, with the mean ERS of the trials that count." + GREY,
                Pictures.panels(panels, 2)));
    }
}
