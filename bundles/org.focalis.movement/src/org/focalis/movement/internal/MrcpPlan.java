package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.RowSink;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Figure;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Tables;
import org.focalis.dsp.BandAmplitudes.Pass;
import org.focalis.stats.Moments;
import org.focalis.stats.RankPermutation;

/** Judges the trials and the sham marks of each channel, movement and band. */
final class MrcpPlan implements Plan {
    static final Column<Boolean> SHAM = Column.flag("sham", "At sham marks");
    static final Column<Long> COUNTED = Column.whole("counted", "Counted");
    static final Column<Double> ONSET = Column.real("potential_onset", "Potential's onset", "s", 3);
    static final Column<Double> OFFSET = Column.real("potential_offset", "Potential's offset", "s", 3);
    static final Column<Double> SIZE = Columns.percent("potential_ers", "Potential's ERS");
    static final Column<Boolean> PUBLISHED = Column.flag("published_rule", "Published rule");
    private static final Column<Long> NO_CROSSING = Column.whole("no_crossing", "Without onset or offset");
    private static final Column<Long> TOO_SHORT = Column.whole("too_short", "Too short");
    private static final Column<Long> LIKE_REST = Column.whole("like_rest", "Like rest");
    static final Schema RULES = Columns.perBand("rules")
            .plus(
                    COUNTED,
                    NO_CROSSING,
                    TOO_SHORT,
                    LIKE_REST,
                    ONSET,
                    OFFSET,
                    SIZE,
                    Columns.ERS,
                    Columns.P,
                    PUBLISHED,
                    SHAM);

    private final Context context;
    private final Marks marks;
    private final SortedMap<Meaning.Movement, List<Span>> movements;
    private final List<Span> baseline;
    private final List<Span> further;
    private final List<Span> shams;
    private final List<Pass> bands;
    private final RankPermutation test = new RankPermutation();

    MrcpPlan(
            Context context,
            Marks marks,
            SortedMap<Meaning.Movement, List<Span>> movements,
            Rest rest,
            List<Span> shams) {
        this.context = context;
        this.marks = marks;
        this.movements = movements;
        this.baseline = rest.baseline();
        this.further = rest.further();
        this.shams = shams;
        this.bands = Bands.of(context, Bands.WITH_SLOW);
        movements.forEach(this::warnIfPowerless);
    }

    /** Even if every trial lay beyond every sham mark, p could be no lower than the chance of that order. */
    private void warnIfPowerless(Meaning.Movement movement, List<Span> trials) {
        double lowest = IntStream.rangeClosed(1, trials.size())
                .mapToDouble(i -> (double) i / (shams.size() + i))
                .reduce(2, (product, factor) -> product * factor);
        if (lowest * context.header().channels().size() * bands.size() * movements.size()
                > context.settings().get(MrcpAnalysis.FDR)) {
            context.warn("With " + trials.size() + " trials of " + movement.label() + " and " + shams.size()
                    + " sham marks, a potential in one band cannot exceed chance, so its absence says little.");
        }
    }

    private List<Span> trials() {
        return movements.values().stream().flatMap(List::stream).toList();
    }

    @Override
    public List<Stage> stages() {
        List<Span> wanted = Stream.concat(
                        Stream.concat(baseline.stream(), further.stream()),
                        Stream.concat(trials().stream(), shams.stream()).map(TrialRules::section))
                .toList();
        return List.of(Filtering.zeroPhase(context, Bands.WITH_SLOW).stage(List.of(RULES), wanted, this::measure));
    }

    private void measure(int index, Envelopes envelopes, RowSink out) {
        Channel channel = context.header().channels().get(index);
        List<TrialRules> rules = IntStream.range(0, envelopes.bands())
                .mapToObj(b -> TrialRules.of(envelopes, b, bands.get(b).lowHz(), baseline, further))
                .toList();
        movements.forEach((movement, trials) -> {
            // Means over unequal times scatter unequally, so trials and sham marks are cut to one length.
            double seconds =
                    Math.min(Spans.medianSeconds(trials), shams.getFirst().duration());
            List<Span> resting = new ArrayList<>(
                    shams.stream().map(sham -> Spans.middle(sham, seconds)).toList());
            Collections.shuffle(resting, Seeds.stream(context.seed(), "shams " + movement.label(), 0));
            int posing = Math.min(trials.size(), resting.size() / 2);
            for (TrialRules rule : rules) {
                Row row = Columns.perBand(RULES, channel, movement, bands.get(rule.band()));
                out.add(judged(row.with(SHAM, false), rule, trials, resting));
                out.add(judged(
                        row.with(SHAM, true),
                        rule,
                        resting.subList(0, posing),
                        resting.subList(posing, resting.size())));
            }
        });
    }

    private Row judged(Row row, TrialRules rules, List<Span> trials, List<Span> resting) {
        List<TrialRules.Outcome> outcomes = trials.stream()
                .map(rules::judge)
                .filter(outcome -> outcome.verdict() != TrialRules.Verdict.NO_SIGNAL)
                .toList();
        Map<TrialRules.Verdict, Long> counts =
                outcomes.stream().collect(Collectors.groupingBy(TrialRules.Outcome::verdict, Collectors.counting()));
        long counted = counts.getOrDefault(TrialRules.Verdict.COUNTS, 0L);
        Function<List<Span>, double[]> ers = spans -> rules.envelopes().ers(rules.band(), spans, rules.baseline());
        List<Span> tested = trials.stream()
                .map(trial -> Spans.middle(trial, resting.getFirst().duration()))
                .toList();
        return row.with(Columns.TRIALS, (long) outcomes.size())
                .with(COUNTED, counted)
                .with(NO_CROSSING, counts.getOrDefault(TrialRules.Verdict.NO_CROSSING, 0L))
                .with(TOO_SHORT, counts.getOrDefault(TrialRules.Verdict.TOO_SHORT, 0L))
                .with(LIKE_REST, counts.getOrDefault(TrialRules.Verdict.LIKE_REST, 0L))
                .with(
                        ONSET,
                        Moments.of(outcomes.stream()
                                        .mapToDouble(TrialRules.Outcome::onset)
                                        .toArray())
                                .mean())
                .with(
                        OFFSET,
                        Moments.of(outcomes.stream()
                                        .mapToDouble(TrialRules.Outcome::offset)
                                        .toArray())
                                .mean())
                .with(
                        SIZE,
                        Moments.of(outcomes.stream()
                                        .mapToDouble(TrialRules.Outcome::ers)
                                        .toArray())
                                .mean())
                .with(Columns.ERS, Moments.of(ers.apply(trials)).mean())
                .with(
                        Columns.P,
                        outcomes.size() < MrcpAnalysis.LEAST_TRIALS
                                ? Double.NaN
                                : test.p(ers.apply(tested), ers.apply(resting)))
                .with(PUBLISHED, counted > 0 && 2 * counted >= outcomes.size());
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        new Potentials(context, tables).write(trials(), summary);
        summary.say(marks.sentence());
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        return new MrcpFigures(context, bands, tables).all();
    }

    @Override
    public Optional<Figure> channelFigure(int channel, Tables tables, Recording recording) {
        return new MrcpFigures(context, bands, tables)
                .channel(context.header().channels().get(channel).name());
    }
}
