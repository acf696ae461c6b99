package org.focalis.stats;

/** Searches values that are in rising order. */
public final class Sorted {
    private Sorted() {}

    /** How many are smaller than the value. Unlike {@code Arrays.binarySearch}, it is defined for ties. */
    public static int countBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
