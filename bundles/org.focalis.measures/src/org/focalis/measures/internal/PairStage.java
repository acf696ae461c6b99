package org.focalis.measures.internal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Unit;
import org.focalis.core.analysis.UnitInput;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.dsp.Lanes;
import org.focalis.measures.internal.kernels.Embedding;
import org.focalis.measures.internal.kernels.Interdependence;
import org.focalis.measures.internal.kernels.Surrogates;

/** Measures L and Γ of some pairs of channels in each window. */
final class PairStage {
    static final Schema PAIRS = Standard.PAIRS.plus(
            Measures.L,
            Measures.A_GIVEN_B,
            Measures.B_GIVEN_A,
            Measures.GAMMA,
            Measures.GAMMA_REJECTED,
            Standard.STATUS);

    /** A unit holds the pairs between two groups of so many channels, which share those channels' neighbours and distances. */
    private static final int CHANNELS_A_GROUP = 16;

    final Cutter cutter;
    final List<Interdependence.Pair> pairs;

    private final long seed;
    private final List<Window> windows;
    private final Interdependence measure;
    private final int surrogates;

    PairStage(
            Context context,
            Protocol protocol,
            List<Window> windows,
            List<Interdependence.Pair> pairs,
            Embedding embedding,
            int surrogates) {
        this.cutter = new Cutter(context, protocol);
        this.seed = context.seed();
        this.windows = windows;
        this.pairs = pairs;
        this.measure = new Interdependence(Lanes.fastest(), embedding);
        this.surrogates = surrogates;
    }

    static List<Interdependence.Pair> where(List<Channel> channels, BiPredicate<Channel, Channel> test) {
        return IntStream.range(0, channels.size())
                .boxed()
                .flatMap(a -> IntStream.range(a + 1, channels.size())
                        .filter(b -> test.test(channels.get(a), channels.get(b)))
                        .mapToObj(b -> new Interdependence.Pair(a, b)))
                .toList();
    }

    Stage stage() {
        List<List<Interdependence.Pair>> blocks = List.copyOf(pairs.stream()
                .collect(Collectors.groupingBy(
                        pair -> new Interdependence.Pair(pair.a() / CHANNELS_A_GROUP, pair.b() / CHANNELS_A_GROUP),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        List<List<Integer>> members = blocks.stream()
                .map(block -> block.stream()
                        .flatMap(pair -> Stream.of(pair.a(), pair.b()))
                        .distinct()
                        .sorted()
                        .toList())
                .toList();
        List<Unit> units = WindowStage.lazy(
                (long) windows.size() * blocks.size(),
                i -> cutter.unit(members.get(i % blocks.size()), windows.get(i / blocks.size())));
        return new Stage(
                "measuring pairs",
                List.of(PAIRS),
                _ -> new Stage.Work(
                        units,
                        (input, out) -> compute(
                                input,
                                windows.get(input.index() / blocks.size()),
                                blocks.get(input.index() % blocks.size()),
                                out)));
    }

    private void compute(UnitInput input, Window window, List<Interdependence.Pair> block, RowSink out) {
        Map<Integer, Cutter.Cut> read = cutter.read(input, window);
        List<Integer> members = input.unit().channels();
        List<Cutter.Cut> cuts = members.stream().map(read::get).toList();
        Function<Interdependence.Pair, Interdependence.Pair> local =
                pair -> new Interdependence.Pair(members.indexOf(pair.a()), members.indexOf(pair.b()));
        Iterator<Interdependence.Directed> plain = measure.of(
                        cuts.stream().map(Cutter.Cut::values).toList(),
                        block.stream()
                                .map(local)
                                .filter(pair -> cuts.get(pair.a()).isGood()
                                        && cuts.get(pair.b()).isGood())
                                .toList(),
                        input::checkCancelled)
                .iterator();
        for (Interdependence.Pair pair : block) {
            Cutter.Cut a = cuts.get(local.apply(pair).a());
            Cutter.Cut b = cuts.get(local.apply(pair).b());
            String first = cutter.channels.get(pair.a()).name();
            String second = cutter.channels.get(pair.b()).name();
            Row row = PAIRS.row()
                    .with(Standard.ONSET, window.span().onset())
                    .with(Standard.DURATION, window.span().duration())
                    .with(Standard.CHANNEL_A, first)
                    .with(Standard.CHANNEL_B, second)
                    .with(Standard.STATUS, a.isGood() ? b.status() : a.status());
            if (a.isGood() && b.isGood()) {
                Interdependence.Directed own = plain.next();
                // In the order of their names, so that a pair's surrogates do not depend on which is given first.
                double[] others = first.compareTo(second) < 0
                        ? ofSurrogates(
                                measure,
                                a.values(),
                                b.values(),
                                surrogates,
                                window.random(seed, first + "\n" + second),
                                input::checkCancelled)
                        : ofSurrogates(
                                measure,
                                b.values(),
                                a.values(),
                                surrogates,
                                window.random(seed, second + "\n" + first),
                                input::checkCancelled);
                row = Measures.corrected(
                        row.with(Measures.L, own.mean())
                                .with(Measures.A_GIVEN_B, own.aGivenB())
                                .with(Measures.B_GIVEN_A, own.bGivenA()),
                        Measures.GAMMA,
                        Measures.GAMMA_REJECTED,
                        own.mean(),
                        others);
            }
            out.add(row);
        }
    }

    /** L of each of so many pair surrogates. */
    static double[] ofSurrogates(
            Interdependence measure,
            double[] a,
            double[] b,
            int count,
            SplittableRandom random,
            Runnable checkCancelled) {
        if (count == 0) {
            return new double[0];
        }
        Surrogates source = new Surrogates(a, b);
        return IntStream.range(0, count)
                .mapToDouble(_ -> {
                    checkCancelled.run();
                    double[][] pair = source.next(random);
                    return measure.of(pair[0], pair[1]).mean();
                })
                .toArray();
    }

    /** Processor seconds. */
    double cost() {
        return pairs.isEmpty()
                ? 0
                : (double) windows.size()
                        * pairs.size()
                        * Measures.cost(
                                cutter.protocol.samples(
                                        cutter.channels.get(pairs.getFirst().a())),
                                1 + 3 * surrogates,
                                2 * surrogates);
    }
}
