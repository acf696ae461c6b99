package org.focalis.localisation.internal;

import java.util.List;
import java.util.function.Function;
import org.focalis.core.analysis.Plan;
import org.focalis.core.analysis.Stage;
import org.focalis.core.analysis.Summary;
import org.focalis.core.figure.Figure;
import org.focalis.core.recording.Channel;
import org.focalis.core.recording.Recording;
import org.focalis.core.result.Tables;

/**
 * Writes the consensus. The lines of evidence did the computing, so it has no stages.
 *
 * @param pieces gives what a line is made of, by reading its tables
 */
record ConsensusPlan(
        List<Channel> channels, List<Line> lines, Consensus consensus, Function<Line, Pieces> pieces, long seed)
        implements Plan {
    @Override
    public List<Stage> stages() {
        return List.of();
    }

    @Override
    public void summarise(Tables tables, Summary summary) {
        Stability stability =
                Stability.of(consensus, consensus.counted().stream().map(pieces).toList(), seed);
        new ConsensusTables(channels, lines, consensus).write(summary, stability);
        summary.focus(
                consensus.focus().stream().map(c -> channels.get(c).name()).toList());
        new Verdict(channels, lines, consensus).sentences(stability).forEach(summary::say);
    }

    @Override
    public List<Figure> figures(Tables tables, Recording recording) {
        return new ConsensusFigures(channels, lines, consensus).all(tables);
    }
}
