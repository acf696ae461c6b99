package org.focalis.localisation.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.analysis.Need;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Result;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Order;

/**
 * What a line's values are made of: its intervals or its seizures. A value is the ratio of two sums over the pieces, so it can be
 * computed again from a draw of them.
 */
final class Pieces {
    static final String SEIZURES = "seizures";
    private static final double LEAST_SECONDS = 30;
    private static final int MOST_INTERVALS = 500;

    private final Line line;
    private final String noun;

    /** By piece: each channel's sum, then what that is divided by. */
    private final List<double[][]> sums;

    private Pieces(Line line, String noun, Collection<double[][]> sums) {
        this.line = line;
        this.noun = noun;
        this.sums = List.copyOf(sums);
    }

    static Pieces of(Line line, Result result, List<Channel> channels) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, channels.size())
                .forEach(c -> places.put(channels.get(c).name(), c));
        List<Span> times = result.provenance().selection().times();
        double length = Math.max(
                LEAST_SECONDS, times.stream().mapToDouble(Span::duration).sum() / MOST_INTERVALS);
        Map<Double, double[][]> sums = new TreeMap<>();
        DoubleFunction<double[][]> piece = key -> sums.computeIfAbsent(key, _ -> new double[2][channels.size()]);
        Column<Double> value = line.evidence().value();
        Tables tables = result.tables();
        List<Schema> timed = tables.schemas().stream()
                .filter(schema -> schema.has(Standard.ONSET) && schema.has(Standard.CHANNEL))
                .toList();
        boolean events = timed.stream()
                .anyMatch(schema -> schema.name().equals(Standard.EVENTS.name()) && schema.has(Standard.TRIAL_TYPE));
        if (events && value.name().matches("(.+_)?rate")) {
            for (Span time : times) {
                for (long i = (long) (time.onset() / length); i * length < time.end(); i++) {
                    double seconds = Math.min(time.end(), (i + 1) * length) - Math.max(time.onset(), i * length);
                    double[] exposure = piece.apply((double) i)[1];
                    Arrays.setAll(exposure, c -> exposure[c] + seconds);
                }
            }
            tables.forEach(Standard.EVENTS.name(), row -> {
                Integer c = places.get(row.get(Standard.CHANNEL));
                if (c != null
                        && (value.equals(Standard.RATE)
                                || value.name().equals(row.get(Standard.TRIAL_TYPE) + "_rate"))) {
                    piece.apply(Math.floor(row.get(Standard.ONSET) / length))[0][c]++;
                }
            });
            boolean counted = sums.values().stream().anyMatch(sum -> Order.largest(sum[0]) > 0);
            return new Pieces(line, "intervals", counted ? sums.values() : List.of());
        }
        Optional<Schema> table =
                timed.stream().filter(schema -> schema.has(value)).findFirst();
        boolean ictal = result.declaration().needs().contains(new Need.Seizures());
        List<Span> seizures = result.provenance().selection().seizures();
        table.ifPresent(schema -> tables.forEach(
                schema.name(),
                row -> row.find(value).ifPresent(found -> {
                    Integer c = places.get(row.get(Standard.CHANNEL));
                    double onset = row.get(Standard.ONSET);
                    if (c != null) {
                        double[][] sum = piece.apply(ictal ? nearest(seizures, onset) : Math.floor(onset / length));
                        sum[0][c] += found;
                        sum[1][c]++;
                    }
                })));
        return new Pieces(line, ictal ? SEIZURES : "intervals", sums.values());
    }

    private static double nearest(List<Span> seizures, double time) {
        return seizures.stream()
                .min(Comparator.comparingDouble(seizure -> Math.max(seizure.onset() - time, time - seizure.end())))
                .map(Span::onset)
                .orElse(0.0);
    }

    Line line() {
        return line;
    }

    String noun() {
        return noun;
    }

    boolean canBeDrawn() {
        return sums.size() > 1;
    }

    /** The line on as many pieces, drawn with replacement. Lines that have the same pieces get the same draw. */
    Line draw(long seed, int number) {
        if (!canBeDrawn()) {
            return line;
        }
        double[] drawn = ratios(Seeds.stream(seed, noun, number).ints(sums.size(), 0, sums.size()));
        double[] whole = ratios(IntStream.range(0, sums.size()));
        // Scaled by the whole, a rate keeps its unit and its channel's own analysed time.
        return line.with(IntStream.range(0, whole.length)
                .mapToDouble(c -> whole[c] == 0 ? line.values()[c] + drawn[c] : line.values()[c] * drawn[c] / whole[c])
                .toArray());
    }

    private double[] ratios(IntStream pieces) {
        double[] above = new double[line.values().length];
        double[] below = new double[above.length];
        pieces.mapToObj(sums::get).forEach(sum -> {
            for (int c = 0; c < above.length; c++) {
                above[c] += sum[0][c];
                below[c] += sum[1][c];
            }
        });
        Arrays.setAll(above, c -> above[c] / below[c]);
        return above;
    }
}
