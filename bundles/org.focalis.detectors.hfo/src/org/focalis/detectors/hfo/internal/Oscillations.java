package org.focalis.detectors.hfo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.dsp.Sweep;

/** The rules that the detectors share. */
final class Oscillations {
    private Oscillations() {}

    /**
     * Stretches that stay at or above the threshold for {@code shortest} samples, each extended both ways to where the
     * envelope falls below {@code edge} times the threshold.
     */
    static List<Range> candidates(double[] envelope, double threshold, double edge, double shortest) {
        List<Range> found = new ArrayList<>();
        for (Range run : Sweep.runsFrom(envelope, threshold)) {
            if (run.length() >= shortest && (found.isEmpty() || found.getLast().stop() < run.stop())) {
                int start = run.start();
                int stop = run.stop();
                while (start > 0 && envelope[start - 1] >= edge * threshold) {
                    start--;
                }
                while (stop < envelope.length && envelope[stop] >= edge * threshold) {
                    stop++;
                }
                found.add(new Range(start, stop));
            }
        }
        return found;
    }

    static double[] sizes(double[] filtered, Range span) {
        return Samples.rectified(Arrays.copyOfRange(filtered, span.start(), span.stop()));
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
