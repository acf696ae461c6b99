package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.focalis.dsp.Range;
import org.focalis.dsp.SpectralEntropy;
import org.focalis.dsp.Stockwell;

/** The morphology detector's baseline: instants whose high-frequency spectrum is flat. The bands share one transform. */
final class QuietSamples {
    private static final double FLAT_ENTROPY = 0.9;
    private static final double BORDER_MS = 20;
    private static final double SHORTEST_MS = 10;
    private static final double LARGEST_MICROVOLTS = 10;
    private static final int FIRST_SECONDS = 30;
    private static final int ENOUGH_SECONDS = 2;

    private final Epoch epoch;
    private final List<Integer> lowEdges;
    private final int length;
    private final int top;
    private final SpectralEntropy entropy;
    /** By second, then by band: the runs of flat instants. */
    private final List<List<List<Range>>> flat = new ArrayList<>();

    /** @param lowEdges each band's lower edge in hertz, rising */
    QuietSamples(Epoch epoch, List<Integer> lowEdges) {
        this.epoch = epoch;
        this.lowEdges = lowEdges;
        this.length = Rates.second(epoch.rate());
        this.entropy = new SpectralEntropy(length);
        this.top = (int) Math.min(Second.TOP_HZ, Rates.highestEdge(epoch.rate()));
    }

    /** From the first 30 s, or from the whole epoch if those give under 2 s. */
    int[] find(int band, double[] filtered) {
        List<Range> quiet = new ArrayList<>();
        for (int second = 0; second < epoch.own().length() / length; second++) {
            if (second == FIRST_SECONDS
                    && quiet.stream().mapToInt(Range::length).sum() >= ENOUGH_SECONDS * epoch.rate()) {
                break;
            } else if (second == flat.size()) {
                epoch.checkCancelled().run();
                flat.add(flatRuns(epoch.own().start() + second * length));
            }
            flat.get(second).get(band).stream()
                    .filter(run -> IntStream.range(run.start(), run.stop())
                            .allMatch(i -> Math.abs(filtered[i]) <= LARGEST_MICROVOLTS))
                    .forEach(quiet::add);
        }
        return quiet.stream()
                .flatMapToInt(run -> IntStream.range(run.start(), run.stop()))
                .toArray();
    }

    private List<List<Range>> flatRuns(int origin) {
        Stockwell transform = new Stockwell(epoch.values(), origin, length);
        int border = (int) epoch.samples(BORDER_MS);
        entropy.clear();
        List<List<Range>> runs = new ArrayList<>();
        // From the top down, so that a lower band goes on from a higher band's sums.
        int highest = top;
        for (int lowEdge : lowEdges.reversed()) {
            entropy.add(transform, lowEdge + 1, highest);
            highest = lowEdge;
            double limit = FLAT_ENTROPY * Math.log(top - lowEdge);
            IntPredicate isFlat = i -> entropy.at(i - origin) > limit;
            runs.addFirst(Range.where(origin + border, origin + length - border, isFlat).stream()
                    .filter(run -> run.length() >= epoch.samples(SHORTEST_MS))
                    .toList());
        }
        return runs;
    }
}
