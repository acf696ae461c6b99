package org.focalis.measures.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/** Each channel's mean of each measure, and what it lost, from one pass over the windows. */
final class ChannelMeans {
    static final Column<Double> PSI_ERROR = Column.real("psi_standard_error", "SE of ψ", "", 12);

    private final WindowStage stage;
    private final List<Channel> channels;
    private final Moments[][] moments;
    private final long[] good;
    private final List<Map<String, Long>> lost;

    ChannelMeans(WindowStage stage, Tables tables) {
        this.stage = stage;
        this.channels = stage.cutter().channels;
        this.moments = new Moments[stage.measures().size()][channels.size()];
        this.good = new long[channels.size()];
        this.lost = Stream.<Map<String, Long>>generate(TreeMap::new)
                .limit(channels.size())
                .toList();
        Arrays.stream(moments).forEach(row -> Arrays.fill(row, Moments.NONE));
        ToIntFunction<String> place = places(channels);
        tables.forEach(Standard.WINDOWS.name(), row -> {
            int c = place.applyAsInt(row.get(Standard.CHANNEL));
            if (row.get(Standard.STATUS).equals(Standard.GOOD)) {
                good[c]++;
                IntStream.range(0, moments.length)
                        .forEach(m -> row.find(stage.measures().get(m))
                                .ifPresent(value -> moments[m][c] = moments[m][c].plus(value)));
            } else {
                lost.get(c).merge(row.get(Standard.STATUS), 1L, Long::sum);
            }
        });
    }

    /** Of channels, by name. */
    static ToIntFunction<String> places(List<Channel> channels) {
        Map<String, Integer> places = IntStream.range(0, channels.size())
                .boxed()
                .collect(Collectors.toMap(c -> channels.get(c).name(), c -> c));
        return name -> Objects.requireNonNull(places.get(name));
    }

    /** NaN for a channel without a window. */
    double[] of(Column<Double> measure) {
        return Arrays.stream(moments[stage.measures().indexOf(measure)])
                .mapToDouble(Moments::mean)
                .toArray();
    }

    /** The channels table, ranked by ψ where there is one, and a sentence on what was measured. */
    void write(Summary summary) {
        List<Column<Double>> measures = stage.measures();
        boolean ranked = measures.contains(Measures.PSI);
        Schema plain = Standard.CHANNELS.plus(Measures.WINDOWS).plus(measures.toArray(Column<?>[]::new));
        Schema schema = ranked ? plain.plus(PSI_ERROR, Standard.RANK) : plain;
        double[] ranks = ranked ? Order.ranksFromLargest(of(Measures.PSI)) : new double[0];
        for (int c = 0; c < channels.size(); c++) {
            Row row = schema.row()
                    .with(Standard.NAME, channels.get(c).name())
                    .with(
                            Standard.STATUS,
                            good[c] > 0
                                    ? Standard.GOOD
                                    : lost.get(c).entrySet().stream()
                                            .max(Map.Entry.comparingByValue())
                                            .map(Map.Entry::getKey)
                                            .orElse("no signal"))
                    .with(
                            Standard.ANALYSED_SECONDS,
                            good[c] * stage.cutter().protocol.seconds())
                    .with(Measures.WINDOWS, good[c]);
            for (int m = 0; m < measures.size(); m++) {
                row = row.with(measures.get(m), moments[m][c].mean());
            }
            summary.add(
                    ranked && !Double.isNaN(ranks[c])
                            ? row.with(PSI_ERROR, moments[measures.indexOf(Measures.PSI)][c].standardError())
                                    .with(Standard.RANK, (long) ranks[c])
                            : row);
        }
        Map<String, Long> causes = lost.stream()
                .flatMap(counts -> counts.entrySet().stream())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Long::sum, TreeMap::new));
        summary.say(account(
                Arrays.stream(good).sum(),
                Words.count(Arrays.stream(good).filter(count -> count > 0).count(), "channel"),
                stage.cutter().protocol,
                causes));
    }

    static String account(long windows, String of, Protocol protocol, Map<String, Long> lost) {
        return "Measured " + Words.count(windows, "window") + " of " + Numbers.exact(protocol.seconds()) + " s on " + of
                + "."
                + (lost.isEmpty()
                        ? ""
                        : " Without a value: "
                                + Words.list(lost.entrySet().stream()
                                        .map(cause -> cause.getValue() + " (" + cause.getKey() + ")")
                                        .toList())
                                + ".");
    }
}
