package org.focalis.core;

/**
 * A pass band.
 *
 * @param lowHz lower edge, above zero
 * @param highHz upper edge, finite and above the lower edge
 */
public record Band(double lowHz, double highHz) {
    public Band {
        if (!(lowHz > 0 && highHz > lowHz && Double.isFinite(highHz))) {
            throw new IllegalArgumentException("A band needs 0 < low < high; got " + lowHz + " to " + highHz + " Hz");
        }
    }
}
