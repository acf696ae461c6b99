package org.focalis.localisation.internal;

import java.util.Arrays;
import java.util.List;
import org.focalis.stats.Order;

/**
 * The consensus on intervals and seizures that are drawn with replacement. Each line keeps its vote. All is NaN if no counted line can be drawn.
 *
 * @param best with {@code worst}, the ranks that hold 95 % of a channel's draws
 * @param inFocus the share of the draws in which a channel is named
 * @param drawn what was drawn: intervals, seizures or both
 * @param fixed the titles of the counted lines that have one piece or none, and so never vary
 */
record Stability(double[] best, double[] worst, double[] inFocus, List<String> drawn, List<String> fixed) {
    static final int DRAWS = 200;
    private static final int TAIL = DRAWS / 40;

    /** @param counted the lines that make the score */
    static Stability of(Consensus whole, List<Pieces> counted, long seed) {
        int channels = counted.getFirst().line().values().length;
        List<String> drawn = counted.stream()
                .filter(Pieces::canBeDrawn)
                .map(Pieces::noun)
                .distinct()
                .sorted()
                .toList();
        List<String> fixed = counted.stream()
                .filter(pieces -> !pieces.canBeDrawn())
                .map(pieces -> pieces.line().evidence().title())
                .toList();
        double[][] figures = new double[3][channels];
        if (drawn.isEmpty()) {
            Arrays.stream(figures).forEach(row -> Arrays.fill(row, Double.NaN));
            return new Stability(figures[0], figures[1], figures[2], drawn, fixed);
        }
        double[][] best = new double[channels][DRAWS];
        double[][] worst = new double[channels][DRAWS];
        for (int draw = 0; draw < DRAWS; draw++) {
            int number = draw;
            Consensus consensus = whole.of(
                    counted.stream().map(pieces -> pieces.draw(seed, number)).toList());
            double[] scores = consensus.scores();
            double[] fromTop = Order.ranksFromLargest(scores);
            double[] fromBottom = Order.ranksFromLargest(
                    Arrays.stream(scores).map(score -> -score).toArray());
            int ranked = Order.known(scores).length;
            for (int c = 0; c < channels; c++) {
                // Equal channels may lie anywhere among each other, and one without a score anywhere at all.
                best[c][draw] = Double.isNaN(scores[c]) ? channels : fromTop[c];
                worst[c][draw] = Double.isNaN(scores[c]) ? channels : ranked + 1 - fromBottom[c];
            }
            consensus.focus().forEach(c -> figures[2][c] += 1.0 / DRAWS);
        }
        for (int c = 0; c < channels; c++) {
            Arrays.sort(best[c]);
            Arrays.sort(worst[c]);
            figures[0][c] = best[c][TAIL];
            figures[1][c] = worst[c][DRAWS - 1 - TAIL];
        }
        return new Stability(figures[0], figures[1], figures[2], drawn, fixed);
    }
}
