package org.focalis.detectors.hfo.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import org.focalis.dsp.Range;

/** The rules that the detectors share. */
final class Oscillations {
    private Oscillations() {}

    /**
     * Stretches that stay at or above the threshold for {@code shortest} samples, each extended both ways to where the
     * envelope falls below {@code edge} times the threshold.
     */
    static List<Range> candidates(double[] envelope, double threshold, double edge, double shortest) {
        return Range.where(0, envelope.length, i -> envelope[i] >= edge * threshold).stream()
                .filter(wide -> wide.length() >= shortest)
                .filter(wide -> Range.where(wide.start(), wide.stop(), i -> envelope[i] >= threshold).stream()
                        .anyMatch(run -> run.length() >= shortest))
                .toList();
    }

    /** The largest size between each zero crossing and the next, from the span's start up to and with its stop. */
    static double[] halfWavePeaks(double[] filtered, Range span) {
        DoubleStream.Builder peaks = DoubleStream.builder();
        double peak = Double.NaN;
        for (int i = span.start(); i < Math.min(span.stop(), filtered.length - 1); i++) {
            peak = Math.max(peak, Math.abs(filtered[i]));
            if (filtered[i] * filtered[i + 1] < 0) {
                if (!Double.isNaN(peak)) {
                    peaks.add(peak);
                }
                peak = Math.abs(filtered[i]);
            }
        }
        return peaks.build().toArray();
    }
}
