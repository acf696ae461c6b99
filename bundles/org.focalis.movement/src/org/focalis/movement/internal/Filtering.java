package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Unit;
import org.focalis.core.analysis.UnitInput;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Signal;
import org.focalis.core.recording.Stretch;
import org.focalis.core.result.Schema;
import org.focalis.dsp.BandAmplitudes;
import org.focalis.dsp.BandAmplitudes.Pass;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;

/** Reads the wanted times of channels and turns them into {@link Envelopes}. */
final class Filtering {
    private static final int PIECE_SECONDS = 96;
    private static final int CHANNELS_AT_ONCE = 8;
    private static final double MOST_CELLS_A_UNIT = 1e7;
    private static final double MOST_SAMPLES_A_READ = 4e6;
    /** A value that stays for so long is a dropout or a saturated amplifier, and would pass for desynchronisation. */
    private static final double FLAT_SECONDS = 0.25;

    private static final double SHORTEST_SECONDS = 1;

    private final Context context;
    private final DoubleFunction<List<Pass>> bands;
    private final List<Double> notches;
    private final boolean causal;
    private final Map<Double, BandAmplitudes> banks = new ConcurrentHashMap<>();

    /** @param bands those that a rate allows */
    Filtering(Context context, DoubleFunction<List<Pass>> bands, String mains, boolean causal) {
        this.context = context;
        this.bands = bands;
        this.notches = Bands.notches(mains);
        this.causal = causal;
    }

    static Filtering zeroPhase(Context context, List<Pass> bands) {
        return new Filtering(
                context, rate -> Bands.below(bands, rate), context.settings().get(Bands.MAINS), false);
    }

    @FunctionalInterface
    interface ChannelKernel {
        void compute(int channel, Envelopes envelopes, RowSink out);
    }

    /** The time to fill, and the unbroken signal around it that is read for that. */
    private record Piece(Span core, Span read, List<Integer> channels) {}

    /** What one unit reads. */
    record Reading(List<Integer> channels, List<Span> regions, List<Piece> pieces) {
        Unit unit() {
            return new Unit(channels, pieces.stream().map(Piece::read).toList());
        }
    }

    private Channel channel(int index) {
        return context.header().channels().get(index);
    }

    /** A stage that hands each channel's envelopes to a kernel. */
    Stage stage(List<Schema> tables, List<Span> wanted, ChannelKernel kernel) {
        return new Stage("filtering", tables, _ -> {
            List<Integer> usable = IntStream.range(
                            0, context.header().channels().size())
                    .filter(c -> !context.spans(c).isEmpty()
                            && !bands.apply(channel(c).rate()).isEmpty())
                    .boxed()
                    .toList();
            List<Span> regions = regions(wanted);
            double cells = Spans.seconds(regions)
                    * Envelopes.CELLS_A_SECOND
                    * bands.apply(Double.MAX_VALUE).size();
            List<Reading> readings = usable.stream()
                    .gather(Gatherers.windowFixed(Math.clamp((long) (MOST_CELLS_A_UNIT / cells), 1, CHANNELS_AT_ONCE)))
                    .map(group -> reading(group, wanted))
                    .toList();
            return new Stage.Work(
                    readings.stream().map(Reading::unit).toList(),
                    (input, out) -> read(readings.get(input.index()), input)
                            .forEach((c, envelopes) -> kernel.compute(c, envelopes, out)));
        });
    }

    /** In whole seconds with room for rounding; near ones join, since their margins would be filtered twice. */
    private static List<Span> regions(List<Span> wanted) {
        double near = BandAmplitudes.MARGIN_SECONDS;
        return Spans.widened(wanted, near + 0.2).stream()
                .map(span -> new Span(Math.floor(span.onset() + near), Math.ceil(span.end() - near)))
                .toList();
    }

    Reading reading(List<Integer> channels, List<Span> wanted) {
        List<Span> regions = regions(wanted);
        List<Span> cores = regions.stream()
                .flatMap(region -> DoubleStream.iterate(
                                region.onset(), from -> from < region.end(), from -> from + PIECE_SECONDS)
                        .mapToObj(from -> new Span(from, Math.min(region.end(), from + PIECE_SECONDS))))
                .toList();
        List<Piece> pieces = new ArrayList<>();
        channels.stream()
                .collect(Collectors.groupingBy(c -> channel(c).timeline(), LinkedHashMap::new, Collectors.toList()))
                .forEach((timeline, alike) -> {
                    int atOnce = Math.clamp(
                            (long) (MOST_SAMPLES_A_READ / PIECE_SECONDS / timeline.rate()), 1, CHANNELS_AT_ONCE);
                    for (Span core : cores) {
                        for (Stretch stretch : timeline.within(core.widened(BandAmplitudes.MARGIN_SECONDS))) {
                            alike.stream()
                                    .gather(Gatherers.windowFixed(atOnce))
                                    .forEach(group -> pieces.add(new Piece(core, timeline.span(stretch), group)));
                        }
                    }
                });
        return new Reading(channels, regions, pieces);
    }

    /** By channel, in the reading's order. */
    Map<Integer, Envelopes> read(Reading reading, UnitInput input) {
        Map<Integer, Envelopes> envelopes = new LinkedHashMap<>();
        reading.channels.forEach(c ->
                envelopes.put(c, new Envelopes(bands.apply(channel(c).rate()).size(), reading.regions)));
        Map<Integer, List<Span>> allowed = reading.channels.stream().collect(Collectors.toMap(c -> c, context::spans));
        for (int p = 0; p < reading.pieces.size(); p++) {
            Piece piece = reading.pieces.get(p);
            List<Signal> signals = input.read(p, piece.channels);
            for (int i = 0; i < signals.size(); i++) {
                int c = piece.channels.get(i);
                blank(signals.get(i), Objects.requireNonNull(allowed.get(c)));
                fill(Objects.requireNonNull(envelopes.get(c)), signals.get(i), piece.core);
            }
        }
        return envelopes;
    }

    /** Takes out what is not selected on this channel, and what is flat. */
    private static void blank(Signal signal, List<Span> allowed) {
        double[] values = signal.values();
        ToIntFunction<Double> index =
                time -> Math.clamp(Math.round((time - signal.onset()) * signal.rate()), 0, values.length);
        for (Span cut : Spans.without(List.of(signal.span()), Spans.within(allowed, signal.span()))) {
            Arrays.fill(values, index.applyAsInt(cut.onset()), index.applyAsInt(cut.end()), Double.NaN);
        }
        blankFlat(values, signal.rate());
    }

    static void blankFlat(double[] values, double rate) {
        for (int from = 0, i = 1; i <= values.length; i++) {
            if (i == values.length || values[i] != values[from]) {
                if (i - from >= FLAT_SECONDS * rate) {
                    Arrays.fill(values, from, i, Double.NaN);
                }
                from = i;
            }
        }
    }

    private void fill(Envelopes envelopes, Signal signal, Span core) {
        BandAmplitudes bank = banks.computeIfAbsent(
                signal.rate(), rate -> new BandAmplitudes(bands.apply(rate), notches, rate, causal));
        for (Range run : Samples.finiteRuns(signal.values())) {
            double onset = signal.time(run.start());
            long first =
                    Math.max(Envelopes.cell(core.onset()), (long) Math.ceil(onset * Envelopes.CELLS_A_SECOND - 1e-6));
            long end = Math.min(Envelopes.cell(core.end()), (long)
                    Math.floor(signal.time(run.stop()) * Envelopes.CELLS_A_SECOND + 1e-6));
            if (end > first && run.length() >= SHORTEST_SECONDS * signal.rate()) {
                double[] values = run.length() == signal.values().length
                        ? signal.values()
                        : Arrays.copyOfRange(signal.values(), run.start(), run.stop());
                envelopes.put(
                        first,
                        bank.means(
                                values,
                                Envelopes.seconds((double) first) - onset,
                                (int) (end - first),
                                Envelopes.seconds(1)));
            }
        }
    }
}
