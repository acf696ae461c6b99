package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Row;
import org.focalis.core.result.Standard;
import org.focalis.stats.Order;

/** A detector's channels table, its area, and what the user must know of them. */
record RateSummary(Context context, Detector detector, HfoTables layout, Area area, Tally tally) {
    /** The length of an interval in the published protocol (Fedele et al. 2017). */
    private static final double RELIABLE_SECONDS = 300;

    private static final double LEAST_PLAUSIBLE_SD = 1;
    private static final double MOST_PLAUSIBLE_SD = 3000;

    /** Why a channel cannot be analysed at all. */
    static Optional<String> unfit(Channel channel, Detector detector) {
        return channel.fault()
                .or(() -> channel.isVoltage() ? Optional.empty() : Optional.of(HfoTables.NOT_VOLTAGE))
                .or(() -> detector.types(Rates.analysed(channel.rate())).isEmpty()
                        ? Optional.of(HfoTables.RATE_TOO_LOW)
                        : Optional.empty());
    }

    void write(Summary summary) {
        List<Channel> channels = context.header().channels();
        String ranking = layout.types().getLast();
        double[] rates = tally.rates(ranking);
        double[] ranks = Order.ranksFromLargest(rates);
        double limit = area.limit(rates);
        Map<String, double[]> typeRates = layout.types().stream().collect(Collectors.toMap(type -> type, tally::rates));
        List<Row> rows = new ArrayList<>();
        for (int c = 0; c < channels.size(); c++) {
            Row row = counted(c, typeRates);
            rows.add(
                    Double.isNaN(rates[c])
                            ? row
                            : row.with(Standard.IN_AREA, rates[c] > limit && area.admits(channels.get(c)))
                                    .with(Standard.RANK, (long) ranks[c])
                                    .with(HfoTables.ACTIVE_WINDOWS, tally.activeWindows(ranking)[c]));
        }
        rows.forEach(summary::add);
        summary.say(totals(rows));
        long artefacts = Arrays.stream(tally.counts(Hfo.ARTEFACT)).sum();
        if (artefacts > 0) {
            summary.say("Marked as artefacts and not counted: " + Words.count(artefacts, "event")
                    + ". The detector marks those that come at once on most channels.");
        }
        if (tally.analysed(ranking)) {
            List<Channel> above = IntStream.range(0, rates.length)
                    .filter(c -> rates[c] > limit)
                    .boxed()
                    .sorted(Comparator.comparingDouble(c -> ranks[c]))
                    .map(channels::get)
                    .toList();
            describeArea(above, ranking, summary);
            if (isShort() && !above.isEmpty()) {
                summary.say("It rests on too little signal to be relied on.");
            }
            area.caution(Arrays.stream(rates).filter(Double::isFinite).count()).ifPresent(summary::say);
        }
        warn(rows);
    }

    private Row counted(int c, Map<String, double[]> typeRates) {
        Channel channel = context.header().channels().get(c);
        List<String> types = detector.types(Rates.analysed(channel.rate()));
        double seconds =
                types.stream().mapToDouble(type -> tally.seconds(type)[c]).min().orElse(0);
        Row row = layout.channels()
                .row()
                .with(Standard.NAME, channel.name())
                .with(
                        Standard.STATUS,
                        seconds > 0
                                ? Standard.GOOD
                                : unfit(channel, detector)
                                        .or(() -> tally.mainLoss(c))
                                        .orElse(HfoTables.NO_SIGNAL))
                .with(Standard.ANALYSED_SECONDS, seconds);
        ToDoubleFunction<String> rate = type -> Objects.requireNonNull(typeRates.get(type))[c];
        for (String type : layout.listedTypes()) {
            row = tally.seconds(type)[c] > 0
                    ? row.with(HfoTables.countOf(type), tally.counts(type)[c])
                            .with(HfoTables.rateOf(type), rate.applyAsDouble(type))
                    : row;
        }
        // A ripple with a fast ripple is one of the ripples again.
        List<String> distinct =
                types.stream().filter(type -> !type.equals(Hfo.BOTH)).toList();
        return seconds > 0
                ? row.with(
                                Standard.COUNT,
                                distinct.stream()
                                        .mapToLong(type -> tally.counts(type)[c])
                                        .sum())
                        .with(Standard.RATE, distinct.stream().mapToDouble(rate).sum())
                : row;
    }

    private String totals(List<Row> rows) {
        List<String> found = layout.types().stream()
                .filter(tally::analysed)
                .map(type -> Hfo.count(Arrays.stream(tally.counts(type)).sum(), type))
                .toList();
        long good = rows.stream()
                .filter(row -> row.get(Standard.STATUS).equals(Standard.GOOD))
                .count();
        return found.isEmpty()
                ? "No channel could be analysed."
                : "Found " + Words.list(found) + " in " + Numbers.duration(longest()) + " of "
                        + Words.count(good, "channel") + ".";
    }

    private boolean isShort() {
        return longest() > 0 && longest() < RELIABLE_SECONDS - 1;
    }

    private double longest() {
        return layout.types().stream()
                .mapToDouble(type -> Order.largest(tally.seconds(type)))
                .max()
                .orElse(0);
    }

    private void describeArea(List<Channel> above, String ranking, Summary summary) {
        List<String> inside =
                above.stream().filter(area::admits).map(Channel::name).toList();
        List<String> spared = above.stream()
                .filter(channel -> !area.admits(channel))
                .map(Channel::name)
                .toList();
        summary.say("The " + Hfo.area(ranking) + " (" + Hfo.plural(ranking) + " above " + area.limitName() + ") is "
                + (inside.isEmpty() ? "empty" : Words.list(inside)) + ".");
        if (!spared.isEmpty()) {
            summary.say(
                    "Above the limit too, but eloquent and therefore outside the area: " + Words.list(spared) + ".");
        }
    }

    private void warn(List<Row> rows) {
        if (isShort()) {
            context.warn("Only " + Numbers.duration(longest())
                    + " of signal was analysed, which is too short for reliable rates.");
            if (layout.holdsOscillations()) {
                context.warn("The published protocol for HFOs takes intervals of 5 minutes of slow-wave sleep.");
            }
        }
        double sd = tally.typicalSd();
        if (sd < LEAST_PLAUSIBLE_SD || sd > MOST_PLAUSIBLE_SD) {
            context.warn("The signal's standard deviation is about " + Numbers.significant(sd, 2)
                    + " µV, which is implausible for EEG. Some rules depend on the scale, so check the file's unit.");
        }
        Map<String, List<String>> byCause = new TreeMap<>();
        for (int c = 0; c < rows.size(); c++) {
            String status = rows.get(c).get(Standard.STATUS);
            String name = rows.get(c).get(Standard.NAME);
            Optional<String> cause = status.equals(Standard.GOOD)
                    ? tally.mainLoss(c).map(loss -> "Part of the time is left out (" + loss + ") on ")
                    : Optional.of("No rate (" + status + ") for ");
            cause.ifPresent(opening ->
                    byCause.computeIfAbsent(opening, _ -> new ArrayList<>()).add(name));
        }
        byCause.forEach((opening, names) -> context.warn(opening + Words.list(names) + "."));
    }
}
