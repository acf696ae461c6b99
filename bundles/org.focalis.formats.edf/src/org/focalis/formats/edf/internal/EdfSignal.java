package org.focalis.formats.edf.internal;

import java.util.Optional;
import org.focalis.core.io.Scale;

/**
 * One signal's part of the header. A limit that cannot be read is NaN.
 *
 * @param samples in one data record
 * @param offset bytes from a data record's start to its first sample
 */
record EdfSignal(
        String label,
        String unit,
        double physicalMin,
        double physicalMax,
        double digitalMin,
        double digitalMax,
        int samples,
        int offset) {
    boolean holdsAnnotations() {
        return label.equalsIgnoreCase("EDF Annotations") || label.equalsIgnoreCase("BDF Annotations");
    }

    /** Empty if the limits give no scale. A physical minimum above the maximum is a valid negative gain. */
    Optional<Scale> scale(double unitFactor) {
        double gain = (physicalMax - physicalMin) / (digitalMax - digitalMin);
        return Double.isFinite(gain) && gain != 0
                ? Optional.of(new Scale(gain * unitFactor, (physicalMin - gain * digitalMin) * unitFactor))
                : Optional.empty();
    }
}
