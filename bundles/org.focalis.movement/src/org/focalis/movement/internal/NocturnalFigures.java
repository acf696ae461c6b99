package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.figure.Series;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Order;

/** The pictures of sleep movements. */
record NocturnalFigures(Context context, Tables tables) {
    List<Figure> all() {
        List<Row> channels = tables.rows(Standard.CHANNELS.name());
        List<Figure> figures = new ArrayList<>();
        figures.add(map(channels, SleepResponses.MOVEMENT_SCALED, "sleep movements"));
        if (channels.stream().anyMatch(row -> row.find(SleepResponses.SEIZURE).isPresent())) {
            figures.add(map(channels, SleepResponses.SEIZURE_SCALED, "seizures"));
            double[] x = Columns.values(channels, SleepResponses.MOVEMENT);
            double[] y = Columns.values(channels, SleepResponses.SEIZURE);
            figures.add(new Figure(
                    "Sleep movements against seizures",
                    "A dot is a channel's mean ERS.",
                    new Chart.Lines(
                            Axis.around("Movements", "%", x),
                            Axis.around("Seizures", "%", y),
                            List.of(new Series("", Series.Style.POINTS, x, y)),
                            List.of())));
        }
        regions().ifPresent(figures::add);
        channels.stream()
                .filter(row -> row.find(SleepResponses.MOVEMENT).isPresent())
                .max(Comparator.comparingDouble(row -> Math.abs(row.get(SleepResponses.MOVEMENT))))
                .flatMap(row -> channel(row.get(Standard.NAME)))
                .ifPresent(figures::add);
        figures.add(rates());
        return figures;
    }

    private Figure map(List<Row> rows, Column<Double> column, String title) {
        double lowest =
                Arrays.stream(Order.known(Columns.values(rows, column))).min().orElse(0);
        return new Figure(
                "Response to " + title,
                "Each channel's mean ERS around the onsets, scaled to the largest.",
                new Chart.Bars(
                        new Axis("Scaled response", "", Math.min(0, lowest), 1),
                        IntStream.range(0, rows.size())
                                .mapToObj(c -> new Chart.Bar(
                                        rows.get(c).get(Standard.NAME),
                                        context.header()
                                                .channels()
                                                .get(c)
                                                .electrode()
                                                .orElse(""),
                                        Columns.value(rows.get(c), column),
                                        rows.get(c).get(SleepResponses.KEPT)))
                                .toList(),
                        "kept for its response to sleep movements",
                        Optional.empty()));
    }

    private Optional<Figure> regions() {
        SleepResponses responses = new SleepResponses(context, tables);
        List<Chart.Box> boxes = new ArrayList<>();
        responses
                .regions()
                .forEach((region, group) -> NocturnalPlan.STATES.forEach(state -> {
                    double[] values = Order.known(responses.events(group, state));
                    if (values.length > 0) {
                        boxes.add(new Chart.Box(
                                region + ": " + state,
                                Order.quantile(values, 0.025),
                                Order.quantile(values, 0.25),
                                Order.quantile(values, 0.5),
                                Order.quantile(values, 0.75),
                                Order.quantile(values, 0.975)));
                    }
                }));
        return Optional.of(new Figure(
                        "Rest, movement and seizure by region",
                        "The mean ERS of a region's kept channels in each event: the median, the quartiles, and the interval that holds 95 % of the events.",
                        new Chart.Boxes(
                                Axis.around(
                                        "ERS",
                                        "%",
                                        boxes.stream()
                                                .flatMapToDouble(box -> DoubleStream.of(box.low(), box.high()))
                                                .toArray()),
                                boxes)))
                .filter(_ -> !boxes.isEmpty());
    }

    Optional<Figure> channel(String name) {
        int around = context.settings().get(NocturnalAnalysis.AROUND);
        List<Chart.Panel> panels = Columns.by(
                        Columns.where(tables.rows(NocturnalPlan.COURSES.name()), Standard.CHANNEL, name), Columns.STATE)
                .entrySet()
                .stream()
                .map(state -> {
                    double[] ers = Columns.values(state.getValue(), Columns.ERS);
                    return new Chart.Panel(
                            state.getKey(),
                            new Chart.Lines(
                                    Pictures.fromOnset(new Span(-around, around)),
                                    Axis.around("ERS", "%", ers),
                                    List.of(new Series(
                                            "",
                                            Series.Style.LINE,
                                            Columns.values(state.getValue(), Columns.TIME),
                                            ers)),
                                    List.of(new Marker(0, 0, ""))));
                })
                .toList();
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure(
                        "Course of the ERS on " + name, "The mean of the events.", Pictures.panels(panels, 2)));
    }

    private Figure rates() {
        List<Row> rows = tables.rows(MovementRates.RATES.name());
        List<Row> all = Columns.where(rows, MovementRates.LIMB, MovementRates.ALL);
        List<Chart.Panel> panels = Stream.of(
                        bars(
                                "By limb",
                                Columns.where(rows, MovementRates.SPLIT, MovementRates.ALL),
                                MovementRates.LIMB),
                        bars(
                                "By sleep stage",
                                Columns.where(all, MovementRates.SPLIT, MovementRates.BY_STAGE),
                                MovementRates.PERIOD),
                        bars(
                                "From the nearest seizure",
                                Columns.where(all, MovementRates.SPLIT, MovementRates.BY_SEIZURE),
                                MovementRates.PERIOD))
                .flatMap(Optional::stream)
                .toList();
        return new Figure(
                "Movements an hour",
                "Each count, in brackets, is divided by the time recorded in its period.",
                Pictures.panels(panels, 1));
    }

    private static Optional<Chart.Panel> bars(String title, List<Row> rows, Column<String> label) {
        return Optional.of(new Chart.Panel(
                        title,
                        new Chart.Bars(
                                Axis.fromZero("Movements", "1/h", Columns.values(rows, MovementRates.HOURLY)),
                                rows.stream()
                                        .map(row -> new Chart.Bar(
                                                row.get(label) + " (" + row.get(Standard.COUNT) + ")",
                                                "",
                                                row.get(MovementRates.HOURLY),
                                                false))
                                        .toList(),
                                "",
                                Optional.empty())))
                .filter(_ -> !rows.isEmpty());
    }
}
