package org.focalis.measures.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.ChannelKind;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Tables;
import org.focalis.stats.Moments;

/** {@code sleep.lateralisation}. */
public final class LateralisationAnalysis implements Analysis {
    static final List<ChannelKind> KINDS = List.of(ChannelKind.MACRO, ChannelKind.MICRO);

    private static final Parameter<Integer> SAMPLE =
            Parameter.whole("sample", 1, 1_000_000, "Measure ψ in only so many windows, spread evenly. Default: all.");
    private static final Parameter<Integer> PAIR_SAMPLE = Parameter.whole(
                    "pair_sample",
                    0,
                    1_000_000,
                    "Measure Γ of all pairs in so many windows, spread evenly; 0 leaves Γ out.")
            .byDefault(8);
    private static final Declaration DECLARATION = Declaration.of(
                    "Lateralisation from sleep",
                    "ψ is measured in windows of 16 s by the sleep protocol, without those that span two stages or hold an artefact or a seizure. It is averaged over each electrode's channels and each hemisphere's electrodes."
                            + " A side is named if a Mann-Whitney test (p < 0.05, Bonferroni-corrected over stages) and a block-bootstrap interval of the difference agree. Γ is averaged for each pair, and the pairs within"
                            + " the left are compared with those within the right. Macro and micro channels are judged apart, and Γ alone or lines that disagree give no side. The sides' electrodes should be placed alike.")
            .citing(PredictabilityAnalysis.NARO, InterdependenceAnalysis.CHICHARRO)
            .taking(SAMPLE, PAIR_SAMPLE)
            .needing(new Need.Sleep(), new Need.Clean(), new Need.MicroWires());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    /** Of the sleep protocol, outside seizures. */
    static List<Window> interictal(Context context, double seconds) {
        return Window.grid(context.header(), context.times(), seconds).stream()
                .map(window -> context.seizures().stream()
                                .anyMatch(seizure ->
                                        seizure.overlap(window.span()).isPresent())
                        ? new Window(window.span(), "seizure")
                        : window)
                .toList();
    }

    @Override
    public Plan plan(Context context) {
        List<Channel> channels = context.header().channels();
        Protocol protocol = Protocol.OF_SLEEP;
        Sides.refuseUnlessBothAreKnown(channels);
        protocol.check(channels, 0);
        List<String> unplaced = channels.stream()
                .filter(channel -> Sides.of(channel).isEmpty())
                .map(Channel::name)
                .toList();
        if (!unplaced.isEmpty()) {
            context.warn("Without a known hemisphere, and so on neither side: " + Words.list(unplaced) + ".");
        }
        List<Window> windows = interictal(context, protocol.seconds());
        int pairWindows = context.settings().get(PAIR_SAMPLE);
        return new Lateralisation(
                new WindowStage(
                        context,
                        new Cutter(context, protocol),
                        Window.sample(windows, context.settings().find(SAMPLE).orElse(Integer.MAX_VALUE)),
                        Measures.NONLINEAR,
                        Measures.nonlinear(protocol.forPrediction(), protocol.horizon(), 1)),
                new PairStage(
                        context,
                        protocol,
                        Window.sample(windows.stream().filter(Window::isWhole).toList(), pairWindows),
                        PairStage.where(
                                channels,
                                (a, b) -> pairWindows > 0
                                        && a.kind() == b.kind()
                                        && Sides.of(a).isPresent()
                                        && Sides.of(b).isPresent()),
                        Protocol.forPairs(),
                        1));
    }

    private record Lateralisation(WindowStage single, PairStage paired) implements Plan {
        @Override
        public List<Stage> stages() {
            return List.of(single.stage(), paired.stage());
        }

        @Override
        public double cpuSeconds() {
            return single.cost(1) + paired.cost();
        }

        private List<Night> nights(Tables tables) {
            return KINDS.stream()
                    .map(kind -> new Night(kind, paired.cutter.channels, tables))
                    .filter(night -> !night.moments.isEmpty())
                    .toList();
        }

        @Override
        public void summarise(Tables tables, Summary summary) {
            SideTests tests = new SideTests(summary, single.context().seed());
            PairMeans pairs = new PairMeans(paired, tables);
            tests.declare();
            List<SideTests.Verdict> byPsi =
                    nights(tables).stream().map(tests::predictability).toList();
            boolean psiNames = byPsi.stream().anyMatch(verdict -> verdict.side() != 0);
            List<SideTests.Verdict> verdicts = Stream.concat(
                            byPsi.stream(),
                            KINDS.stream()
                                    .flatMap(kind ->
                                            tests.coupling(kind, SideTests.groups(paired, pairs, kind)).stream()))
                    .toList();
            List<Integer> named = verdicts.stream()
                    .map(SideTests.Verdict::side)
                    .filter(side -> side != 0)
                    .toList();
            summary.say(
                    psiNames && named.stream().distinct().count() == 1
                            ? "The evidence points to the " + SideTests.word(named.getFirst()) + " side ("
                                    + named.size() + " of " + Words.count(verdicts.size(), "line") + ")."
                            : "No clear side: "
                                    + (verdicts.isEmpty()
                                            ? "no window within one sleep stage has a value on both sides"
                                            : named.isEmpty()
                                                    ? "the hemispheres do not differ beyond chance"
                                                    : psiNames
                                                            ? "the lines of evidence disagree"
                                                            : "only Γ differs, and its test is too lenient to name one alone")
                                    + ".");
            verdicts.forEach(verdict -> summary.say(verdict.sentence()));
            new ChannelMeans(single, tables).write(summary);
            if (!paired.pairs.isEmpty()) {
                pairs.write(summary);
                summary.say(
                        "Pairs share channels and are not independent, so the p-values of Γ are too small; weigh its effect size.");
            }
        }

        @Override
        public List<Figure> figures(Tables tables, Recording recording) {
            PairMeans pairs = new PairMeans(paired, tables);
            return Stream.of(
                            Pictures.timeline(single).of(tables, Measures.PSI, "").stream(),
                            nights(tables).stream()
                                    .flatMap(night -> Stream.concat(Stream.of(byStage(night)), twins(night).stream())),
                            pairs.matrix().stream(),
                            KINDS.stream()
                                    .flatMap(kind -> coupling(kind, SideTests.groups(paired, pairs, kind)).stream()))
                    .flatMap(Function.identity())
                    .toList();
        }

        private static Figure byStage(Night night) {
            List<Chart.Box> boxes = night.stages().stream()
                    .flatMap(stage -> Stream.of(
                            Pictures.box(stage + " left", night.values(stage, Night.Moment::left)),
                            Pictures.box(stage + " right", night.values(stage, Night.Moment::right))))
                    .toList();
            return new Figure(
                    "ψ by stage and side: " + night.kind.id(),
                    "Each window's mean over a hemisphere's electrodes: median, quartiles and range.",
                    Pictures.boxes(Measures.PSI, boxes));
        }

        private static Optional<Figure> twins(Night night) {
            List<Chart.Box> boxes = night.twins().stream()
                    .flatMap(List::stream)
                    .map(shaft -> {
                        Moments psi = night.of(shaft, Night.ALL);
                        double error = psi.count() < 2 ? 0 : psi.standardError();
                        return new Chart.Box(
                                shaft.name() + " (" + Sides.word(shaft.side()) + ")",
                                psi.mean() - error,
                                psi.mean() - error,
                                psi.mean(),
                                psi.mean() + error,
                                psi.mean() + error);
                    })
                    .toList();
            return boxes.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Figure(
                            "ψ of twin electrodes: " + night.kind.id(),
                            "The mean over the night, with its standard error to each side.",
                            Pictures.boxes(Measures.PSI, boxes)));
        }

        private static Optional<Figure> coupling(ChannelKind kind, Map<String, double[]> groups) {
            List<Chart.Box> boxes = groups.entrySet().stream()
                    .filter(group -> group.getValue().length > 0)
                    .map(group -> Pictures.box(group.getKey(), group.getValue()))
                    .toList();
            return boxes.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Figure(
                            "Γ within and across hemispheres: " + kind.id(),
                            "Each pair's mean over the night: median, quartiles and range.",
                            Pictures.boxes(Measures.GAMMA, boxes)));
        }
    }
}
