package org.focalis.measures.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.measures.internal.kernels.Interdependence;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/** Each pair's mean L and Γ, from one pass over the windows. */
final class PairMeans {
    private static final Schema MEANS = Schema.of(
            "pair_means", Standard.CHANNEL_A, Standard.CHANNEL_B, Measures.WINDOWS, Measures.L, Measures.GAMMA);

    private final PairStage stage;
    private final Map<Interdependence.Pair, Moments> plain = new HashMap<>();
    private final Map<Interdependence.Pair, Moments> corrected = new HashMap<>();
    private final Map<String, Long> lost = new TreeMap<>();

    PairMeans(PairStage stage, Tables tables) {
        this.stage = stage;
        ToIntFunction<String> place = ChannelMeans.places(stage.cutter.channels);
        tables.forEach(Standard.PAIRS.name(), row -> {
            Interdependence.Pair pair = new Interdependence.Pair(
                    place.applyAsInt(row.get(Standard.CHANNEL_A)), place.applyAsInt(row.get(Standard.CHANNEL_B)));
            row.find(Measures.L)
                    .ifPresentOrElse(
                            value -> plain.merge(pair, Moments.NONE.plus(value), Moments::plus),
                            () -> lost.merge(row.get(Standard.STATUS), 1L, Long::sum));
            row.find(Measures.GAMMA).ifPresent(value -> corrected.merge(pair, Moments.NONE.plus(value), Moments::plus));
        });
    }

    /** NaN if it has no window. */
    double gamma(Interdependence.Pair pair) {
        return corrected.getOrDefault(pair, Moments.NONE).mean();
    }

    void write(Summary summary) {
        summary.declare(MEANS);
        for (Interdependence.Pair pair : stage.pairs) {
            Moments own = plain.getOrDefault(pair, Moments.NONE);
            summary.add(MEANS.row()
                    .with(
                            Standard.CHANNEL_A,
                            stage.cutter.channels.get(pair.a()).name())
                    .with(
                            Standard.CHANNEL_B,
                            stage.cutter.channels.get(pair.b()).name())
                    .with(Measures.WINDOWS, own.count())
                    .with(Measures.L, own.mean())
                    .with(Measures.GAMMA, gamma(pair)));
        }
        summary.say(ChannelMeans.account(
                plain.values().stream().mapToLong(Moments::count).sum(),
                Words.count(plain.size(), "pair"),
                stage.cutter.protocol,
                lost));
    }

    /** Names the most coupled pair: by Γ, or by L if there were no surrogates. */
    Optional<String> highest() {
        Map<Interdependence.Pair, Moments> shown = corrected.isEmpty() ? plain : corrected;
        double[] means = stage.pairs.stream()
                .mapToDouble(pair -> shown.getOrDefault(pair, Moments.NONE).mean())
                .toArray();
        double largest = Order.largest(means);
        return IntStream.range(0, means.length)
                .filter(i -> means[i] == largest)
                .mapToObj(stage.pairs::get)
                .findFirst()
                .map(pair -> (corrected.isEmpty() ? "L" : "Γ") + " is highest between "
                        + stage.cutter.channels.get(pair.a()).name() + " and "
                        + stage.cutter.channels.get(pair.b()).name() + ", with " + Numbers.fixed(largest, 3)
                        + "; the median pair has " + Numbers.fixed(Order.quantile(means, 0.5), 3) + ".");
    }

    /** Of Γ, or of L if there were no surrogates. Channels stand by hemisphere, then in the montage's order. */
    Optional<Figure> matrix() {
        List<Channel> channels = stage.cutter.channels;
        Map<Interdependence.Pair, Moments> shown = corrected.isEmpty() ? plain : corrected;
        Column<Double> measure = corrected.isEmpty() ? Measures.L : Measures.GAMMA;
        List<Integer> order = stage.pairs.stream()
                .flatMap(pair -> Stream.of(pair.a(), pair.b()))
                .distinct()
                .sorted(Comparator.comparing((Integer c) ->
                                Sides.of(channels.get(c)).map(Sides::word).orElse("unknown"))
                        .thenComparing(c -> c))
                .toList();
        double[][] values = order.stream()
                .map(a -> order.stream()
                        .mapToDouble(b -> shown.getOrDefault(
                                        new Interdependence.Pair(a, b),
                                        shown.getOrDefault(new Interdependence.Pair(b, a), Moments.NONE))
                                .mean())
                        .toArray())
                .toArray(double[][]::new);
        List<String> names = order.stream().map(c -> channels.get(c).name()).toList();
        List<Chart.Rule> rules = IntStream.range(1, order.size())
                .boxed()
                .flatMap(i -> {
                    Channel before = channels.get(order.get(i - 1));
                    Channel after = channels.get(order.get(i));
                    boolean otherSide = !Sides.of(before).equals(Sides.of(after));
                    return Stream.of(new Chart.Rule(after.name(), otherSide))
                            .filter(_ -> otherSide || !before.electrode().equals(after.electrode()));
                })
                .toList();
        return Optional.of(new Figure(
                        measure.title() + " by pair",
                        "The mean over the windows. Thin lines part electrodes, and a thick one the hemispheres, the left first. Grey pairs were not measured.",
                        new Chart.Matrix(names, names, Pictures.withZero(measure, values), values, rules)))
                .filter(_ -> !shown.isEmpty());
    }
}
