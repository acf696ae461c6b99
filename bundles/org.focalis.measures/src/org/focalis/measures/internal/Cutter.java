package org.focalis.measures.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Unit;
import org.focalis.core.analysis.UnitInput;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Signal;
import org.focalis.core.recording.Timeline;
import org.focalis.core.result.Standard;
import org.focalis.dsp.Filter;
import org.focalis.dsp.IirDesign;
import org.focalis.dsp.Range;
import org.focalis.dsp.Resampler;
import org.focalis.dsp.Samples;
import org.focalis.dsp.Saturation;

/** Reads windows and prepares them. Each is filtered with margins of its own, so it is the same in any chunk or selection. */
final class Cutter {
    /** The high-pass filter has faded to under 1 % by then. */
    private static final double MARGIN_SECONDS = 4;

    private static final int FILTER_ORDER = 4;
    private static final int SAMPLES_AT_ONCE = 4_000_000;

    final Protocol protocol;
    final List<Channel> channels;

    /** For each channel, the ends of its clean times by their onsets. */
    private final List<NavigableMap<Double, Double>> clean;

    private final Map<Double, Preparation> preparations = new ConcurrentHashMap<>();

    /** @param values none unless the status is good */
    record Cut(String status, double[] values) {
        static Cut lost(String status) {
            return new Cut(status, new double[0]);
        }

        boolean isGood() {
            return status.equals(Standard.GOOD);
        }
    }

    private record Preparation(Filter filter, Resampler resampler) {}

    Cutter(Context context, Protocol protocol) {
        this.protocol = protocol;
        this.channels = context.header().channels();
        Map<List<Span>, NavigableMap<Double, Double>> shared = new HashMap<>();
        this.clean = IntStream.range(0, channels.size())
                .mapToObj(c -> shared.computeIfAbsent(
                        context.spans(c),
                        spans -> spans.stream()
                                .collect(Collectors.toMap(Span::onset, Span::end, Math::max, TreeMap::new))))
                .toList();
    }

    /** Empty if the channel's signal breaks within the window. */
    private Optional<Span> withMargins(Timeline timeline, Window window) {
        return timeline.within(window.span().widened(protocol.prepare() ? MARGIN_SECONDS : 0)).stream()
                .map(timeline::span)
                .filter(span -> span.onset() < window.span().onset() + 1 / timeline.rate()
                        && span.end() > window.span().end() - 1e-3 / timeline.rate() - 1e-6)
                .findFirst();
    }

    /** What can be told without reading. */
    Optional<String> loss(int channel, Window window) {
        double slack = 1 / channels.get(channel).rate();
        return protocol.unfit(channels.get(channel))
                .or(() -> Optional.of(window.loss()).filter(loss -> !loss.isEmpty()))
                .or(() -> Optional.of(Window.GAP)
                        .filter(_ -> withMargins(channels.get(channel).timeline(), window)
                                .isEmpty()))
                .or(() -> Optional.of("artefact")
                        .filter(_ -> Optional.ofNullable(clean.get(channel)
                                        .floorEntry(window.span().onset() + slack))
                                .filter(span -> span.getValue() > window.span().end() - slack)
                                .isEmpty()));
    }

    private Map<Span, List<Integer>> readable(List<Integer> wanted, Window window) {
        return wanted.stream()
                .filter(c -> loss(c, window).isEmpty())
                .collect(Collectors.groupingBy(
                        c -> withMargins(channels.get(c).timeline(), window).orElseThrow(),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    Unit unit(List<Integer> wanted, Window window) {
        return new Unit(wanted, List.copyOf(readable(wanted, window).keySet()));
    }

    /** For each of the unit's channels. */
    Map<Integer, Cut> read(UnitInput input, Window window) {
        Map<Integer, Cut> cuts = new TreeMap<>();
        input.unit().channels().forEach(c -> loss(c, window).ifPresent(loss -> cuts.put(c, Cut.lost(loss))));
        readable(input.unit().channels(), window).forEach((span, group) -> {
            double fastest = group.stream()
                    .mapToDouble(c -> channels.get(c).rate())
                    .max()
                    .orElseThrow();
            group.stream()
                    .gather(Gatherers.windowFixed((int) Math.max(1, SAMPLES_AT_ONCE / (fastest * span.duration()))))
                    .forEach(batch -> {
                        List<Signal> signals = input.read(input.unit().spans().indexOf(span), batch);
                        IntStream.range(0, batch.size())
                                .forEach(i -> cuts.put(batch.get(i), cut(signals.get(i), window)));
                    });
        });
        return cuts;
    }

    private Cut cut(Signal signal, Window window) {
        double rate = signal.rate();
        double[] values = signal.values();
        int samples = protocol.samples(signal.channel());
        int from = (int) Math.max(0, Math.ceil((window.span().onset() - signal.onset()) * rate - 1e-3));
        int to = protocol.prepare()
                ? (int) Math.min(values.length, from + Math.round(protocol.seconds() * rate))
                : from + samples;
        Optional<Range> known = Samples.finiteRuns(values).stream()
                .filter(run -> run.start() <= from && run.stop() >= to)
                .findFirst();
        if (known.isEmpty()) {
            return Cut.lost(to > values.length ? Window.TOO_SHORT : "missing");
        }
        double[] raw = Arrays.copyOfRange(values, from, to);
        if (!Saturation.flat(raw, rate).isEmpty()) {
            return Cut.lost("flat");
        } else if (!Saturation.clipped(raw, rate).isEmpty()) {
            return Cut.lost("clipped");
        } else if (!protocol.prepare()) {
            return new Cut(Standard.GOOD, raw);
        }
        Preparation preparation = preparations.computeIfAbsent(
                rate,
                _ -> new Preparation(
                        IirDesign.butterworth(FILTER_ORDER, Protocol.LOW_HZ, protocol.highHz(), rate),
                        protocol.sleep()
                                ? new Resampler(rate, protocol.preparedRate())
                                : Resampler.sharp(rate, protocol.preparedRate())));
        double[] filtered = preparation.filter.zeroPhase(
                Arrays.copyOfRange(values, known.get().start(), known.get().stop()));
        return new Cut(
                Standard.GOOD,
                preparation.resampler.apply(filtered, from - known.get().start(), samples));
    }
}
