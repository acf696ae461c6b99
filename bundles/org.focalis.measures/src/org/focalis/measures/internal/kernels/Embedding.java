package org.focalis.measures.internal.kernels;

/**
 * How delay vectors are made and compared. Lengths are in samples.
 *
 * @param theiler neighbours lie more than this far away in time
 */
public record Embedding(int dimension, int delay, int neighbours, int theiler) {
    /** From a vector's first coordinate to its last. */
    public int reach() {
        return (dimension - 1) * delay;
    }

    /** The fewest vectors among which every one has more to choose from than it takes. */
    public int leastVectors() {
        return 2 * theiler + 1 + 2 * neighbours;
    }
}
