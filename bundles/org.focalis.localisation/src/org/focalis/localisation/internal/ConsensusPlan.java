package org.focalis.localisation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Axis;
import org.focalis.core.figure.Chart;
import org.focalis.core.figure.Figure;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Row;
import org.focalis.core.result.Schema;
import org.focalis.core.result.Standard;
import org.focalis.core.result.Tables;
import org.focalis.stats.Order;

/** Writes the consensus. The lines of evidence did the computing, so it has no stages. */
record ConsensusPlan(List<Channel> channels, List<Line> lines, Consensus consensus) implements Plan {
    @Override
    public List<Stage> stages() {
        return List.of();
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        rows().forEach(summary::add);
        List<Channel> focus = consensus.focus().stream().map(channels::get).toList();
        summary.focus(names(focus.stream()));
        summary.say(consensus
                .doubt()
                .map(doubt -> "No clear focus: " + doubt + ". The ranking is for inspection only.")
                .orElseGet(() -> "The evidence points to " + Words.list(names(focus.stream())) + "."));
        List<String> eloquent = names(focus.stream().filter(channel -> channel.has(Contact.Mark.ELOQUENT)));
        if (!eloquent.isEmpty()) {
            summary.say("Marked as eloquent: " + Words.list(eloquent) + ".");
        }
        if (!focus.isEmpty() && consensus.voters() == 1) {
            summary.say("This rests on one line of evidence alone.");
        }
        lines.forEach(line -> summary.say(describe(line)));
        if (!focus.isEmpty()) {
            summary.say(
                    "Muscle is not detected as an artefact, and can pass for HFOs: check the events against the traces.");
        }
    }

    private static List<String> names(Stream<Channel> channels) {
        return channels.map(Channel::name).toList();
    }

    private List<Row> rows() {
        Schema schema = Standard.CHANNELS.plus(Standard.SCORE, Standard.RANK, Standard.IN_AREA);
        for (Line line : lines) {
            schema = schema.plus(line.valueColumn(), line.rankColumn());
        }
        double[] scores = consensus.scores();
        double[] ranks = Order.ranksFromLargest(scores);
        List<double[]> lineRanks = lines.stream()
                .map(line -> Order.ranksFromLargest(line.values()))
                .toList();
        List<Integer> focus = consensus.focus();
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < channels.size(); index++) {
            int c = index;
            String status = lines.stream()
                    .map(line -> line.statuses().get(c))
                    .filter(word -> !word.equals(Standard.GOOD))
                    .findFirst()
                    .orElse("no evidence");
            Row row = schema.row()
                    .with(Standard.NAME, channels.get(c).name())
                    .with(Standard.STATUS, Double.isNaN(scores[c]) ? status : Standard.GOOD)
                    .with(
                            Standard.ANALYSED_SECONDS,
                            lines.stream()
                                    .mapToDouble(line -> line.seconds()[c])
                                    .max()
                                    .orElse(0));
            if (!Double.isNaN(scores[c])) {
                row = row.with(Standard.SCORE, scores[c])
                        .with(Standard.RANK, (long) ranks[c])
                        .with(Standard.IN_AREA, focus.contains(c));
            }
            for (int l = 0; l < lines.size(); l++) {
                Line line = lines.get(l);
                row = Double.isNaN(line.values()[c])
                        ? row
                        : row.with(line.valueColumn(), line.values()[c])
                                .with(line.rankColumn(), (long) lineRanks.get(l)[c]);
            }
            rows.add(row);
        }
        return rows;
    }

    private String describe(Line line) {
        String title = line.evidence().title() + " (" + line.analysis() + "): ";
        double highest = Order.largest(line.values());
        if (!(highest > 0)) {
            return title + (Double.isNaN(highest) ? "no channel has a value" : "no channel is above zero")
                    + ", so this line has no vote.";
        }
        List<String> top = names(IntStream.range(0, channels.size())
                .filter(c -> line.values()[c] == highest)
                .mapToObj(channels::get));
        String unit = line.evidence().value().unit();
        String value = Numbers.significant(highest, 3)
                + (unit.equals(Standard.RATE.unit()) ? " a minute" : (" " + unit).stripTrailing());
        String chance = line.chance() < 0.001 ? "p < 0.001" : "p = " + Numbers.significant(line.chance(), 2);
        String verdict = Double.isNaN(line.chance())
                ? "it is not tested against chance"
                : line.votes()
                        ? "the channels differ beyond chance (" + chance + ")"
                        : "the channels do not differ beyond chance (" + chance + "), so this line has no vote";
        return title + "highest on " + Words.list(top) + ", with " + value + "; " + verdict + ".";
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        double[] scores = consensus.scores();
        List<Integer> focus = consensus.focus();
        List<Chart.Bar> bars = IntStream.range(0, scores.length)
                .mapToObj(c -> new Chart.Bar(
                        channels.get(c).name(), channels.get(c).electrode().orElse(""), scores[c], focus.contains(c)))
                .toList();
        String caption = "A channel that leads every counted line of evidence has 1."
                + consensus
                        .doubt()
                        .map(doubt -> " No focus is named: " + doubt + ".")
                        .orElse("");
        return List.of(new Figure(
                "Score by channel",
                caption,
                new Chart.Bars(new Axis("Score", "", 0, 1), bars, "Focus", Optional.empty())));
    }
}
