package org.focalis.dsp;

/**
 * The inner loops of neighbour searches, with the Vector API and without it. Both give the same bits.
 *
 * <p>A squared distance is kept as the bits of a float, which order as the floats do and compare faster.
 */
public sealed interface Lanes permits ScalarLanes, VectorLanes {
    /** Rows whose distances are computed together. */
    int ROWS = 4;

    /** A row of distances is a multiple of this long. */
    int BLOCK = 64;

    /** Further than any distance. */
    int FAR = 0x7F800000;

    Lanes SCALAR = new ScalarLanes();

    /** The vector ones, unless the runtime lacks them or {@code -Dfocalis.scalar=true} is set. */
    static Lanes fastest() {
        return VectorModule.LANES;
    }

    /**
     * From the delay vectors {@code row} to {@code row + 3} to all that {@code out} has room for.
     *
     * @param values vector r is the values at r, r + delay and so on; they go on as far as the rows reach
     */
    void distances(float[] values, int dimension, int delay, int row, int[][] out);

    /** The first place from {@code from} on that holds at most the limit; the row's length if none does. */
    int nextWithin(int[] distances, int from, int limit);

    /** Summed over the probes: how many distances are below it, less how many are above. */
    int balance(int[] distances, int[] probes);

    /** Summed over the radii: how many values of the range lie nearer than that to the centre. */
    int nearer(double[] values, int from, int to, double centre, double[] radii);
}
