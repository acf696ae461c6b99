package org.focalis.localisation.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Plan;
import org.focalis.core.recording.Channel;
import org.focalis.core.result.Result;

/** {@code localise}: every line of evidence that the inputs allow, and their consensus. */
public final class Localise implements Analysis {
    private static final Declaration DECLARATION = Declaration.of(
                    "Localisation",
                    "Every installed line of evidence that the inputs allow is computed, and scaled so that its highest channel has 1. A seizure's line counts as 0 on a channel that does not rise above its own rest in the first 10 s. Lines that need no seizure are taken away from seizures, and HFOs from slow-wave sleep if there is enough of it."
                            + " A line votes only if some channel stands out beyond chance (Bonferroni-corrected p < 0.01: an exact binomial test for event rates, a normal test against the median channel for means, and for seizures a comparison with sections of rest)."
                            + " The score is the mean of the voting lines, in which each kind of evidence has one vote, however many of its lines ran. Supporting evidence such as ψ, which spikes raise too, counts on a channel only up to the mean of the other kinds."
                            + " The focus is the channels whose score exceeds half the highest, with that support and without it, and that have a quarter or more in each of those other kinds."
                            + " None is named if no line votes or only supporting ones do, if no channel is in the upper half of every line of a kind or of every such kind, if it would leave out the highest channel or take in more than half of them, if it lies on the outermost contacts of several electrodes alone, as muscle does, or if less than a minute was analysed."
                            + " Stability is the share of 200 resamplings of the intervals and seizures in which a channel is named. A channel counts as onset zone, resected or eloquent if one of its contacts is.")
            .needing(new Need.AllEvidence(), new Need.Clean());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        List<Channel> channels = context.header().channels();
        Map<String, Result> results = new LinkedHashMap<>();
        context.results().forEach(result -> results.put(result.provenance().analysis(), result));
        List<Line> lines = results.values().stream()
                .flatMap(result ->
                        result.declaration().evidence().stream().map(evidence -> Line.of(result, evidence, channels)))
                .sorted(Comparator.comparing(line -> line.evidence().role()))
                .toList();
        if (lines.stream().noneMatch(Line::mayVote)) {
            throw new InputException(
                    "no line of evidence can be computed. "
                            + String.join(" ", context.leftOut()).replaceFirst("\\.$", ""),
                    "'focalis describe' tells what each analysis needs");
        }
        return new ConsensusPlan(
                channels,
                lines,
                new Consensus(lines, Consensus.outer(channels)),
                line -> Pieces.of(line, Objects.requireNonNull(results.get(line.analysis())), channels),
                context.seed());
    }
}
