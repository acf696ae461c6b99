package org.focalis.movement.internal;

import java.util.List;
import org.focalis.core.Span;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.stats.Order;

/** The published rules by which one trial of one band counts as a cortical potential. */
record TrialRules(Envelopes envelopes, int band, double baseline, double boxcarCells, double low, double high) {
    private static final double AROUND_SECONDS = 5;
    /** A long movement's section reaches this far past its offset, or its potential could never end. */
    private static final double PAST_OFFSET_SECONDS = 2;

    private static final int PERIODS = 20;
    private static final double SLOWEST_HZ = 2;

    enum Verdict {
        COUNTS,
        NO_SIGNAL,
        NO_CROSSING,
        TOO_SHORT,
        LIKE_REST
    }

    /** The potential's onset and offset are seconds from the movement's onset; all are NaN unless it counts. */
    record Outcome(Verdict verdict, double onset, double offset, double ers) {
        Outcome(Verdict verdict) {
            this(verdict, Double.NaN, Double.NaN, Double.NaN);
        }
    }

    static TrialRules of(Envelopes envelopes, int band, double lowHz, List<Span> baseline, List<Span> further) {
        double level = envelopes.baseline(band, baseline);
        double[] atRest = envelopes.ers(band, further, level);
        return new TrialRules(
                envelopes,
                band,
                level,
                PERIODS / Math.max(SLOWEST_HZ, lowHz) * Envelopes.CELLS_A_SECOND,
                Order.quantile(atRest, 0.333),
                Order.quantile(atRest, 0.666));
    }

    static Span section(Span trial) {
        return new Span(
                trial.onset() - AROUND_SECONDS,
                Math.max(trial.onset() + AROUND_SECONDS, trial.end() + PAST_OFFSET_SECONDS));
    }

    Outcome judge(Span trial) {
        if (Double.isNaN(envelopes.mean(band, trial) + baseline + low)) {
            return new Outcome(Verdict.NO_SIGNAL);
        }
        double[] cells = envelopes.section(band, section(trial).onset(), Envelopes.length(section(trial)));
        int middle = (int) ((AROUND_SECONDS + trial.duration() / 2) * Envelopes.CELLS_A_SECOND);
        Range known = Samples.finiteRuns(cells).stream()
                .filter(run -> run.contains(middle))
                .findFirst()
                .orElse(new Range(middle, middle));
        if (known.length() == 0) {
            return new Outcome(Verdict.NO_SIGNAL);
        }
        double[] sums = new double[known.length() + 1];
        for (int i = 0; i < known.length(); i++) {
            sums[i + 1] = sums[i] + cells[known.start() + i] - baseline;
        }
        int from = crossing(sums, middle - known.start(), -1) + 1;
        int to = crossing(sums, middle - known.start(), 1);
        if (from == 0 || to == known.length()) {
            return new Outcome(Verdict.NO_CROSSING);
        } else if (Envelopes.seconds(to - from) <= trial.duration() / 2) {
            return new Outcome(Verdict.TOO_SHORT);
        }
        double ers = 100 * (sums[to] - sums[from]) / (to - from) / baseline;
        return ers >= low && ers <= high
                ? new Outcome(Verdict.LIKE_REST)
                : new Outcome(
                        Verdict.COUNTS,
                        Envelopes.seconds(known.start() + from) - AROUND_SECONDS,
                        Envelopes.seconds(known.start() + to) - AROUND_SECONDS,
                        ers);
    }

    /** The first cell whose smoothed ERS has the other sign, or the one past the end. */
    private int crossing(double[] sums, int start, int step) {
        boolean above = isAbove(sums, start);
        int cell = start;
        while (cell >= 0 && cell < sums.length - 1 && isAbove(sums, cell) == above) {
            cell += step;
        }
        return cell;
    }

    private boolean isAbove(double[] sums, int cell) {
        return between(sums, cell + 0.5 + boxcarCells / 2) > between(sums, cell + 0.5 - boxcarCells / 2);
    }

    private static double between(double[] sums, double place) {
        int whole = Math.clamp((long) place, 0, sums.length - 2);
        return sums[whole] + Math.clamp(place - whole, 0, 1) * (sums[whole + 1] - sums[whole]);
    }
}
