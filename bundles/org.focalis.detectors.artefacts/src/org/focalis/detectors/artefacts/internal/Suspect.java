package org.focalis.detectors.artefacts.internal;

import org.focalis.core.Span;

/**
 * Something odd on one channel, which the other channels may yet confirm or clear.
 *
 * @param hertz of mains and pulse; else NaN
 */
record Suspect(String type, Span span, double hertz) {
    static final String FLAT = "flat";
    static final String CLIPPED = "clipped";
    static final String MAINS = "mains";
    static final String TRANSIENT = "transient";
    static final String PULSE = "pulse";
    static final String STEP = "step";
    static final String MUSCLE = "muscle";
}
