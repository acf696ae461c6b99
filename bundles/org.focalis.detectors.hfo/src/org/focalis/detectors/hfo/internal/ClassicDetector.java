package org.focalis.detectors.hfo.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.focalis.core.Band;
import org.focalis.dsp.IirDesign;
import org.focalis.dsp.Range;
import org.focalis.dsp.Samples;
import org.focalis.dsp.Sweep;

/** The steps that the detectors of a feature above a threshold share. */
interface ClassicDetector extends Detector {
    int ORDER = 4;

    BandSettings settings();

    /** Of the band-passed signal. */
    Trace trace(Band band, double[] filtered, double rate);

    double threshold(Epoch epoch, Trace trace);

    /** A further test of a candidate. */
    default Predicate<Range> check(Epoch epoch, Trace trace) {
        return _ -> true;
    }

    @Override
    default List<String> types(double rate) {
        return settings().types(rate);
    }

    @Override
    default List<Trace> traces(String type, double[] raw, double rate) {
        Band band = Rates.cut(settings().band(), rate);
        return List.of(trace(
                band,
                IirDesign.butterworth(ORDER, band.lowHz(), band.highHz(), rate).zeroPhase(raw),
                rate));
    }

    default List<Range> candidates(Epoch epoch, double[] feature, double threshold) {
        double shortest = epoch.samples(settings().shortestMs());
        return Range.merged(
                Sweep.runsFrom(feature, threshold).stream()
                        .filter(run -> run.length() >= shortest)
                        .toList(),
                epoch.samples(settings().mergeMs()));
    }

    @Override
    default Detection detect(Epoch epoch) {
        Trace trace = traces(Hfo.ANY, epoch.values(), epoch.rate()).getFirst();
        double threshold = threshold(epoch, trace);
        if (Double.isNaN(threshold)) {
            return new Detection(List.of(), Map.of());
        }
        List<Hfo> events = candidates(epoch, trace.feature(), threshold).stream()
                .filter(check(epoch, trace))
                .map(span -> {
                    double[] sizes = Oscillations.sizes(trace.filtered(), span);
                    int largest = Samples.argMax(sizes, new Range(0, sizes.length));
                    int peak = span.start() + largest;
                    return new Hfo(
                            Hfo.ANY,
                            span,
                            peak,
                            sizes[largest],
                            threshold,
                            Second.peakFrequency(trace.filtered(), peak, trace.band(), epoch.rate()),
                            Optional.empty());
                })
                .toList();
        return new Detection(events, Map.of(Hfo.ANY, threshold));
    }

    /** An odd number of samples, so that the window has a centre, and more than one, which would fall to zero in each cycle. */
    static int window(double milliseconds, double rate) {
        return Math.max(3, (int) Math.rint(milliseconds * rate / 1000) | 1);
    }
}
