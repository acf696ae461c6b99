package org.focalis.measures.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.InputException;
import org.focalis.core.Seeds;
import org.focalis.core.Span;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Settings;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.figure.Series;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Column;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Bootstrap;
import org.focalis.stats.Counts;
import org.focalis.stats.MannWhitney;
import org.focalis.stats.Moments;

/** {@code measures.peri-ictal}. */
public final class PeriIctalAnalysis implements Analysis {
    static final Parameter<Integer> SURROGATES =
            Parameter.whole("surrogates", 1, 999, "Surrogates a window.").byDefault(Protocol.PERI_ICTAL.surrogates());

    private static final int DRAWS = 100;
    private static final int BINS = 12;
    private static final Parameter<Double> PERIOD = Parameter.real(
                    "period", 8, 3600, "Length of the time before and after each seizure.")
            .in("s")
            .byDefault(180.0);
    private static final Parameter<String> FOCAL = Parameter.choice(
            "focal",
            List.of("resected", "soz"),
            "The implantation table's column that says which channels are focal. If it marks none, the other is taken.");
    private static final Parameter<Integer> SHOWN = Parameter.whole(
                    "shown_seizure", 1, 10_000, "The seizure whose maps are drawn.")
            .byDefault(1);
    private static final Declaration DECLARATION = Declaration.of(
                    "Measures around seizures",
                    "Eight linear measures, ε, S and their surrogate corrections are taken in windows of 8 s by the peri-ictal protocol, and averaged for each channel before, during and after each seizure."
                            + " Focal channels are compared with the others by a one-sided binomial test across seizures, and by the area under the ROC curve with its SD from 100 bootstrap draws."
                            + " A higher value counts as focal, except for the prediction error, where a lower one does.")
            .citing(PredictabilityAnalysis.NARO, PredictabilityAnalysis.SCHREIBER)
            .taking(PERIOD, FOCAL, SURROGATES, SHOWN)
            .needing(new Need.Seizures(), new Need.MicroWires());

    private static final Column<Long> SEIZURE = Column.whole("seizure", "Seizure");
    private static final Column<String> PERIOD_NAME = Column.text("period", "Period");
    private static final Column<String> MEASURE = Column.text("measure", "Measure");
    private static final Column<String> DIRECTION = Column.text("focal_is", "Focal is");
    private static final Column<Double> DIFFERENCE = Column.real("difference", "Focal − others", "", 12);
    private static final Column<Long> SEIZURES = Column.whole("seizure_count", "Seizures");
    private static final Column<Long> AGREEING = Column.whole("agreeing_count", "In that direction");
    private static final Column<Double> P = Column.real("p", "p", "");
    private static final Column<Double> AUC = Column.real("auc", "AUC", "", 9);
    private static final Column<Double> AUC_SD = Column.real("auc_sd", "SD of the AUC", "", 9);
    private static final Schema PERIODS = Schema.of("periods", SEIZURE, PERIOD_NAME, Standard.CHANNEL, Measures.WINDOWS)
            .plus(Measures.TWELVE.toArray(Column<?>[]::new));
    private static final Schema DIFFERENCES = Schema.of("differences", MEASURE, PERIOD_NAME, SEIZURE, DIFFERENCE, AUC);
    private static final Schema CONTRASTS =
            Schema.of("contrasts", MEASURE, PERIOD_NAME, DIRECTION, SEIZURES, AGREEING, P, AUC, AUC_SD);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Settings settings = context.settings();
        double window = Protocol.PERI_ICTAL.seconds();
        List<Periods.Period> periods = Periods.around(context.seizures(), settings.get(PERIOD));
        // The windows before a seizure end at its onset, as those within it start there.
        List<Span> times = periods.stream()
                .flatMap(period -> context.times().stream()
                        .flatMap(time -> time.overlap(period.span()).stream())
                        .map(span -> period.name().equals(Periods.NAMES.getFirst())
                                ? new Span(
                                        span.end() - window * Math.floor(span.duration() / window + 1e-6), span.end())
                                : span))
                .toList();
        WindowStage stage = WindowStage.twelve(context, times, settings.get(SURROGATES));
        if (stage.windows().stream().noneMatch(Window::isWhole)) {
            throw new InputException(
                    "there is no window of 8 s before, within or after a seizure",
                    "Give a longer recording around the seizure, or a later end of it");
        } else if (settings.get(SHOWN) > context.seizures().size()) {
            throw new InputException(
                    "there is no seizure " + settings.get(SHOWN),
                    "Set shown_seizure to at most " + context.seizures().size());
        }
        List<Channel> channels = context.header().channels();
        List<Contact.Mark> marks = List.of(Contact.Mark.RESECTED, Contact.Mark.SEIZURE_ONSET);
        Optional<Contact.Mark> mark = (settings.get(FOCAL).equals("soz") ? marks.reversed() : marks)
                .stream()
                        .filter(one -> channels.stream().anyMatch(channel -> channel.has(one)))
                        .findFirst();
        Map<Boolean, List<Integer>> split = IntStream.range(0, channels.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        c -> mark.filter(channels.get(c)::has).isPresent()));
        return new Contrast(
                stage,
                periods,
                mark.equals(Optional.of(Contact.Mark.RESECTED)) ? "resected" : "onset-zone",
                split.getOrDefault(true, List.of()),
                split.getOrDefault(false, List.of()));
    }

    private record Contrast(
            WindowStage stage, List<Periods.Period> periods, String label, List<Integer> focal, List<Integer> others)
            implements Plan {
        @Override
        public List<Stage> stages() {
            return List.of(stage.stage());
        }

        @Override
        public double cpuSeconds() {
            return stage.cost(stage.context().settings().get(SURROGATES));
        }

        @Override
        public void summarise(Tables tables, Summary summary) {
            List<Channel> channels = stage.cutter().channels;
            Periods means = new Periods(periods, channels, tables);
            for (Periods.Period period : periods) {
                for (int c = 0; c < channels.size(); c++) {
                    Row row = PERIODS.row()
                            .with(SEIZURE, (long) period.seizure())
                            .with(PERIOD_NAME, period.name())
                            .with(Standard.CHANNEL, channels.get(c).name())
                            .with(
                                    Measures.WINDOWS,
                                    means.of(period, Measures.PSI, c).count());
                    for (Column<Double> measure : Measures.TWELVE) {
                        row = row.with(measure, means.of(period, measure, c).mean());
                    }
                    summary.add(row);
                }
            }
            Stream.of(DIFFERENCES, CONTRASTS).forEach(summary::declare);
            List<Row> contrasts = Measures.TWELVE.stream()
                    .flatMap(measure ->
                            Periods.NAMES.stream().flatMap(name -> contrast(means, measure, name, summary).stream()))
                    .toList();
            contrasts.forEach(summary::add);
            summary.say(
                    contrasts.stream()
                            .max(Comparator.comparingDouble(row -> row.get(AUC)))
                            .map(best -> "The " + Words.count(focal.size(), label + " channel") + " stand out most in "
                                    + best.get(PERIOD_NAME) + " " + best.get(MEASURE) + ", with an AUC of "
                                    + Numbers.fixed(best.get(AUC), 2) + " ± " + Numbers.fixed(best.get(AUC_SD), 2)
                                    + ". That is the best of " + contrasts.size()
                                    + " comparisons, and so overstates it.")
                            .orElse(
                                    "Focal and other channels are not compared: mark some, but not all, as resected or soz in the implantation table."));
            new ChannelMeans(stage, tables).write(summary);
        }

        private double[] pooled(Periods means, Column<Double> measure, String name, List<Integer> channels) {
            return periods.stream()
                    .filter(period -> period.name().equals(name))
                    .flatMapToDouble(period -> Arrays.stream(means.means(period, measure, channels)))
                    .toArray();
        }

        private Optional<Row> contrast(Periods means, Column<Double> measure, String name, Summary summary) {
            boolean lower = measure.equals(Measures.ERROR);
            DoubleUnaryOperator directed = auc -> lower ? 1 - auc : auc;
            List<Row> each = periods.stream()
                    .filter(period -> period.name().equals(name))
                    .map(period -> {
                        double[] inside = means.means(period, measure, focal);
                        double[] outside = means.means(period, measure, others);
                        return DIFFERENCES
                                .row()
                                .with(MEASURE, measure.name())
                                .with(PERIOD_NAME, name)
                                .with(SEIZURE, (long) period.seizure())
                                .with(
                                        DIFFERENCE,
                                        Moments.of(inside).mean()
                                                - Moments.of(outside).mean())
                                .with(
                                        AUC,
                                        directed.applyAsDouble(
                                                MannWhitney.of(inside, outside).auc()));
                    })
                    .filter(row -> row.find(DIFFERENCE).isPresent())
                    .toList();
            each.forEach(summary::add);
            if (each.isEmpty()) {
                return Optional.empty();
            }
            long agreeing = each.stream()
                    .filter(row -> lower ? row.get(DIFFERENCE) < 0 : row.get(DIFFERENCE) > 0)
                    .count();
            double[] inside = pooled(means, measure, name, focal);
            double[] outside = pooled(means, measure, name, others);
            return Optional.of(CONTRASTS
                    .row()
                    .with(MEASURE, measure.name())
                    .with(PERIOD_NAME, name)
                    .with(DIRECTION, lower ? "lower" : "higher")
                    .with(SEIZURES, (long) each.size())
                    .with(AGREEING, agreeing)
                    .with(P, Counts.binomialTail(agreeing, each.size(), 0.5))
                    .with(
                            AUC,
                            directed.applyAsDouble(
                                    MannWhitney.of(inside, outside).auc()))
                    .with(
                            AUC_SD,
                            Bootstrap.aucSd(
                                    inside,
                                    outside,
                                    DRAWS,
                                    Seeds.stream(stage.context().seed(), measure.name() + name, 0))));
        }

        @Override
        public List<Figure> figures(Tables tables, Recording recording) {
            List<Channel> channels = stage.cutter().channels;
            int shown = stage.context().settings().get(SHOWN);
            Periods means = new Periods(periods, channels, tables);
            Pictures.Timeline timeline = new Pictures.Timeline(
                    stage.context(),
                    stage.windows().stream()
                            .filter(window -> periods.stream()
                                    .anyMatch(period -> period.seizure() == shown
                                            && period.span()
                                                    .overlap(window.span())
                                                    .filter(part -> part.duration() > 1e-3)
                                                    .isPresent()))
                            .toList(),
                    IntStream.range(0, channels.size())
                            .mapToObj(c -> channels.get(c).name() + (focal.contains(c) ? " •" : ""))
                            .toList());
            return Stream.concat(
                            Periods.NAMES.stream().flatMap(name -> histograms(means, name).stream()),
                            Measures.TWELVE.reversed().stream()
                                    .flatMap(measure -> timeline
                                            .of(
                                                    tables,
                                                    measure,
                                                    " Seizure " + shown + "."
                                                            + (focal.isEmpty()
                                                                    ? ""
                                                                    : " • marks the " + label + " channels."))
                                            .stream()))
                    .toList();
        }

        private Optional<Figure> histograms(Periods means, String name) {
            if (Stream.of(focal, others).anyMatch(group -> pooled(means, Measures.PSI, name, group).length == 0)) {
                return Optional.empty();
            }
            List<List<Chart.Panel>> panels = Measures.TWELVE.stream()
                    .map(measure -> {
                        double[] inside = pooled(means, measure, name, focal);
                        double[] outside = pooled(means, measure, name, others);
                        Axis axis = Axis.around("", measure.unit(), inside, outside);
                        List<Series> series = List.of(steps("others", outside, axis), steps(label, inside, axis));
                        return new Chart.Panel(
                                measure.title(),
                                new Chart.Lines(
                                        axis,
                                        Axis.fromZero(
                                                "",
                                                "%",
                                                series.getFirst().y(),
                                                series.getLast().y()),
                                        series,
                                        List.of()));
                    })
                    .gather(Gatherers.windowFixed(3))
                    .toList();
            return Optional.of(new Figure(
                    "Focal and other channels: " + name,
                    "Histograms of the channels' means, with all seizures pooled.",
                    new Chart.Panels(panels)));
        }

        private static Series steps(String name, double[] values, Axis axis) {
            double[] shares = new double[BINS];
            Arrays.stream(values)
                    .forEach(value -> shares[Math.clamp((long) (axis.share(value) * BINS), 0, BINS - 1)] +=
                            100.0 / values.length);
            return new Series(
                    name,
                    Series.Style.LINE,
                    IntStream.range(0, 2 * BINS)
                            .mapToDouble(i -> axis.min() + Math.ceilDiv(i, 2) * (axis.max() - axis.min()) / BINS)
                            .toArray(),
                    IntStream.range(0, 2 * BINS).mapToDouble(i -> shares[i / 2]).toArray());
        }
    }
}
