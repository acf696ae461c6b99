package org.focalis.measures.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/** Each channel's mean of each measure before, during and after each seizure. */
final class Periods {
    static final List<String> NAMES = List.of("pre-ictal", "ictal", "post-ictal");

    /** @param seizure counted from 1 */
    record Period(int seizure, String name, Span span) {}

    /** By measure, then by channel. */
    private final Map<Period, Moments[][]> moments = new HashMap<>();

    /** No period reaches into another seizure, and time between two that is near to both is split at its middle. */
    static List<Period> around(List<Span> seizures, double seconds) {
        List<Period> periods = new ArrayList<>();
        for (int i = 0; i < seizures.size(); i++) {
            Span seizure = seizures.get(i);
            double earliest = i == 0
                    ? Double.NEGATIVE_INFINITY
                    : Math.min(seizure.onset(), (seizures.get(i - 1).end() + seizure.onset()) / 2);
            double latest = i + 1 == seizures.size()
                    ? Double.POSITIVE_INFINITY
                    : Math.max(
                            seizure.end(), (seizure.end() + seizures.get(i + 1).onset()) / 2);
            periods.add(new Period(
                    i + 1, NAMES.get(0), new Span(Math.max(earliest, seizure.onset() - seconds), seizure.onset())));
            periods.add(new Period(i + 1, NAMES.get(1), seizure));
            periods.add(new Period(
                    i + 1, NAMES.get(2), new Span(seizure.end(), Math.min(latest, seizure.end() + seconds))));
        }
        return periods;
    }

    Periods(List<Period> periods, List<Channel> channels, Tables tables) {
        periods.forEach(period -> moments.put(
                period,
                Measures.TWELVE.stream()
                        .map(_ -> Collections.nCopies(channels.size(), Moments.NONE)
                                .toArray(Moments[]::new))
                        .toArray(Moments[][]::new)));
        ToIntFunction<String> place = ChannelMeans.places(channels);
        tables.forEach(
                Standard.WINDOWS.name(),
                row -> periods.stream()
                        .filter(period ->
                                period.span.contains(row.get(Standard.ONSET) + row.get(Standard.DURATION) / 2))
                        .findFirst()
                        .map(moments::get)
                        .ifPresent(own -> {
                            int c = place.applyAsInt(row.get(Standard.CHANNEL));
                            IntStream.range(0, own.length)
                                    .forEach(m -> row.find(Measures.TWELVE.get(m))
                                            .ifPresent(value -> own[m][c] = own[m][c].plus(value)));
                        }));
    }

    Moments of(Period period, Column<Double> measure, int channel) {
        return Objects.requireNonNull(moments.get(period))[Measures.TWELVE.indexOf(measure)][channel];
    }

    /** Of those of the channels that have a window. */
    double[] means(Period period, Column<Double> measure, List<Integer> channels) {
        return Order.known(channels.stream()
                .mapToDouble(c -> of(period, measure, c).mean())
                .toArray());
    }
}
