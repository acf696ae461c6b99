package org.focalis.measures.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.focalis.core.Seeds;
import org.focalis.core.analysis.Summary;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Location;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.stats.Anova;
import org.focalis.stats.Bootstrap;
import org.focalis.stats.Counts;
import org.focalis.stats.MannWhitney;
import org.focalis.stats.Moments;
import org.focalis.stats.Order;

/** The tables and the sentences of a lateralisation. */
record SideTests(Summary summary, long seed) {
    private static final double SIGNIFICANCE = 0.05;
    private static final String NO_SIDE = "no clear side";

    private static final Column<String> KIND = Column.text("kind", "Kind");
    private static final Column<String> ELECTRODE = Column.text("electrode", "Electrode");
    private static final Column<String> TWIN = Column.text("twin", "Twin");
    private static final Column<String> HEMISPHERE = Column.text("hemisphere", "Hemisphere");
    private static final Column<Double> LEFT = Column.real("left", "Left", "", 9);
    private static final Column<Double> RIGHT = Column.real("right", "Right", "", 9);
    private static final Column<Double> LOW = Column.real("difference_low", "Left − right, from", "", 9);
    private static final Column<Double> HIGH = Column.real("difference_high", "Left − right, to", "", 9);
    private static final Column<Double> EFFECT = Column.real("cliffs_delta", "Cliff's δ", "", 9);
    private static final Column<Double> P = Column.real("p", "p", "");
    private static final Column<String> SIDE = Column.text("side", "Side");
    private static final Column<String> TERM = Column.text("term", "Term");
    private static final Column<Long> FREEDOM = Column.whole("df", "df");
    private static final Column<Long> ERROR_FREEDOM = Column.whole("error_df", "Error df");
    private static final Column<Double> F = Column.real("f", "F", "", 9);
    private static final Column<Double> SHARE = Column.real("partial_eta_squared", "Partial η²", "", 9);
    private static final Column<String> FIRST = Column.text("first", "First group");
    private static final Column<String> SECOND = Column.text("second", "Second group");
    private static final Column<Double> FIRST_MEAN = Column.real("first_gamma", "Γ of the first", "", 9);
    private static final Column<Double> SECOND_MEAN = Column.real("second_gamma", "Γ of the second", "", 9);

    private static final Schema HEMISPHERES =
            Schema.of("hemispheres", KIND, Standard.STAGE, Measures.WINDOWS, LEFT, RIGHT, LOW, HIGH, EFFECT, P, SIDE);
    private static final Schema ELECTRODES = Schema.of(
            "electrodes",
            KIND,
            ELECTRODE,
            HEMISPHERE,
            Standard.STAGE,
            Measures.WINDOWS,
            Measures.PSI,
            ChannelMeans.PSI_ERROR,
            TWIN);
    private static final Schema ANOVA = Schema.of("anova", KIND, TERM, FREEDOM, ERROR_FREEDOM, F, P, SHARE);
    private static final Schema COUPLING =
            Schema.of("coupling", KIND, FIRST, SECOND, FIRST_MEAN, SECOND_MEAN, EFFECT, P);

    /** @param side 1 for left, −1 for right, 0 for neither */
    record Verdict(int side, String sentence) {}

    static String word(int side) {
        return side > 0 ? "left" : side < 0 ? "right" : NO_SIDE;
    }

    static String chance(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + Numbers.significant(p, 2);
    }

    void declare() {
        Stream.of(HEMISPHERES, ELECTRODES, ANOVA, COUPLING).forEach(summary::declare);
    }

    Verdict predictability(Night night) {
        List<String> stages = night.stages();
        List<String> byStage = stages.stream()
                .map(stage -> stage + " " + compare(night, stage, stages.size()).get(SIDE))
                .toList();
        Row all = compare(night, Night.ALL, 1);
        night.electrodes
                .keySet()
                .forEach(shaft -> Stream.concat(Night.STAGES.stream(), Stream.of(Night.ALL))
                        .filter(stage -> night.of(shaft, stage).count() > 0)
                        .forEach(stage -> summary.add(withTwin(night, shaft)
                                .with(KIND, night.kind.id())
                                .with(ELECTRODE, shaft.name())
                                .with(HEMISPHERE, Sides.word(shaft.side()))
                                .with(Standard.STAGE, stage)
                                .with(Measures.WINDOWS, night.of(shaft, stage).count())
                                .with(Measures.PSI, night.of(shaft, stage).mean())
                                .with(
                                        ChannelMeans.PSI_ERROR,
                                        night.of(shaft, stage).standardError()))));
        Anova anova = Anova.of(Stream.<ToDoubleFunction<Night.Moment>>of(Night.Moment::left, Night.Moment::right)
                .map(side -> stages.stream()
                        .map(stage -> Moments.of(night.values(stage, side)))
                        .toArray(Moments[]::new))
                .toArray(Moments[][]::new));
        List.of(
                        Map.entry("hemisphere", anova.rows()),
                        Map.entry("stage", anova.columns()),
                        Map.entry("interaction", anova.interaction()))
                .forEach(term -> summary.add(ANOVA.row()
                        .with(KIND, night.kind.id())
                        .with(TERM, term.getKey())
                        .with(FREEDOM, (long) term.getValue().freedom())
                        .with(ERROR_FREEDOM, term.getValue().errorFreedom())
                        .with(F, term.getValue().f())
                        .with(P, term.getValue().p())
                        .with(SHARE, term.getValue().share())));
        String interval = all.find(LOW)
                .map(low -> "95 % interval of the difference " + Numbers.fixed(low, 3) + " to "
                        + Numbers.fixed(all.get(HIGH), 3))
                .orElse("too few windows for an interval");
        return new Verdict(
                all.get(SIDE).equals(word(1)) ? 1 : all.get(SIDE).equals(word(-1)) ? -1 : 0,
                "ψ of the " + night.kind.id() + " channels: " + all.get(SIDE) + ". Left "
                        + Numbers.fixed(all.get(LEFT), 3) + ", right " + Numbers.fixed(all.get(RIGHT), 3) + " over "
                        + Words.count(all.get(Measures.WINDOWS), "window") + "; " + interval + ", Cliff's δ "
                        + Numbers.fixed(all.get(EFFECT), 2) + ", " + chance(all.get(P)) + ". By stage: "
                        + String.join(", ", byStage) + "." + twins(night));
    }

    /** Successive windows are not independent, so the test alone names no side: the interval must agree. */
    private Row compare(Night night, String stage, int tests) {
        double[] left = night.values(stage, Night.Moment::left);
        double[] right = night.values(stage, Night.Moment::right);
        MannWhitney test = MannWhitney.of(left, right);
        Bootstrap.Interval interval = Bootstrap.meanOfSeries(
                night.values(stage, moment -> moment.left() - moment.right()),
                Seeds.stream(seed, night.kind.id() + stage, 0));
        double p = Math.min(1, tests * test.p());
        Row row = HEMISPHERES
                .row()
                .with(KIND, night.kind.id())
                .with(Standard.STAGE, stage)
                .with(Measures.WINDOWS, (long) left.length)
                .with(LEFT, Moments.of(left).mean())
                .with(RIGHT, Moments.of(right).mean())
                .with(LOW, interval.low())
                .with(HIGH, interval.high())
                .with(EFFECT, test.effect())
                .with(P, p)
                .with(SIDE, word(p < SIGNIFICANCE && interval.sign() * test.effect() > 0 ? interval.sign() : 0));
        summary.add(row);
        return row;
    }

    /** The start of an electrode's row. */
    private static Row withTwin(Night night, Night.Shaft shaft) {
        return night.twins().stream()
                .filter(pair -> pair.contains(shaft))
                .map(pair -> ELECTRODES
                        .row()
                        .with(TWIN, pair.get(1 - pair.indexOf(shaft)).name()))
                .findFirst()
                .orElse(ELECTRODES.row());
    }

    private static String twins(Night night) {
        List<List<Night.Shaft>> twins = night.twins();
        long left = twins.stream()
                .filter(pair -> night.of(pair.getFirst(), Night.ALL).mean()
                        > night.of(pair.getLast(), Night.ALL).mean())
                .count();
        return twins.isEmpty()
                ? ""
                : " The left is higher in " + left + " of " + Words.count(twins.size(), "pair")
                        + " of twin electrodes ("
                        + chance(Math.min(
                                1, 2 * Counts.binomialTail(Math.max(left, twins.size() - left), twins.size(), 0.5)))
                        + ").";
    }

    /** Each pair's mean Γ: within the left, within the right, and across. */
    static SequencedMap<String, double[]> groups(PairStage stage, PairMeans means, ChannelKind kind) {
        List<Channel> channels = stage.cutter.channels;
        SequencedMap<String, double[]> groups = new LinkedHashMap<>();
        for (String name : List.of("left", "right", "across")) {
            groups.put(
                    name,
                    Order.known(stage.pairs.stream()
                            .filter(pair -> channels.get(pair.a()).kind() == kind)
                            .filter(pair -> {
                                Optional<Location.Hemisphere> side = Sides.of(channels.get(pair.a()));
                                return name.equals(
                                        side.equals(Sides.of(channels.get(pair.b())))
                                                ? Sides.word(side.orElseThrow())
                                                : "across");
                            })
                            .mapToDouble(means::gamma)
                            .toArray()));
        }
        return groups;
    }

    Optional<Verdict> coupling(ChannelKind kind, SequencedMap<String, double[]> groups) {
        List<Map.Entry<String, double[]>> three = List.copyOf(groups.entrySet());
        if (three.get(0).getValue().length == 0 || three.get(1).getValue().length == 0) {
            return Optional.empty();
        }
        List<Row> rows = Stream.of(List.of(0, 1), List.of(0, 2), List.of(1, 2))
                .map(two -> {
                    Map.Entry<String, double[]> first = three.get(two.getFirst());
                    Map.Entry<String, double[]> second = three.get(two.getLast());
                    MannWhitney test = MannWhitney.of(first.getValue(), second.getValue());
                    return COUPLING.row()
                            .with(KIND, kind.id())
                            .with(FIRST, first.getKey())
                            .with(SECOND, second.getKey())
                            .with(FIRST_MEAN, Moments.of(first.getValue()).mean())
                            .with(SECOND_MEAN, Moments.of(second.getValue()).mean())
                            .with(EFFECT, test.effect())
                            .with(P, Math.min(1, three.size() * test.p()));
                })
                .toList();
        rows.forEach(summary::add);
        Row sides = rows.getFirst();
        int side =
                sides.get(P) < SIGNIFICANCE && sides.get(EFFECT) * (sides.get(FIRST_MEAN) - sides.get(SECOND_MEAN)) > 0
                        ? (int) Math.signum(sides.get(EFFECT))
                        : 0;
        return Optional.of(new Verdict(
                side,
                "Γ of the " + kind.id() + " channels: " + word(side) + ". Within the left "
                        + Numbers.fixed(sides.get(FIRST_MEAN), 3) + ", within the right "
                        + Numbers.fixed(sides.get(SECOND_MEAN), 3) + "; Cliff's δ "
                        + Numbers.fixed(sides.get(EFFECT), 2) + ", " + chance(sides.get(P)) + "."));
    }
}
