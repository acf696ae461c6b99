package org.focalis.measures.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Marker;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.core.sleep.SleepStage;
import org.focalis.stats.Order;

/** The figures that the measures share. */
final class Pictures {
    private static final int MOST_COLUMNS = 480;

    private Pictures() {}

    /** From zero, and below it where a value is. */
    static Axis withZero(Column<Double> measure, double[]... values) {
        Axis above = Axis.fromZero(measure.title(), measure.unit(), values);
        return new Axis(
                measure.title(),
                measure.unit(),
                Math.min(
                        0,
                        Arrays.stream(values)
                                .flatMapToDouble(Arrays::stream)
                                .filter(Double::isFinite)
                                .min()
                                .orElse(0)),
                above.max());
    }

    static Optional<Figure> bars(List<Channel> channels, Column<Double> measure, double[] means) {
        List<Chart.Bar> bars = IntStream.range(0, means.length)
                .mapToObj(c -> new Chart.Bar(
                        channels.get(c).name(), channels.get(c).electrode().orElse(""), means[c], false))
                .toList();
        return Optional.of(new Figure(
                        measure.title() + " by channel",
                        "The mean over the windows.",
                        new Chart.Bars(withZero(measure, means), bars, "", Optional.empty())))
                .filter(_ -> Arrays.stream(means).anyMatch(Double::isFinite));
    }

    static Chart.Box box(String label, double[] values) {
        double least = Arrays.stream(values).filter(Double::isFinite).min().orElse(Double.NaN);
        return new Chart.Box(
                label,
                least,
                Order.quantile(values, 0.25),
                Order.quantile(values, 0.5),
                Order.quantile(values, 0.75),
                Order.largest(values));
    }

    static Chart boxes(Column<Double> measure, List<Chart.Box> boxes) {
        return new Chart.Boxes(
                Axis.around(
                        measure.title(),
                        measure.unit(),
                        boxes.stream()
                                .flatMapToDouble(box -> DoubleStream.of(box.low(), box.high()))
                                .toArray()),
                boxes);
    }

    /** Seizures, and the hypnogram as a marker for each bout. */
    private static List<Marker> markers(Context context, double unit) {
        return Stream.concat(
                        context.seizures().stream()
                                .map(seizure -> new Marker(seizure.onset() / unit, seizure.end() / unit, "seizure")),
                        context.hypnogram().stream()
                                .flatMap(night -> night.bouts().stream())
                                .filter(bout -> bout.stage() != SleepStage.UNSCORED)
                                .map(bout -> new Marker(
                                        bout.span().onset() / unit,
                                        bout.span().end() / unit,
                                        bout.stage().id())))
                .toList();
    }

    /** A channel × time map over some of the windows. Where they are too many or lie apart, a cell joins several. */
    record Timeline(Context context, List<Window> windows, List<String> labels) {
        /** @param mean whether a cell is the mean of its windows; else it is the first of them, as for a label */
        Optional<Chart.HeatMap> map(
                Tables tables,
                String table,
                Column<? extends Number> measure,
                boolean mean,
                Function<double[][], Axis> colour) {
            List<Span> whole =
                    windows.stream().filter(Window::isWhole).map(Window::span).toList();
            if (whole.isEmpty()) {
                return Optional.empty();
            }
            Span all = new Span(whole.getFirst().onset(), whole.getLast().end());
            double length = whole.getFirst().duration();
            int columns = Math.clamp(Math.round(all.duration() / length), 1, MOST_COLUMNS);
            double step = all.duration() / columns;
            double[][] sums = new double[labels.size()][columns];
            int[][] counts = new int[labels.size()][columns];
            ToIntFunction<String> place = ChannelMeans.places(context.header().channels());
            tables.forEach(
                    table,
                    row -> row.find(measure).ifPresent(value -> {
                        double middle = row.get(Standard.ONSET) + length / 2;
                        int c = place.applyAsInt(row.get(Standard.CHANNEL));
                        // Each cell whose middle the window covers, and the one that holds its own.
                        int own = (int) Math.floor((middle - all.onset()) / step);
                        for (int column = Math.max(0, own - 1);
                                all.contains(middle) && column <= Math.min(columns - 1, own + 1);
                                column++) {
                            if ((column == own || Math.abs(all.onset() + (column + 0.5) * step - middle) < length / 2)
                                    && (mean || counts[c][column] == 0)) {
                                sums[c][column] += value.doubleValue();
                                counts[c][column]++;
                            }
                        }
                    }));
            IntStream.range(0, sums.length)
                    .forEach(c -> Arrays.setAll(sums[c], column -> sums[c][column] / counts[c][column]));
            double unit = all.duration() > 4 * 3600 ? 3600 : all.duration() > 1200 ? 60 : 1;
            return Optional.of(new Chart.HeatMap(
                            new Axis(
                                    Axis.TIME,
                                    unit == 1 ? "s" : unit == 60 ? "min" : "h",
                                    all.onset() / unit,
                                    all.end() / unit),
                            labels,
                            colour.apply(sums),
                            sums,
                            markers(context, unit)))
                    .filter(_ ->
                            Arrays.stream(sums).flatMapToDouble(Arrays::stream).anyMatch(Double::isFinite));
        }

        Optional<Figure> of(Tables tables, Column<Double> measure, String note) {
            return map(
                            tables,
                            Standard.WINDOWS.name(),
                            measure,
                            true,
                            values -> Axis.around(measure.title(), measure.unit(), values))
                    .map(map -> new Figure(
                            measure.title() + " over time",
                            "A cell is the mean of its windows; grey is time without one." + note,
                            map));
        }
    }

    static Timeline timeline(WindowStage stage) {
        return new Timeline(
                stage.context(),
                stage.windows(),
                stage.cutter().channels.stream().map(Channel::name).toList());
    }
}
