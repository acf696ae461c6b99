package org.focalis.localisation.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Correlation;
import org.focalis.stats.Order;

/** The figures of {@code localise}. */
record ConsensusFigures(List<Channel> channels, List<Line> lines, Consensus consensus) {
    private static final Axis SCORE = new Axis("Score", "", 0, 1);

    /** As many channels as can be labelled across a page, and as many such strips as fit the first one. */
    private static final int STRIP = 52;

    private static final int STRIPS_A_FIGURE = 2;
    private static final int RANKS_SHOWN = 15;
    private static final List<Flag> FLAGS = List.of(
            new Flag(Contact.Mark.SEIZURE_ONSET, "Onset zone"),
            new Flag(Contact.Mark.RESECTED, "Resected"),
            new Flag(Contact.Mark.ELOQUENT, "Eloquent"));

    private record Flag(Contact.Mark mark, String title) {}

    List<Figure> all(Tables tables) {
        return Stream.of(
                        Stream.of(bars()),
                        heatMaps().stream(),
                        diagrams(),
                        ranks(tables).stream(),
                        agreement().stream())
                .flatMap(Function.identity())
                .toList();
    }

    private String doubt() {
        return consensus
                .doubt()
                .map(doubt -> " No focus is named: " + doubt + ".")
                .orElse("");
    }

    private String electrode(int c) {
        return channels.get(c).electrode().orElse("");
    }

    private Figure bars() {
        double[] scores = consensus.scores();
        List<Integer> focus = consensus.focus();
        List<Chart.Bar> bars = IntStream.range(0, scores.length)
                .mapToObj(c -> new Chart.Bar(channels.get(c).name(), electrode(c), scores[c], focus.contains(c)))
                .toList();
        return new Figure(
                "Score by channel",
                "A channel that leads every counted line of evidence has 1." + doubt(),
                new Chart.Bars(SCORE, bars, "Focus", Optional.empty()));
    }

    private List<Figure> heatMaps() {
        double[] scores = consensus.scores();
        boolean many = channels.size() > STRIP * STRIPS_A_FIGURE;
        List<Integer> ordered = IntStream.range(0, channels.size())
                .boxed()
                .collect(Collectors.groupingBy(this::electrode, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(group -> many
                        ? -group.stream()
                                .mapToDouble(c -> scores[c])
                                .filter(Double::isFinite)
                                .max()
                                .orElse(0)
                        : 0))
                .flatMap(List::stream)
                .toList();
        SequencedMap<String, double[]> rows = new LinkedHashMap<>(Map.of("Score", scores));
        for (Line line : lines) {
            String title = line.evidence().title() + (line.votes() ? "" : " *");
            rows.put(rows.containsKey(title) ? line.id() : title, line.vote());
        }
        FLAGS.stream()
                .filter(flag -> channels.stream().anyMatch(channel -> channel.has(flag.mark)))
                .forEach(flag -> rows.put(
                        flag.title,
                        channels.stream()
                                .mapToDouble(channel -> channel.has(flag.mark) ? 1 : 0)
                                .toArray()));
        List<List<List<Chart.Panel>>> figures = ordered.stream()
                .gather(Gatherers.windowFixed(Math.ceilDiv(ordered.size(), Math.ceilDiv(ordered.size(), STRIP))))
                .map(strip -> List.of(new Chart.Panel("", strip(strip, rows))))
                .gather(Gatherers.windowFixed(STRIPS_A_FIGURE))
                .toList();
        String caption = "Each line is scaled to its own highest channel, however weak that is. Grey is no value."
                + (lines.stream().allMatch(line -> line.resting().isEmpty())
                        ? ""
                        : " In seizures, 0 is no rise from rest.")
                + (lines.stream().allMatch(Line::votes) ? "" : " * No vote.")
                + (many ? " The electrodes with the highest scores come first." : "");
        return IntStream.range(0, figures.size())
                .mapToObj(i -> new Figure(
                        "Evidence by channel" + (many ? ", part " + (i + 1) + " of " + figures.size() : ""),
                        caption,
                        new Chart.Panels(figures.get(i))))
                .toList();
    }

    private Chart strip(List<Integer> shown, SequencedMap<String, double[]> rows) {
        List<String> titles = List.copyOf(rows.keySet());
        Stream<Chart.Rule> across = IntStream.of(1, 1 + lines.size())
                .filter(row -> row < titles.size())
                .mapToObj(row -> new Chart.Rule(titles.get(row), true));
        Stream<Chart.Rule> down = IntStream.range(1, shown.size())
                .filter(i -> !electrode(shown.get(i)).equals(electrode(shown.get(i - 1))))
                .mapToObj(i -> new Chart.Rule(channels.get(shown.get(i)).name(), true));
        return new Chart.Matrix(
                titles,
                shown.stream().map(c -> channels.get(c).name()).toList(),
                new Axis("", "", 0, 1),
                rows.values().stream()
                        .map(values ->
                                shown.stream().mapToDouble(c -> values[c]).toArray())
                        .toArray(double[][]::new),
                Stream.concat(across, down).toList());
    }

    private Stream<Figure> diagrams() {
        double[] scores = consensus.scores();
        List<Integer> focus = consensus.focus();
        List<Integer> spared = consensus.spared();
        Map<String, Chart.Site> sites = new LinkedHashMap<>();
        for (int c = 0; c < channels.size(); c++) {
            for (Contact contact : channels.get(c).contacts()) {
                sites.merge(
                        contact.name(),
                        new Chart.Site(
                                contact, channels.get(c).name(), scores[c], focus.contains(c), spared.contains(c)),
                        ConsensusFigures::higher);
            }
        }
        List<Chart.Site> all = List.copyOf(sites.values());
        List<String> unplaced = all.stream()
                .filter(site -> site.contact().location().position().isEmpty())
                .map(site -> site.contact().name())
                .toList();
        String caption = "Each contact has the highest score of its channels." + doubt();
        Stream.Builder<Figure> figures = Stream.builder();
        if (2 * unplaced.size() < all.size()) {
            figures.add(new Figure(
                    "Score in three projections",
                    caption
                            + (unplaced.isEmpty()
                                    ? ""
                                    : " Without coordinates, and so not shown: " + Words.list(unplaced) + "."),
                    new Chart.Implantation(SCORE, all, "Focus", true)));
        }
        if (!all.isEmpty()) {
            figures.add(new Figure("Score by contact", caption, new Chart.Implantation(SCORE, all, "Focus", false)));
        }
        return figures.build();
    }

    private static Chart.Site higher(Chart.Site one, Chart.Site other) {
        Chart.Site top = Double.isNaN(one.value()) || other.value() > one.value() ? other : one;
        return new Chart.Site(
                top.contact(),
                top.channel(),
                top.value(),
                one.marked() || other.marked(),
                one.toSpare() || other.toSpare());
    }

    private static Optional<Figure> ranks(Tables tables) {
        List<Chart.Box> boxes = Standard.byRank(tables.rows(Standard.CHANNELS.name())).stream()
                .filter(row -> row.schema().has(ConsensusTables.BEST_RANK)
                        && row.find(ConsensusTables.BEST_RANK).isPresent())
                .limit(RANKS_SHOWN)
                .map(row -> {
                    double best = (double) row.get(ConsensusTables.BEST_RANK);
                    double worst = (double) row.get(ConsensusTables.WORST_RANK);
                    return new Chart.Box(
                            row.get(Standard.NAME), best, best, (double) row.get(Standard.RANK), worst, worst);
                })
                .toList();
        double last = boxes.stream()
                .mapToDouble(box -> Math.max(box.high(), box.median()))
                .max()
                .orElse(0);
        return Optional.of(new Figure(
                        "Stability of the ranks",
                        "The first channels' ranks, and the range that holds 95 % of " + Stability.DRAWS
                                + " resamplings of the intervals and seizures.",
                        new Chart.Boxes(new Axis("Rank", "", 0, last + 1), boxes)))
                .filter(_ -> !boxes.isEmpty());
    }

    private Optional<Figure> agreement() {
        List<Line> known =
                lines.stream().filter(line -> Order.largest(line.values()) > 0).toList();
        List<String> titles =
                known.stream().map(line -> line.evidence().title()).toList();
        double[][] r = known.stream()
                .map(line -> known.stream()
                        .mapToDouble(other ->
                                Correlation.of(line.values(), other.values()).pearson())
                        .toArray())
                .toArray(double[][]::new);
        return Optional.of(new Figure(
                        "Agreement of the lines",
                        "Pearson's correlation over the channels, which the highest channels decide.",
                        new Chart.Matrix(titles, titles, new Axis("r", "", -1, 1), r)))
                .filter(_ -> known.size() > 1);
    }
}
