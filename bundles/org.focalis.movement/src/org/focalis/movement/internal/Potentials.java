package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.FalseDiscovery;
import org.focalis.stats.Order;

/** Decides which cortical potentials exceed chance, and counts them by channel and region. */
final class Potentials {
    static final Column<Boolean> POTENTIAL = Column.flag("potential", "Potential");
    static final Column<Double> SHARE = Columns.percent("share", "With a potential");
    static final Column<Double> SHAM_SHARE = Columns.percent("sham_share", "At sham marks");
    /** The largest absolute mean ERS among a channel's potentials; 0 if it has none. */
    static final Column<Double> STRENGTH = Columns.percent("movement_response", "Movement response");

    private static final Column<Boolean> SHAM_POTENTIAL = Column.flag("sham_potential", "Potential at sham marks");
    private static final Column<Boolean> SHAM_PUBLISHED =
            Column.flag("sham_published_rule", "Published rule at sham marks");
    private static final Column<Double> PUBLISHED_SHARE = Columns.percent("published_share", "Published rule");
    private static final Column<Double> SHAM_PUBLISHED_SHARE =
            Columns.percent("sham_published_share", "Published rule at sham marks");
    private static final Column<Boolean> RELATED = Column.flag(Standard.IN_AREA.name(), "Movement-related");
    private static final Column<Long> COUNT = Column.whole("potentials", "Potentials");
    private static final Column<String> STRONGEST = Column.text("strongest", "Strongest");
    static final Schema POTENTIALS = new Schema(
                    "potentials",
                    MrcpPlan.RULES.columns().stream()
                            .filter(column -> !column.equals(MrcpPlan.SHAM))
                            .toList())
            .plus(Columns.Q, POTENTIAL, SHAM_PUBLISHED, SHAM_POTENTIAL);
    static final Schema ANATOMY = byRegion("anatomy");
    static final Schema LOBES = byRegion("lobes");
    private static final Schema CHANNELS =
            Standard.CHANNELS.plus(Columns.HEMISPHERE, Columns.REGION, RELATED, COUNT, STRENGTH, STRONGEST);

    private final Context context;
    private final List<Row> rows = new ArrayList<>();

    private static Schema byRegion(String name) {
        return Schema.of(
                name,
                Columns.REGION,
                Columns.TASK,
                Columns.LATERALITY,
                Columns.BAND,
                Columns.CHANNELS,
                SHARE,
                SHAM_SHARE,
                PUBLISHED_SHARE,
                SHAM_PUBLISHED_SHARE);
    }

    Potentials(Context context, Tables tables) {
        this.context = context;
        List<Row> both = tables.rows(MrcpPlan.RULES.name());
        List<Row> real = both.stream().filter(row -> !row.get(MrcpPlan.SHAM)).toList();
        List<Row> sham = both.stream().filter(row -> row.get(MrcpPlan.SHAM)).toList();
        double[] rates = rates(real);
        double[] shamRates = rates(sham);
        double allowed = context.settings().get(MrcpAnalysis.FDR);
        for (int i = 0; i < real.size(); i++) {
            List<String> cells = new ArrayList<>(real.get(i).cells());
            cells.removeLast();
            cells.addAll(Collections.nCopies(POTENTIALS.columns().size() - cells.size(), Row.MISSING));
            Row row = new Row(POTENTIALS, cells);
            rows.add(
                    Double.isNaN(rates[i])
                            ? row
                            : row.with(Columns.Q, rates[i])
                                    .with(POTENTIAL, row.get(MrcpPlan.PUBLISHED) && rates[i] <= allowed)
                                    .with(SHAM_PUBLISHED, sham.get(i).get(MrcpPlan.PUBLISHED))
                                    .with(
                                            SHAM_POTENTIAL,
                                            sham.get(i).get(MrcpPlan.PUBLISHED) && shamRates[i] <= allowed));
        }
    }

    /**
     * The false discovery rate over all rows, or that of the row's channel among the channels if it is higher. A few channels with many
     * true potentials would otherwise buy each of the others a false one. A channel's p is that of Simes's test.
     */
    private static double[] rates(List<Row> rows) {
        Map<String, List<Row>> byChannel = Columns.by(rows, Standard.CHANNEL);
        List<String> names = List.copyOf(byChannel.keySet());
        double[] ofChannels = FalseDiscovery.rates(byChannel.values().stream()
                .mapToDouble(own -> Arrays.stream(Order.known(FalseDiscovery.rates(Columns.values(own, Columns.P))))
                        .min()
                        .orElse(Double.NaN))
                .toArray());
        double[] rates = FalseDiscovery.rates(Columns.values(rows, Columns.P));
        Arrays.setAll(
                rates,
                i -> Math.max(rates[i], ofChannels[names.indexOf(rows.get(i).get(Standard.CHANNEL))]));
        return rates;
    }

    static boolean isPotential(Row row) {
        return row.find(POTENTIAL).orElse(false);
    }

    void write(List<Span> trials, Summary summary) {
        Stream.of(POTENTIALS, ANATOMY, LOBES).forEach(summary::declare);
        rows.forEach(summary::add);
        List<Row> tested =
                rows.stream().filter(row -> row.find(POTENTIAL).isPresent()).toList();
        regions(ANATOMY, tested, Places::anatomy).forEach(summary::add);
        regions(LOBES, tested, Places::lobe).forEach(summary::add);
        Map<String, List<Row>> byChannel = Columns.by(tested, Standard.CHANNEL);
        List<Row> channels = IntStream.range(0, context.header().channels().size())
                .mapToObj(c -> channel(
                        c,
                        trials,
                        byChannel.getOrDefault(
                                context.header().channels().get(c).name(), List.of())))
                .toList();
        channels.forEach(summary::add);
        List<String> related = channels.stream()
                .filter(row -> row.find(COUNT).orElse(0L) > 0)
                .sorted(Comparator.comparingDouble(row -> -row.get(STRENGTH)))
                .map(row -> row.get(Standard.NAME))
                .toList();
        if (tested.isEmpty()) {
            summary.say("No channel has signal both at rest and in the movements, so nothing was tested.");
            return;
        }
        summary.say(
                related.isEmpty()
                        ? "No channel has a movement-related potential that exceeds chance."
                        : "Movement-related potentials on " + related.size() + " of "
                                + Words.count(byChannel.size(), "channel") + ", the strongest first: "
                                + Words.list(related) + ".");
        summary.say("Of " + tested.size() + " combinations of channel, band and movement, "
                + Numbers.fixed(share(tested, POTENTIAL), 1) + " % have a potential, and "
                + Numbers.fixed(share(tested, SHAM_POTENTIAL), 1) + " % at sham marks. The published rule alone passes "
                + Numbers.fixed(share(tested, MrcpPlan.PUBLISHED), 1)
                + " %, and " + Numbers.fixed(share(tested, SHAM_PUBLISHED), 1) + " % at sham marks.");
        summary.say(
                "A channel without a potential may still serve a movement that was not tested, and this does not replace stimulation mapping.");
    }

    private Row channel(int index, List<Span> trials, List<Row> own) {
        Row row = Columns.channel(CHANNELS, context, index, trials, !own.isEmpty())
                .with(Columns.REGION, Places.anatomy(context.header().channels().get(index)));
        List<Row> found = own.stream().filter(Potentials::isPotential).toList();
        Row counted = own.isEmpty()
                ? row
                : row.with(RELATED, !found.isEmpty())
                        .with(COUNT, (long) found.size())
                        .with(STRENGTH, 0.0);
        return found.stream()
                .max(Comparator.comparingDouble(one -> Math.abs(one.get(Columns.ERS))))
                .map(best -> counted.with(STRENGTH, Math.abs(best.get(Columns.ERS)))
                        .with(
                                STRONGEST,
                                best.get(Standard.TRIAL_TYPE) + ", " + best.get(Columns.BAND) + ", "
                                        + Columns.signed(best.get(Columns.ERS))))
                .orElse(counted);
    }

    private static double share(List<Row> rows, Column<Boolean> flag) {
        return 100.0 * rows.stream().filter(row -> row.get(flag)).count() / rows.size();
    }

    private Stream<Row> regions(Schema schema, List<Row> tested, Function<Channel, String> place) {
        Map<String, String> places =
                context.header().channels().stream().collect(Collectors.toMap(Channel::name, place));
        Map<Row, List<Row>> groups = tested.stream()
                .collect(Collectors.groupingBy(
                        row -> schema.row()
                                .with(Columns.REGION, places.getOrDefault(row.get(Standard.CHANNEL), Row.MISSING))
                                .with(Columns.TASK, row.get(Columns.TASK))
                                .with(Columns.LATERALITY, row.get(Columns.LATERALITY))
                                .with(Columns.BAND, row.get(Columns.BAND)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> group.getKey()
                        .with(Columns.CHANNELS, (long)
                                Columns.by(group.getValue(), Standard.CHANNEL).size())
                        .with(SHARE, share(group.getValue(), POTENTIAL))
                        .with(SHAM_SHARE, share(group.getValue(), SHAM_POTENTIAL))
                        .with(PUBLISHED_SHARE, share(group.getValue(), MrcpPlan.PUBLISHED))
                        .with(SHAM_PUBLISHED_SHARE, share(group.getValue(), SHAM_PUBLISHED)))
                .sorted(Comparator.<Row, String>comparing(row -> row.get(Columns.TASK))
                        .thenComparing(row -> row.get(Columns.LATERALITY))
                        .thenComparing(row -> row.get(Columns.REGION)));
    }
}
