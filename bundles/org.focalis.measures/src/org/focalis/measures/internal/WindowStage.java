package org.focalis.measures.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Unit;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;

/** Measures each channel in each window. */
record WindowStage(
        Context context, Cutter cutter, List<Window> windows, List<Column<Double>> measures, Measures.Meter meter) {
    private static final int CHANNELS_A_UNIT = 16;

    /** The twelve measures of the peri-ictal protocol. */
    static WindowStage twelve(Context context, List<Span> times, int surrogates) {
        Protocol protocol = Protocol.PERI_ICTAL;
        protocol.check(context.header().channels(), 0);
        return new WindowStage(
                context,
                new Cutter(context, protocol),
                Window.grid(context.header(), times, protocol.seconds()),
                Measures.TWELVE,
                Measures.linear().and(Measures.nonlinear(protocol.forPrediction(), protocol.horizon(), surrogates)));
    }

    /** A list that makes its elements on demand, since a week has millions of units. */
    static <T> List<T> lazy(long size, IntFunction<T> element) {
        int count = Math.toIntExact(size);
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(index);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    Stage stage() {
        Schema schema = Measures.windows(measures);
        List<List<Integer>> groups = IntStream.range(0, cutter.channels.size())
                .boxed()
                .gather(Gatherers.windowFixed(CHANNELS_A_UNIT))
                .toList();
        List<Unit> units = lazy(
                (long) windows.size() * groups.size(),
                i -> cutter.unit(groups.get(i % groups.size()), windows.get(i / groups.size())));
        return new Stage(
                "measuring windows",
                List.of(schema),
                _ -> new Stage.Work(units, (input, out) -> {
                    Window window = windows.get(input.index() / groups.size());
                    cutter.read(input, window).forEach((c, cut) -> {
                        input.checkCancelled();
                        Channel channel = cutter.channels.get(c);
                        Row row = schema.row()
                                .with(Standard.ONSET, window.span().onset())
                                .with(Standard.DURATION, window.span().duration())
                                .with(Standard.CHANNEL, channel.name())
                                .with(Standard.STATUS, cut.status());
                        out.add(
                                cut.isGood()
                                        ? meter.measure(
                                                row,
                                                cut.values(),
                                                cutter.protocol.rate(channel),
                                                window.random(context.seed(), channel.name()),
                                                input::checkCancelled)
                                        : row);
                    });
                }));
    }

    /** Processor seconds, with so many surrogates a window; below zero for the linear measures alone. */
    double cost(int surrogates) {
        return windows.size()
                * cutter.channels.stream()
                        .filter(channel -> cutter.protocol.unfit(channel).isEmpty())
                        .mapToDouble(channel -> 3e-8 * channel.rate() * cutter.protocol.seconds()
                                + Measures.cost(
                                        cutter.protocol.samples(channel), surrogates + 1, Math.max(0, surrogates)))
                        .sum();
    }
}
