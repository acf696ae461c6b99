package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.dsp.Sweep;

/** How well intervals and nights agree on the channels' rates (Fedele et al. 2017, Sci Rep 7:13836). */
final class Reliability {
    private static final double SHORTEST_SECONDS = 60;
    /** Of a night, spread evenly; the pairs grow with the square. */
    private static final int MOST_INTERVALS = 12;

    private static final int SHUFFLES = 999;
    private static final double ALPHA = 0.025;
    private static final String INTERVALS = "intervals";
    private static final String NIGHTS = "nights";

    private static final Column<String> LEVEL = Column.text("level", "Compared");
    private static final Column<Double> FIRST = Column.real("onset_a", "First's onset", "s", 6);
    private static final Column<Double> SECOND = Column.real("onset_b", "Second's onset", "s", 6);
    static final Column<Double> PRODUCT = Column.real("scalar_product", "Scalar product", "", 4);
    private static final Column<Double> SHUFFLED = Column.real("shuffled_product", "Mean when shuffled", "", 4);
    static final Column<Double> P = Column.real("p", "p", "", 4);
    private static final Schema TABLE =
            Schema.of("reliability", LEVEL, Standard.TRIAL_TYPE, FIRST, SECOND, PRODUCT, SHUFFLED, P);

    private record Period(Span span, double[] counts, double[] seconds) {
        Period plus(Period later) {
            return new Period(
                    new Span(span.onset(), later.span.end()), sum(counts, later.counts), sum(seconds, later.seconds));
        }

        private static double[] sum(double[] a, double[] b) {
            return IntStream.range(0, a.length).mapToDouble(c -> a[c] + b[c]).toArray();
        }

        double[] rates() {
            return IntStream.range(0, counts.length)
                    .mapToDouble(c -> seconds[c] > 0 ? counts[c] / seconds[c] : Double.NaN)
                    .toArray();
        }
    }

    private final Context context;
    private final String type;
    private final NavigableMap<Double, Period> intervals = new TreeMap<>();

    Reliability(Context context, double intervalSeconds, Tables tables, Tally tally, String type) {
        this.context = context;
        this.type = type;
        int channels = context.header().channels().size();
        context.times().stream()
                .flatMap(span -> Epochs.split(span, intervalSeconds).stream())
                .filter(span -> span.duration() >= SHORTEST_SECONDS - 1e-3)
                .forEach(span ->
                        intervals.put(span.onset(), new Period(span, new double[channels], new double[channels])));
        tables.forEach(Standard.EVENTS.name(), event -> {
            double peak = event.get(HfoTables.PEAK_TIME);
            Map.Entry<Double, Period> interval = intervals.floorEntry(peak);
            if (interval != null
                    && interval.getValue().span.contains(peak)
                    && event.get(Standard.TRIAL_TYPE).equals(type)) {
                interval.getValue().counts[tally.channelOf(event)]++;
            }
        });
        tables.forEach(HfoTables.EPOCHS.name(), epoch -> {
            if (epoch.get(Standard.TRIAL_TYPE).equals(type)
                    && epoch.get(Standard.STATUS).equals(Standard.GOOD)) {
                Span span =
                        new Span(epoch.get(Standard.ONSET), epoch.get(Standard.ONSET) + epoch.get(Standard.DURATION));
                intervals
                        .subMap(span.onset() - 2 * intervalSeconds, span.end())
                        .values()
                        .forEach(interval -> interval.seconds[tally.channelOf(epoch)] += interval.span
                                .overlap(span)
                                .map(Span::duration)
                                .filter(time -> time > 0.01)
                                .orElse(0.0));
            }
        });
    }

    /** A night runs from noon to noon; without a clock, for 24 hours from the start. */
    private long night(Period interval) {
        double start = context.header()
                .start()
                .map(clock -> clock.toLocalTime().toSecondOfDay() + 43_200.0)
                .orElse(0.0);
        return (long) ((start + interval.span.onset()) / 86_400);
    }

    void write(Summary summary) {
        Collection<List<Period>> nights = intervals.values().stream()
                .collect(Collectors.groupingBy(this::night, TreeMap::new, Collectors.toList()))
                .values();
        say(
                INTERVALS,
                nights.stream()
                        .flatMap(night -> pairs(INTERVALS, spread(night)).stream())
                        .toList(),
                summary);
        say(
                NIGHTS,
                pairs(
                        NIGHTS,
                        nights.stream()
                                .map(night ->
                                        night.stream().reduce(Period::plus).orElseThrow())
                                .toList()),
                summary);
    }

    private static List<Period> spread(List<Period> night) {
        int count = Math.min(MOST_INTERVALS, night.size());
        return IntStream.range(0, count)
                .mapToObj(i -> night.get((int) ((i + 0.5) * night.size() / count)))
                .toList();
    }

    private List<Row> pairs(String level, List<Period> periods) {
        List<Row> rows = new ArrayList<>();
        for (int a = 0; a < periods.size(); a++) {
            for (int b = a + 1; b < periods.size(); b++) {
                rows.add(compared(
                                periods.get(a).rates(),
                                periods.get(b).rates(),
                                Seeds.stream(context.seed(), level + a, b))
                        .with(LEVEL, level)
                        .with(Standard.TRIAL_TYPE, type)
                        .with(FIRST, periods.get(a).span.onset())
                        .with(SECOND, periods.get(b).span.onset()));
            }
        }
        return rows;
    }

    /** On the channels that both have. Without events in both there is no value. */
    static Row compared(double[] first, double[] second, SplittableRandom random) {
        int[] both = IntStream.range(0, first.length)
                .filter(c -> !Double.isNaN(first[c] + second[c]))
                .toArray();
        double[] a = Arrays.stream(both).mapToDouble(c -> first[c]).toArray();
        double[] b = Arrays.stream(both).mapToDouble(c -> second[c]).toArray();
        double norm = Math.sqrt(Sweep.dot(a, a, 0) * Sweep.dot(b, b, 0));
        if (norm == 0 || both.length < 2) {
            return TABLE.row();
        }
        double product = Sweep.dot(a, b, 0) / norm;
        double sum = 0;
        int reached = 0;
        for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
            for (int i = b.length - 1; i > 0; i--) {
                int other = random.nextInt(i + 1);
                double held = b[i];
                b[i] = b[other];
                b[other] = held;
            }
            double chance = Sweep.dot(a, b, 0) / norm;
            sum += chance;
            reached += chance >= product - 1e-12 ? 1 : 0;
        }
        return TABLE.row()
                .with(PRODUCT, product)
                .with(SHUFFLED, sum / SHUFFLES)
                .with(P, (reached + 1.0) / (SHUFFLES + 1));
    }

    private void say(String level, List<Row> rows, Summary summary) {
        rows.forEach(summary::add);
        List<Row> known =
                rows.stream().filter(row -> row.find(PRODUCT).isPresent()).toList();
        if (!known.isEmpty()) {
            summary.say("The " + level + " agree on the rates of " + Hfo.plural(type)
                    + " with a mean scalar product of " + mean(known, PRODUCT) + " (" + mean(known, SHUFFLED)
                    + " with shuffled channels), beyond chance in "
                    + known.stream().filter(row -> row.get(P) <= ALPHA).count() + " of "
                    + Words.count(rows.size(), "pair") + ".");
        }
    }

    private static String mean(List<Row> rows, Column<Double> column) {
        return Numbers.fixed(
                rows.stream().mapToDouble(row -> row.get(column)).average().orElseThrow(), 2);
    }
}
