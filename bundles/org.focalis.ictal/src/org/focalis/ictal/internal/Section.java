package org.focalis.ictal.internal;

import org.focalis.core.Span;

/**
 * A piece of time that is the same on every channel.
 *
 * @param read with as much of the wavelets' margins as there is signal for
 */
record Section(Span span, Span read) {
    static final double MARGIN_SECONDS = 6;

    /** @param stretch unbroken signal that holds the span */
    static Section within(Span span, Span stretch) {
        // A little more than the margin, so that rounding to samples cannot fall short.
        return new Section(
                span, span.widened(MARGIN_SECONDS + 0.02).overlap(stretch).orElseThrow());
    }
}
