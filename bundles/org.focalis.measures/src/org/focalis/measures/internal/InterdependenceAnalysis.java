package org.focalis.measures.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Domain;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Parameter;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Preset;
import org.focalis.core.analysis.Settings;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Tables;
import org.focalis.measures.internal.kernels.Embedding;
import org.focalis.measures.internal.kernels.Interdependence;

/** {@code measures.interdependence}. */
public final class InterdependenceAnalysis implements Analysis {
    static final String CHICHARRO = "Chicharro and Andrzejak 2009, Phys Rev E 80:026217";

    private static final Parameter<String> PAIRS = Parameter.of(
                    "pairs",
                    new Domain.Text(),
                    "all; electrode or hemisphere, for the pairs within one; or a list such as A1-A2:B1-B2,A1-A2:B2-B3.")
            .byDefault("all");
    private static final Parameter<Integer> SAMPLE =
            Parameter.whole("sample", 1, 1_000_000, "Measure only so many windows, spread evenly. Default: all.");
    private static final Declaration DECLARATION = Declaration.of(
                    "Nonlinear interdependence",
                    "L tells how near in one channel's state space those moments are that are neighbours in the other's, by ranks and as the mean of both directions: 0 for independent signals, 1 for identical ones."
                            + " Γ is L less that of pair surrogates, which keep both spectra and the cross-correlation.")
            .citing(CHICHARRO, PredictabilityAnalysis.SCHREIBER)
            .taking(
                    Protocol.NAME,
                    Protocol.PREPARE,
                    Protocol.WINDOW,
                    Protocol.DIMENSION,
                    Protocol.DELAY,
                    Protocol.NEIGHBOURS,
                    Protocol.THEILER,
                    Protocol.SURROGATES,
                    PAIRS,
                    SAMPLE)
            .offering(
                    new Preset("Test at 5 %", Map.of(Protocol.SURROGATES.name(), "19")),
                    new Preset("L alone", Map.of(Protocol.SURROGATES.name(), "0")))
            .needing(new Need.MicroWires());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        Settings settings = context.settings();
        List<Channel> channels = context.header().channels();
        Protocol protocol = Protocol.of(settings);
        Embedding embedding = Protocol.adjusted(Protocol.forPairs(), settings);
        protocol.check(channels, embedding.reach() + embedding.leastVectors());
        List<Interdependence.Pair> pairs = pairs(channels, settings.get(PAIRS));
        if (pairs.isEmpty()) {
            throw new InputException(
                    "pairs=" + Words.quoted(settings.get(PAIRS)) + " gives no pair of the selected channels",
                    "Select two channels or more, and give their electrodes or hemispheres with --implantation");
        } else if (pairs.stream()
                .anyMatch(pair -> protocol.rate(channels.get(pair.a())) != protocol.rate(channels.get(pair.b())))) {
            throw new InputException(
                    "the channels of a pair differ in their sampling rate",
                    "Leave prepare on, or select channels of one rate");
        }
        List<Window> windows = Window.sample(
                Window.grid(context.header(), context.times(), protocol.seconds()),
                settings.find(SAMPLE).orElse(Integer.MAX_VALUE));
        return new Pairs(new PairStage(
                context,
                protocol,
                windows,
                pairs,
                embedding,
                settings.find(Protocol.SURROGATES).orElse(protocol.surrogates())));
    }

    private static List<Interdependence.Pair> pairs(List<Channel> channels, String wanted) {
        return switch (wanted.toLowerCase(Locale.ROOT)) {
            case "all" -> PairStage.where(channels, (_, _) -> true);
            case "electrode" ->
                PairStage.where(
                        channels,
                        (a, b) -> a.electrode().isPresent() && a.electrode().equals(b.electrode()));
            case "hemisphere" ->
                PairStage.where(
                        channels,
                        (a, b) -> Sides.of(a).isPresent() && Sides.of(a).equals(Sides.of(b)));
            default ->
                Arrays.stream(wanted.split("[,;]", 0))
                        .filter(text -> !text.isBlank())
                        .map(text -> named(channels, text))
                        .distinct()
                        .toList();
        };
    }

    private static Interdependence.Pair named(List<Channel> channels, String text) {
        List<String> names = channels.stream().map(Channel::name).toList();
        List<Integer> two = Arrays.stream(text.split(":", -1))
                .map(String::strip)
                .map(name -> names.contains(name)
                        ? names.indexOf(name)
                        : IntStream.range(0, names.size())
                                .filter(c -> names.get(c).equalsIgnoreCase(name))
                                .findFirst()
                                .orElse(-1))
                .toList();
        if (two.size() != 2 || two.contains(-1) || two.getFirst().equals(two.getLast())) {
            throw new InputException(
                    Words.quoted(text) + " in pairs is no pair of the selected channels",
                    "Give all, electrode, hemisphere, or two of " + Words.list(names) + " with a colon between them");
        }
        return new Interdependence.Pair(two.getFirst(), two.getLast());
    }

    private record Pairs(PairStage stage) implements Plan {
        @Override
        public List<Stage> stages() {
            return List.of(stage.stage());
        }

        @Override
        public double cpuSeconds() {
            return stage.cost();
        }

        @Override
        public void summarise(Tables tables, Summary summary) {
            PairMeans means = new PairMeans(stage, tables);
            means.write(summary);
            means.highest().ifPresent(summary::say);
        }

        @Override
        public List<Figure> figures(Tables tables, Recording recording) {
            return new PairMeans(stage, tables).matrix().stream().toList();
        }
    }
}
