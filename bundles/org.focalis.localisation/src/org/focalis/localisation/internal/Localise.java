package org.focalis.localisation.internal;

import java.util.List;
import org.focalis.core.InputException;
import org.focalis.core.analysis.Analysis;
import org.focalis.core.analysis.Context;
import org.focalis.core.analysis.Declaration;
import org.focalis.core.analysis.Need;
import org.focalis.core.analysis.Plan;

/** {@code localise}: every line of evidence that the inputs allow, and their consensus. */
public final class Localise implements Analysis {
    private static final Declaration DECLARATION = Declaration.of(
                    "Localisation",
                    "Every installed line of evidence that the inputs allow is computed, and scaled so that its highest channel has 1. A line votes only if some channel stands out beyond chance (Bonferroni-corrected p < 0.01: an exact binomial test for event rates, a normal test against the median channel for means)."
                            + " The score is the mean of the voting lines, in which each kind of evidence has one vote, however many of its lines ran. The focus is the channels whose score exceeds half the highest and that have a quarter or more in each voting kind."
                            + " None is named if no line votes or only supporting ones such as ψ do, if no channel is in the upper half of every voting line of a kind, if it would take in more than half of the channels, or if less than a minute was analysed.")
            .needing(new Need.AllEvidence(), new Need.Clean());

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Plan plan(Context context) {
        if (context.results().isEmpty()) {
            throw new InputException(
                    "no line of evidence can be computed. "
                            + String.join(" ", context.leftOut()).replaceFirst("\\.$", ""),
                    "'focalis describe' tells what each analysis needs");
        }
        List<Line> lines = context.results().stream()
                .flatMap(result -> result.declaration().evidence().stream()
                        .map(evidence ->
                                Line.of(result, evidence, context.header().channels())))
                .toList();
        return new ConsensusPlan(context.header().channels(), lines, new Consensus(lines));
    }
}
