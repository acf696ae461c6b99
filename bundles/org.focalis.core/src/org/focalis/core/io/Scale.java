package org.focalis.core.io;

/** From a stored number to a channel's unit: stored × gain + offset. */
public record Scale(double gain, double offset) {
    public static final Scale NONE = new Scale(1, 0);

    public void apply(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] * gain + offset;
        }
    }
}
