package org.focalis.measures.internal.kernels;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.focalis.dsp.Lanes;

/** The delay vectors of one window: their exact neighbours, and the ranks of their distances. Not for several threads. */
public final class DelaySpace {
    private final Lanes lanes;
    private final Embedding embedding;
    private final double[] values;
    private final int count;
    private final float[] rounded;
    private final int[][] rows;
    private int firstRow = -Lanes.ROWS;

    /** How far a distance of the rounded values can be from the true one, apart from its relative error. */
    private final double roundingError;

    /** @param count how many vectors, from the first on */
    public DelaySpace(Lanes lanes, double[] values, Embedding embedding, int count) {
        this.lanes = lanes;
        this.embedding = embedding;
        this.values = values;
        this.count = count;
        int columns = Math.ceilDiv(count, Lanes.BLOCK) * Lanes.BLOCK;
        this.rows = new int[Lanes.ROWS][columns];
        this.rounded = new float[Math.max(values.length, columns + embedding.reach())];
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        // A shift by one of the values and a power of two keep the equal distances of quantised samples equal.
        double scale = Math.scalb(1.0, -Math.getExponent(most - least));
        for (int i = 0; i < values.length; i++) {
            rounded[i] = (float) ((values[i] - values[0]) * scale);
        }
        this.roundingError = 0x1p-21 * Math.sqrt(embedding.dimension());
    }

    /** With those that are too near in time, and the padding, set far away. */
    private int[] distances(int row) {
        if (row / Lanes.ROWS * Lanes.ROWS != firstRow) {
            firstRow = row / Lanes.ROWS * Lanes.ROWS;
            lanes.distances(rounded, embedding.dimension(), embedding.delay(), firstRow, rows);
        }
        int[] distances = rows[row - firstRow];
        Arrays.fill(
                distances,
                Math.max(0, row - embedding.theiler()),
                Math.min(count, row + embedding.theiler() + 1),
                Lanes.FAR);
        Arrays.fill(distances, count, distances.length, Lanes.FAR);
        return distances;
    }

    private double exact(int row, int other) {
        double sum = 0;
        for (int at = 0; at <= embedding.reach(); at += embedding.delay()) {
            double step = values[row + at] - values[other + at];
            sum += step * step;
        }
        return sum;
    }

    /** No vector whose rounded distance is beyond this can be as near as one at the given rounded distance. */
    private int widened(int distance) {
        double root = Math.sqrt(Float.intBitsToFloat(distance)) * (1 + 0x1p-17) + 2 * roundingError;
        return Math.min(Lanes.FAR - 1, Float.floatToRawIntBits((float) (root * root)) + 1);
    }

    /**
     * For each vector in turn its nearest ones, in no order. Single precision finds them; wherever it leaves a doubt, double
     * precision decides, and of equally near ones the earlier is taken.
     */
    public int[] neighbours() {
        int k = embedding.neighbours();
        int[] found = new int[count * k];
        long[] near = new long[count];
        for (int row = 0; row < count; row++) {
            int[] distances = distances(row);
            int limit = widened(guess(distances, found, row));
            int size = 0;
            // Sorted by distance, as far as they are within the limit that the k-th sets.
            for (int at = lanes.nextWithin(distances, 0, limit);
                    at < count;
                    at = lanes.nextWithin(distances, at + 1, limit)) {
                long entry = (long) distances[at] << 32 | at;
                int place = size++;
                for (; place > 0 && near[place - 1] > entry; place--) {
                    near[place] = near[place - 1];
                }
                near[place] = entry;
                if (size >= k && place < k) {
                    limit = widened((int) (near[k - 1] >> 32));
                    while (near[size - 1] >> 32 > limit) {
                        size--;
                    }
                }
            }
            settle(row, near, size, found);
        }
        return found;
    }

    /** The successors of the last vector's neighbours are nearly this one's, so they bound the search. */
    private int guess(int[] distances, int[] found, int row) {
        int k = embedding.neighbours();
        int furthest = row == 0 ? Lanes.FAR : 0;
        for (int i = (row - 1) * k; row > 0 && i < row * k; i++) {
            furthest = Math.max(furthest, found[i] + 1 < count ? distances[found[i] + 1] : Lanes.FAR);
        }
        return Math.min(furthest, Lanes.FAR - 1);
    }

    private void settle(int row, long[] near, int size, int[] found) {
        int k = embedding.neighbours();
        if (size == k) {
            for (int i = 0; i < k; i++) {
                found[row * k + i] = (int) near[i];
            }
            return;
        }
        int[] nearest = Arrays.stream(near, 0, size)
                .mapToObj(entry -> Map.entry((int) entry, exact(row, (int) entry)))
                .sorted(Map.Entry.<Integer, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .limit(k)
                .mapToInt(Map.Entry::getKey)
                .toArray();
        System.arraycopy(nearest, 0, found, row * k, k);
    }

    /**
     * L(X|Y) of Chicharro and Andrzejak (2009) for several Y at once, with this as X: how near those vectors are here that are
     * neighbours there.
     */
    public double[] conditioned(List<int[]> neighboursThere) {
        int k = embedding.neighbours();
        double[] sums = new double[neighboursThere.size()];
        int[] probes = new int[k];
        for (int row = 0; row < count; row++) {
            int[] distances = distances(row);
            int allowed =
                    count - (Math.min(count, row + embedding.theiler() + 1) - Math.max(0, row - embedding.theiler()));
            double chance = (allowed + 1) / 2.0;
            for (int y = 0; y < sums.length; y++) {
                int[] there = neighboursThere.get(y);
                for (int i = 0; i < k; i++) {
                    probes[i] = distances[there[row * k + i]];
                }
                // Those below and those not above add up to all of them plus the balance, and ties share their middle
                // rank.
                double rank = (distances.length + (double) lanes.balance(distances, probes) / k + 1) / 2;
                sums[y] += (chance - rank) / (chance - (k + 1) / 2.0);
            }
        }
        return Arrays.stream(sums).map(sum -> sum / count).toArray();
    }
}
