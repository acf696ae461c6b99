package org.focalis.localisation.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.focalis.core.analysis.Evidence;
import org.focalis.core.io.Numbers;
import org.focalis.core.io.Words;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Contact;
import org.focalis.core.result.Standard;
import org.focalis.stats.Correlation;
import org.focalis.stats.MannWhitney;
import org.focalis.stats.Order;

/** The consensus in words. */
record Verdict(List<Channel> channels, List<Line> lines, Consensus consensus) {
    /** The first three are the report's first page: the finding, what it rests on, and how it meets the clinical marks. */
    List<String> sentences(Stability stability) {
        List<Integer> focus = consensus.focus();
        List<String> sentences = new ArrayList<>();
        sentences.add(consensus
                .doubt()
                .map(doubt -> "No clear focus: " + doubt + ". The ranking is for inspection only.")
                .orElseGet(() -> "The evidence points to " + names(focus) + "."));
        sentences.add(basis(stability));
        sentences.add(clinical());
        agreement().ifPresent(sentences::add);
        if (!focus.isEmpty()
                && !stability.drawn().isEmpty()
                && !stability.fixed().isEmpty()) {
            sentences.add("Not resampled, for want of two intervals or seizures, so the stability is overstated: "
                    + Words.list(stability.fixed()) + ".");
        }
        lines.forEach(line -> sentences.add(describe(line)));
        if (!focus.isEmpty()) {
            sentences.add(
                    "Muscle can pass for HFOs or fast activity, and is not detected around seizures or below 950 Hz: check the events against the traces.");
        }
        return sentences;
    }

    private String names(List<Integer> chosen) {
        return Words.list(chosen.stream().map(c -> channels.get(c).name()).toList());
    }

    private List<String> titles(Predicate<Line> test) {
        return lines.stream().filter(test).map(line -> line.evidence().title()).toList();
    }

    private String basis(Stability stability) {
        List<String> voters = titles(Line::votes);
        List<String> silent = titles(line -> line.mayVote() && !line.votes());
        String without = silent.isEmpty() ? "" : "; without a vote: " + Words.list(silent);
        List<Integer> focus = consensus.focus();
        if (focus.isEmpty()) {
            return "Beyond chance: " + (voters.isEmpty() ? "no line" : Words.list(voters)) + without + ".";
        }
        double least =
                focus.stream().mapToDouble(c -> stability.inFocus()[c]).min().orElseThrow();
        int percent = (int) (100 * least + 1e-6);
        List<String> backing = titles(line -> line.votes() && consensus.backs(line));
        List<String> elsewhere = titles(line -> line.votes() && !consensus.backs(line));
        return "This rests on " + (backing.size() == 1 ? "one line of evidence alone, " : "") + Words.list(backing)
                + ", and "
                + (stability.drawn().isEmpty()
                        ? "there is too little to resample"
                        : (focus.size() == 1 ? "the channel" : "each channel") + " is named in "
                                + (focus.size() > 1 && percent < 100 ? "at least " : "") + percent
                                + " % of the resamplings of "
                                + Words.list(stability.drawn()))
                + (elsewhere.isEmpty() ? "" : "; pointing elsewhere: " + Words.list(elsewhere)) + without + ".";
    }

    private List<Integer> marked(Contact.Mark mark) {
        return IntStream.range(0, channels.size())
                .filter(c -> channels.get(c).has(mark))
                .boxed()
                .toList();
    }

    private String clinical() {
        List<String> parts = new ArrayList<>();
        overlap(Contact.Mark.SEIZURE_ONSET, "clinical onset zone").ifPresent(parts::add);
        overlap(Contact.Mark.RESECTED, "resection").ifPresent(parts::add);
        if (parts.isEmpty()) {
            parts.add("No analysed channel is marked as onset zone or resected.");
        }
        caution("Marked as eloquent", marked(Contact.Mark.ELOQUENT)).ifPresent(parts::add);
        lines.forEach(line ->
                caution("To spare by " + line.evidence().title(), line.spared()).ifPresent(parts::add));
        return String.join(" ", parts);
    }

    private Optional<String> caution(String reason, List<Integer> flagged) {
        List<Integer> within =
                consensus.focus().stream().filter(flagged::contains).toList();
        List<Integer> others = flagged.stream().filter(c -> !within.contains(c)).toList();
        String inside = within.isEmpty() ? "" : reason + " and in the focus: " + names(within) + ". ";
        String outside = others.isEmpty()
                ? ""
                : reason + (consensus.focus().isEmpty() ? ": " : ", outside the focus: ") + names(others) + ".";
        return Optional.of((inside + outside).strip()).filter(text -> !text.isEmpty());
    }

    private Optional<String> overlap(Contact.Mark mark, String zone) {
        List<Integer> marked = marked(mark);
        List<Integer> focus = consensus.focus();
        List<Integer> beyond = focus.stream().filter(c -> !marked.contains(c)).toList();
        double auc = auc(consensus.scores(), marked::contains);
        return Optional.of("The " + zone + " has " + Words.count(marked.size(), "channel")
                        + (Double.isNaN(auc) ? "" : " (AUC of the score " + Numbers.fixed(auc, 2) + ")")
                        + (focus.isEmpty()
                                ? ""
                                : beyond.isEmpty()
                                        ? " and holds the whole focus"
                                        : beyond.size() == focus.size()
                                                ? " and holds none of the focus"
                                                : " and leaves out " + names(beyond))
                        + ".")
                .filter(_ -> !marked.isEmpty());
    }

    /** The chance that a chosen channel has a higher value than another. */
    static double auc(double[] values, IntPredicate chosen) {
        return MannWhitney.of(
                        IntStream.range(0, values.length)
                                .filter(chosen)
                                .mapToDouble(c -> values[c])
                                .toArray(),
                        IntStream.range(0, values.length)
                                .filter(chosen.negate())
                                .mapToDouble(c -> values[c])
                                .toArray())
                .auc();
    }

    private Optional<String> agreement() {
        List<Line> voters = lines.stream().filter(Line::votes).toList();
        DoubleSummaryStatistics r = IntStream.range(0, voters.size())
                .boxed()
                .flatMapToDouble(i -> voters.subList(0, i).stream()
                        .mapToDouble(other -> Correlation.of(voters.get(i).values(), other.values())
                                .pearson()))
                .filter(Double::isFinite)
                .summaryStatistics();
        return Optional.of("Over the channels, the voting lines correlate by r = " + Numbers.fixed(r.getMin(), 2)
                        + (r.getCount() > 1 ? " to " + Numbers.fixed(r.getMax(), 2) : "") + ".")
                .filter(_ -> r.getCount() > 0);
    }

    private String describe(Line line) {
        String title = line.evidence().title() + " (" + line.analysis() + "): ";
        double highest = Order.largest(line.values());
        if (!(highest > 0)) {
            return title + (Double.isNaN(highest) ? "no channel has a value" : "no channel is above zero")
                    + ", so this line has no vote.";
        }
        String top = names(IntStream.range(0, channels.size())
                .filter(c -> line.values()[c] == highest)
                .boxed()
                .toList());
        String unit = line.evidence().value().unit();
        String value = Numbers.significant(highest, 3)
                + (unit.equals(Standard.RATE.unit()) ? " a minute" : (" " + unit).stripTrailing());
        String verdict;
        if (!line.mayVote()) {
            verdict = line.is(Evidence.Role.TO_SPARE)
                    ? "it shows what to spare, and has no vote"
                    : "it is shown without a vote";
        } else if (Double.isNaN(line.chance())) {
            verdict = "there is too little to test it against chance, so this line has no vote";
        } else if (line.votes()) {
            verdict = "the channels differ beyond chance (" + Numbers.chance(line.chance()) + ")";
        } else {
            verdict = "the channels do not differ beyond chance (" + Numbers.chance(line.chance())
                    + "), so this line has no vote";
        }
        List<Integer> discounted = consensus.counted().contains(line) ? line.discounted() : List.of();
        return title + "highest on " + top + ", with " + value + "; " + verdict + "."
                + (discounted.isEmpty()
                        ? ""
                        : " High, but counted as 0 for want of a clear rise from rest: " + names(discounted) + ".");
    }
}
