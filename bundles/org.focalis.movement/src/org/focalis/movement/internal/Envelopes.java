package org.focalis.movement.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.focalis.core.Span;
import org.focalis.stats.Moments;

/** One channel's amplitude in each band, on a grid of cells that counts from the recording's start. Only the wanted regions are held. */
final class Envelopes {
    static final int CELLS_A_SECOND = 20;

    private final int bands;
    private final NavigableMap<Long, float[][]> regions = new TreeMap<>();

    /** All cells start without a value. */
    Envelopes(int bands, List<Span> wanted) {
        this.bands = bands;
        for (Span region : wanted) {
            float[][] cells = new float[bands][Math.toIntExact(cell(region.end()) - cell(region.onset()))];
            Arrays.stream(cells).forEach(row -> Arrays.fill(row, Float.NaN));
            regions.put(cell(region.onset()), cells);
        }
    }

    /** The cell that starts nearest to a time. */
    static long cell(double seconds) {
        return Math.round(seconds * CELLS_A_SECOND);
    }

    static double seconds(double cells) {
        return cells / CELLS_A_SECOND;
    }

    /** The first so many of the analysis's bands, since a slow channel lacks the last. */
    int bands() {
        return bands;
    }

    void put(long first, float[][] cells) {
        Map.Entry<Long, float[][]> region = Objects.requireNonNull(regions.floorEntry(first));
        for (int b = 0; b < bands; b++) {
            System.arraycopy(cells[b], 0, region.getValue()[b], (int) (first - region.getKey()), cells[b].length);
        }
    }

    /** So many cells from a time that was wanted on; NaN where there is no signal. */
    double[] section(int band, double onset, int count) {
        Map.Entry<Long, float[][]> region = Objects.requireNonNull(regions.floorEntry(cell(onset)));
        float[] cells = region.getValue()[band];
        int from = (int) (cell(onset) - region.getKey());
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = cells[from + i];
        }
        return values;
    }

    private Moments moments(int band, Span span) {
        return Moments.of(section(band, span.onset(), length(span)));
    }

    static int length(Span span) {
        return (int) Math.max(1, cell(span.duration()));
    }

    /** NaN if less than half of it has signal. */
    double mean(int band, Span span) {
        Moments known = moments(band, span);
        return 2 * known.count() >= length(span) ? known.mean() : Double.NaN;
    }

    /** The mean over all the sections' signal. */
    double baseline(int band, List<Span> sections) {
        double mean = sections.stream()
                .map(span -> moments(band, span))
                .reduce(Moments.NONE, Moments::plus)
                .mean();
        return mean > 0 ? mean : Double.NaN;
    }

    /** In percent of the baseline; below zero is desynchronisation. */
    static double ers(double amplitude, double baseline) {
        return 100 * (amplitude - baseline) / baseline;
    }

    /** Each span's mean ERS. */
    double[] ers(int band, List<Span> spans, double baseline) {
        return spans.stream()
                .mapToDouble(span -> ers(mean(band, span), baseline))
                .toArray();
    }

    /** The ERS averaged over spans of one length, in steps of so many cells. */
    double[] course(int band, List<Span> spans, int step, double baseline) {
        int steps = spans.isEmpty() ? 0 : length(spans.getFirst()) / step;
        double[] sums = new double[steps];
        int[] counts = new int[steps];
        for (Span span : spans) {
            double[] cells = section(band, span.onset(), steps * step);
            for (int i = 0; i < cells.length; i++) {
                if (!Double.isNaN(cells[i])) {
                    sums[i / step] += cells[i];
                    counts[i / step]++;
                }
            }
        }
        return IntStream.range(0, steps)
                .mapToDouble(i -> ers(sums[i] / counts[i], baseline))
                .toArray();
    }
}
